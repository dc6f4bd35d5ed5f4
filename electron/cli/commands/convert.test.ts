import { describe, expect } from 'vitest';
import { plainRecipe, readingOf, writingOf } from '../../../shared/5-recipe/recipe';
import { formatRecipe } from '../../../shared/5-recipe/recipe-file';
import { DOUBTFUL, encoded, FRENCH, PNG, RUSSIAN, test } from '../testing/run';

test('detects each file and says nothing when nothing changed', ({ cli, temp }) => {
  temp.write('a.csv', encoded(FRENCH, 'windows-1252'));
  temp.write('b.txt', encoded(RUSSIAN, 'koi8-r'));
  expect(cli.run('convert a.csv b.txt --to UTF_8')).toMatchObject({ status: 0, out: FRENCH + RUSSIAN, err: '' });
});

test('converts a close call, and names the runner-up', ({ cli }) => {
  const { status, err } = cli.run('convert --to utf-8', DOUBTFUL);
  expect(err).toMatch(/close call between \S+ \(“1;.”\) and \S+ \(“1;.”\)/);
  expect(status).toBe(0);
});

test('never guesses from an all-ASCII head, of a file or of a pipe', ({ cli, temp }) => {
  const head = 'plain text\n'.repeat(1_700_000);
  const input = Buffer.concat([Buffer.from(head), encoded(RUSSIAN, 'windows-1251')]);
  temp.write('late.txt', input);
  expect(cli.run('convert late.txt --to utf-8 -o out.txt').status).toBe(0);
  expect(cli.read('out.txt').equals(Buffer.from(head + RUSSIAN))).toBe(true);
  expect(cli.run('convert --to utf-8', input).bytes.equals(Buffer.from(head + RUSSIAN))).toBe(true);
});

test('takes the byte order of a bare utf-16 from the mark, and reports every change', ({ cli }) => {
  const input = encoded('\ufeff<?xml version="1.0" encoding="UTF-16"?>\r\ne\u0301ß€-a', 'utf-16be');
  const args = '--from utf-16 --to 28591 --eol LF --normalize nfc --substitute U+20AC=EUR --replace -a -b';
  const { bytes, err } = cli.run(`convert ${args}`, input);
  expect(bytes.toString('latin1')).toMatch(/^<\?xml version="1.0" encoding="iso-8859-1"\?>\néßEUR-b$/i);
  for (const said of ['Removed the byte order mark', 'declared', '1 line ending', 'NFC', 'U+20AC', 'Replace “-a”'])
    expect(err).toContain(said);
});

test('unescapes before it repairs, and tidies C1 controls and inner BOMs', ({ cli }) => {
  const input = 'The caf&Atilde;&copy; is shut\nit\u0092s late\n\ufeffcafé\n';
  expect(cli.run('convert --to utf-8 --unescape --repair', input).out).toBe('The café is shut\nit’s late\ncafé\n');
});

test('reads a mixed file only under --repair, and says so otherwise', ({ cli }) => {
  const mixed = Buffer.concat([Buffer.from(FRENCH), encoded(FRENCH, 'windows-1252')]);
  expect(cli.run('convert --to utf-8', mixed)).toMatchObject({ status: 1, err: expect.stringContaining('--repair') });
  expect(cli.run('convert --to utf-8 --from utf-8 --repair', mixed).out).toBe(FRENCH + FRENCH);
});

test('points to --repair for UTF-8 with one legacy letter', ({ cli }) => {
  const { status, err } = cli.run(
    'convert --to utf-8',
    Buffer.concat([Buffer.from(FRENCH), encoded('Thé vert', '1252')]),
  );
  expect([status, err]).toEqual([1, expect.stringMatching(/may mix UTF-8 and Windows-1252.*--repair.*--on-invalid/s)]);
});

test('repairs around lost text, and says that it is lost', ({ cli }) => {
  const { status, out, err } = cli.run('convert --to utf-8 --repair', 'CafÃ© pour Mï¿½ller\n');
  expect([status, out.slice(0, 11), err]).toEqual([0, 'Café pour M', expect.stringContaining('no repair can')]);
  expect(cli.run('convert --to utf-8 --repair', 'CafÃ©\n').err).not.toContain('no repair can');
});

test('updates the charset of every field of an address book, also in a merge', ({ cli, temp }) => {
  const cards = (charset) => `BEGIN:VCARD\r\nFN;CHARSET=${charset}:Иван Петров\r\nEND:VCARD\r\n`.repeat(20_000);
  temp.write('a.vcf', encoded(cards('windows-1251'), 'windows-1251'));
  temp.write('b.vcf', encoded(cards('koi8-r'), 'koi8-r'));
  const { out, err } = cli.run('merge a.vcf b.vcf --to utf-8');
  expect(out === cards('utf-8').repeat(2)).toBe(true);
  expect(err).toContain('from “koi8-r” to “utf-8”');
});

test('overwrites, inserts and deletes bytes, and replaces by hex', ({ cli }) => {
  const cut = Buffer.from('xFran\xc3ois\xc2\xa0', 'latin1');
  const edits = '--edit 0x5-0x6=C3A7 --edit 0-1= --edit 9-9=2c';
  expect(cli.run(`convert -f utf-8 -t utf-8 ${edits} --hex --replace C2A0 21`, cut).out).toBe('François,!');
  for (const [wrong, cause] of [
    ['--edit 0-2= --edit 1-3=', 'overlaps'],
    ['--edit 11-12=', 'past the end'],
    ['--edit 0-1=F', 'new bytes'],
    ['--hex --replace 41 Z', 'two hex digits'],
  ]) {
    expect(cli.run(`convert -t utf-8 ${wrong}`, cut)).toMatchObject({ status: 2, err: expect.stringContaining(cause) });
  }
});

