import { chmodSync, statSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, vi } from 'vitest';
import { describeOn } from '../../../build/testing/describe-on';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { resolveLabel } from '../../../shared/2-codecs/base/catalogue';
import { binaryFormat } from '../../../shared/7-analysis/detect/binary';
import { globFilter } from '../../../shared/8-planning/batch/glob-filter';
import { losslessWays } from '../../../shared/8-planning/conversion/lossless-ways';
import { gunzipped } from '../../engine/1-files/gzip';
import { memoryDocument } from '../../engine/1-files/open-file';
import { convertBytes } from '../../engine/4-jobs/batch/convert-bytes';
import { conversionReport } from '../../library/conversion-report';
import { requestFrom } from '../../library/request';
import { systemLabel } from '../../library/system-label';
import { encoded, FRENCH, test } from '../testing/run';

async function converted(input, options, name = 'a.txt') {
  const request = requestFrom(options);
  const { bytes, outcome } = await convertBytes(
    { document: memoryDocument(name, Buffer.from(input)), request },
    UNWATCHED,
  );
  return { ...outcome, bytes: Buffer.from(bytes), text: Buffer.from(bytes).toString(), write: request.write };
}

test("iconv's ways allow a loss, which is still reported", async () => {
  const input = Buffer.from('th\xc3\xa9\xff', 'latin1');
  const dropped = {
    text: 'th',
    changes: [expect.stringMatching(/^Dropped 1 byte/), expect.stringMatching(/^Dropped U\+00E9/)],
  };
  expect(await converted(input, { from: 'utf-8', to: 'ascii', c: true })).toMatchObject(dropped);
  expect(await converted(input, { from: 'UTF-8//', to: 'ascii//ignore' })).toMatchObject(dropped);
  expect((await converted(input, { from: 'utf-8', to: 'ASCII//TRANSLIT//IGNORE' })).text).toBe('the');
  expect((await converted(input, { from: 'utf-8', to: 'ASCII//TRANSLIT' })).status).toBe('refused');
  expect(() => requestFrom({ to: 'ascii//NICE' })).toThrow('//TRANSLIT or //IGNORE');
});

test("other programs' names are known", () => {
  const labels = ['utf8mb4', 'utf8NoBOM', 'UTF-8 with BOM', 'UTF-16 BE BOM', 'UTF-16 LE', 'utf-16 without bom'];
  expect(labels.map((label) => resolveLabel(label)).map(({ encoding, bom }) => `${encoding.name} ${bom}`)).toEqual([
    'utf-8 undefined',
    'utf-8 false',
    'utf-8 true',
    'utf-16be true',
    'utf-16le undefined',
    'utf-16le false',
  ]);
  expect(() => resolveLabel(systemLabel('ANSI', 'linux'))).toThrow('windows-1252');
  const registry = (value) => `\r\n    ${value}    REG_SZ    ${value === 'ACP' ? 1251 : 866}\r\n`;
  expect(['Ansi', 'OEM', 'gbk'].map((label) => systemLabel(label, 'win32', registry))).toEqual([
    'cp1251',
    'cp866',
    'gbk',
  ]);
});

test('without --to a file keeps its encoding and its mark', async () => {
  for (const [mark, encoding] of [
    ['', 'windows-1252'],
    ['\ufeff', 'utf-16be'],
    ['\ufeff', 'utf-8'],
  ]) {
    const { bytes, to } = await converted(encoded(mark + FRENCH, encoding), { eol: 'lf' });
    expect([bytes, to]).toEqual([encoded(mark + FRENCH.replaceAll('\r', ''), encoding), encoding]);
  }
});

test.for([
  ['\ufeffé', { to: 'utf-8' }, 'a.ps1', /Windows PowerShell.*--keep-bom/],
  ['\ufeffé', { to: 'utf-8' }, 'a.txt', /^$/],
  ['\ufeffé', { to: 'utf8NoBOM' }, 'a.csv', /^$/],
  ['\ufeffé', { to: 'utf-8', keepBom: true }, 'a.csv', /^$/],
  ['abcde', { to: 'utf-8', recordLength: 2 }, 'a.dat', /no multiple.*last record has 1 byte/],
  ['abcd', { to: 'utf-8', recordLength: 2 }, 'a.dat', /^$/],
  ['방각똠\n'.repeat(30_000), { to: 'euc-kr' }, 'a.txt', /30,000 characters that cp949 has.*“똠” at offset 6/],
  ['방각똠', { to: 'cp949' }, 'a.txt', /^$/],
  ['中文國', { to: 'GB2312' }, 'a.txt', /1 character that gbk has.*“國”/],
  ['日本ｱ①髙', { to: 'sjis' }, 'a.txt', /2 characters that cp932 has.*“①”/],
  ['naama,Sahr\nBaart,idllaI\n', { from: 'shusha', to: 'utf-8' }, 'a.txt', /table.*--columns/],
])('warns of what would trouble the next program, case %#', async ([input, options, name, warning]) => {
  const { status, warnings } = await converted(input, { from: 'utf-8', ...options }, name);
  expect([status, warnings.join()]).toEqual(['converted', expect.stringMatching(warning)]);
});