test('breaks records into lines', ({ cli }) => {
  const input = Buffer.from('c1c2c3f1f2f3', 'hex');
  expect(cli.run('convert --from ibm037 --record-length 3 --to utf-8', input).out).toBe('ABC\n123\n');
});

test('follows a recipe, with options on top', ({ cli, temp }) => {
  temp.write('r.json', formatRecipe(plainRecipe(readingOf('koi8-r'), { ...writingOf('utf-8'), bom: true })));
  const { out } = cli.run('convert --recipe r.json --eol crlf', encoded(RUSSIAN, 'koi8-r'));
  expect(out).toBe(`\ufeff${RUSSIAN.replace('\n', '\r\n')}`);
});

describe('losses', () => {
  test('are refused by default: each character is named, and no file is left', ({ cli, temp }) => {
    temp.write('a.txt', 'a→b→c😀');
    const { status, err, json } = cli.run('convert a.txt --to 1252 -o out.txt --json');
    expect(err).toMatch(/U\+2192 “→”: 2 times, first at offset 1\..*U\+1F600/s);
    expect(json()).toMatchObject([
      { status: 'refused', unmappable: [{ codePoint: 'U+2192', count: 2, firstOffset: 1 }, { firstOffset: 9 }] },
    ]);
    expect([status, cli.list()]).toEqual([1, ['a.txt']]);
  });

  test('are reported when allowed', ({ cli }) => {
    const input = Buffer.from('é-');
    const { status, out, err } = cli.run(
      'convert -f utf-8 -t ascii --on-invalid escape --on-unmappable drop',
      Buffer.concat([input, Buffer.of(0xff)]),
    );
    expect([status, out]).toEqual([0, '-\\xFF']);
    expect(err).toMatch(/Escaped 1 byte sequence .* offset 3.*Dropped U\+00E9/s);
  });
});

test('keeps an existing output unless forced, and writes nothing in a dry run', ({ cli, temp }) => {
  temp.write('a.txt', 'new');
  temp.write('out.txt', 'old');
  expect(cli.run('convert a.txt --to utf-8 -o out.txt')).toMatchObject({
    status: 2,
    err: expect.stringContaining('--force'),
  });
  expect(cli.run('convert a.txt --to utf-8 -o out.txt --force --dry-run').out).toContain('would be converted');
  expect(cli.read('out.txt').toString()).toBe('old');
  expect(cli.run('convert a.txt --to utf-8 -o out.txt --force').status).toBe(0);
  expect(cli.read('out.txt').toString()).toBe('new');
});

test('gives each bad input its own message and goes on', ({ cli, temp }) => {
  temp.write('logo.png', PNG);
  temp.write('empty.txt', '');
  temp.write('good.txt', 'é');
  const { status, err } = cli.run('convert missing.txt logo.png empty.txt good.txt --to latin1 --out-dir out');
  expect(err).toMatch(/missing.txt: there is no such file.*logo.png.*binary data.*empty.txt: Warning: It is empty/s);
  expect([status, cli.list('out')]).toEqual([2, ['empty.txt', 'good.txt']]);
});

test.for([
  ['a.txt --to utf-9', 'Did you mean utf-8?'],
  ['a.txt', '--to'],
  ['. --to utf-8', 'is a folder'],
  ['a.txt a.txt --to utf-8 -o b', 'takes one file'],
  ['a.txt --to 1252 --bom', 'has no byte order mark'],
  ['a.txt --to utf-8 --regex --replace ( x', 'not valid'],
])('refuses the usage %s', ([args, message], { cli, temp }) => {
  temp.write('a.txt', 'a');
  expect(cli.run(`convert ${args}`)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(message) });
});

describe('a folder', () => {
  test('is copied with its subfolders, filtered, and with an encoding named for some files', ({ cli, temp }) => {
    temp.write('in/a.csv', encoded(FRENCH, 'windows-1252'));
    temp.write('in/old/b.CSV', DOUBTFUL);
    temp.write('in/notes.txt', 'left out');
    temp.write('in/.git/c.csv', 'left out');
    temp.write('in/picture.csv', PNG);
    const { status, out } = cli.run(
      'convert in --include *.csv --from-for old/*=1250 --to utf-8 --out-dir in/out --csv',
    );
    expect([status, cli.list('in/out')]).toEqual([0, ['a.csv', 'old']]);
    expect(cli.read('in/out/old/b.CSV').toString()).toBe('id;mark\n1;č\n');
    expect(out).toMatch(/^\ufeff"File","Result","Read as","Details"\r\n"in.a\.csv","converted","Windows-1252",""\r\n/);
    expect(out).toMatch(/picture\.csv","skipped",.*\r\n$/);
  });

  test('is converted in place but for a close call, and a second run changes nothing', ({ cli, temp }) => {
    temp.write('in/a.csv', encoded(FRENCH, 'windows-1252'));
    temp.write('in/b.csv', DOUBTFUL);
    const run = () => cli.run('convert in --to utf-8 --in-place --backup');
    expect(run()).toMatchObject({ status: 1, err: expect.stringContaining('1 converted, 1 skipped') });
    expect(run().err).toContain('1 already right, 1 skipped');
    expect(cli.list('in')).toEqual(['a.csv', 'a.csv.bak', 'b.csv']);
    expect(cli.read('in/a.csv').toString()).toBe(FRENCH);
  });

  test('never has one source written over by the copy of another', ({ cli, temp }) => {
    temp.write('x.txt', 'outer');
    temp.write('sub/x.txt', 'inner');
    expect(cli.run('convert x.txt sub/x.txt --to utf-8 --out-dir sub --force').status).toBe(2);
    expect(cli.read('sub/x.txt').toString()).toBe('inner');
  });
});