test('a refusal points to a lossless way only where there is one', async () => {
  const waysFor = async (text) => {
    const { write, ...outcome } = await converted(text, { from: 'utf-8', to: 'latin1' });
    return losslessWays(conversionReport(outcome, { write }).unmappable, write).join();
  };
  expect(await Promise.all(['Cafe\u0301', '5 €', 'c\u030c', 'Ж'].map(waysFor))).toEqual([
    expect.stringContaining('--normalize NFC'),
    expect.stringContaining('--to windows-1252'),
    '',
    '',
  ]);
});

test('an excluded folder is left out whole, and quotes from cmd.exe do no harm', () => {
  const paths = ['vendor/a.csv', 'lib/vendor/b/c.csv', 'vendors/a.csv', 'a.txt'];
  for (const glob of ['vendor', 'vendor/', "'vendor'"])
    expect(paths.filter(globFilter(["'*.csv'"], [glob]))).toEqual(['vendors/a.csv']);
});

test('a Netpbm image is binary, and text that starts like one is not', () => {
  const heads = [
    'P5\n64 64\n255\n\x80',
    'P6\n# made by hand\n2 2 255 \x80',
    'P4\n8 1\n\x80',
    'P5 is a chip\n',
    'P4 10 20 apples',
  ];
  expect(heads.map((head) => binaryFormat(Buffer.from(head, 'latin1')) !== undefined)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('gzip data is unpacked whole, or refused with the cause', async () => {
  const packed = gzipSync('x'.repeat(2_000_000));
  const sizeOf = async (...parts) => {
    let size = 0;
    for await (const chunk of gunzipped(parts, 'a.gz')) size += chunk.length;
    return size;
  };
  expect(await sizeOf(packed, packed, Buffer.alloc(9))).toBe(4_000_000);
  await expect(sizeOf(packed.subarray(0, -5))).rejects.toThrow('cut short');
  await expect(sizeOf(packed.subarray(0, -8), Buffer.alloc(8, 1))).rejects.toThrow('damaged');
  await expect(sizeOf(packed, Buffer.from('\0more'))).rejects.toThrow('other bytes follow');
  vi.stubEnv('MOJISCOPE_MAX_UNPACKED_MB', '1');
  await expect(sizeOf(packed)).rejects.toThrow('limit of 1 MB');
  vi.unstubAllEnvs();
});

test('a .gz file is converted to a private .gz copy, in place, and never over itself', ({ cli, temp }) => {
  chmodSync(temp.write('in/a.csv.gz', gzipSync(encoded(FRENCH, 'latin1'))), 0o600);
  expect(cli.run('convert in --to utf-8 --out-dir out --verify').status).toBe(0);
  expect(gunzipSync(cli.read('out/a.csv.gz')).toString()).toBe(FRENCH);
  expect(statSync(temp.path('out/a.csv.gz')).mode).toBe(statSync(temp.path('in/a.csv.gz')).mode);
  expect(cli.run('convert in/a.csv.gz --to utf-8 -o in/a.csv.gz --force').err).toContain('same file as the source');
  expect(cli.run('convert in --to utf-8 --in-place').status).toBe(0);
  expect(gunzipSync(cli.read('in/a.csv.gz')).toString()).toBe(FRENCH);
  expect(cli.run('convert -f utf-8 -t utf-8', cli.read('in/a.csv.gz')).out).toBe(FRENCH);
});

test('--diff and --dry-run show the change and write nothing', ({ cli, temp }) => {
  const text = '1\n2\n3\n4\nLe cafÃ© est prÃªt\n\x1b[2J';
  temp.write('a.txt', text);
  expect(cli.run('convert a.txt --repair --in-place --diff').out).toBe(
    '--- a.txt\t\n+++ a.txt\t\n@@ -2,5 +2,5 @@\n 2\n 3\n 4\n-Le cafÃ© est prÃªt\n+Le café est prêt\n \\x1B[2J\n\\ No newline at end of file\n',
  );
  expect(cli.run('convert a.txt --repair --dry-run --json').json()[0].samples).toEqual([
    { line: 5, before: 'Le cafÃ© est prÃªt', after: 'Le café est prêt' },
  ]);
  expect([cli.list(), cli.read('a.txt').toString()]).toEqual([['a.txt'], text]);
});

test('check and convert speak of damaged UTF-16, and check of a short last record', ({ cli, temp }) => {
  const wide = Buffer.from('\ufefffirst line\r\nsecond line\r\n', 'utf16le').toString('latin1');
  temp.write('a.txt', Buffer.from(wide.replaceAll('\n', '\r\n'), 'latin1'));
  expect(cli.run('check a.txt')).toMatchObject({ status: 1, out: expect.stringContaining('FAILED: damaged') });
  expect(cli.run('convert a.txt --to utf-8').err).toContain('Undid the damage of UTF-16LE after a text-mode write');
  expect(cli.run('check --record-length 2', 'abcde').err).toContain('the last record has 1 byte');
});

describeOn('Unix', () => {
  test('the copy of a private folder is private', ({ cli, temp }) => {
    temp.write('in/secret/deeper/a.txt', FRENCH);
    chmodSync(temp.path('in/secret'), 0o700);
    expect(cli.run('convert in --to utf-16 --out-dir new/out').status).toBe(0);
    const modesOf = (...folders) => folders.map((folder) => statSync(temp.path(folder)).mode);
    expect(modesOf('new/out', 'new/out/secret', 'new/out/secret/deeper')).toEqual(
      modesOf('in', 'in/secret', 'in/secret/deeper'),
    );
  });
});
