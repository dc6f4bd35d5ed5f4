import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { expect } from 'vitest';
import addConvert from '../cli/commands/convert';
import { DOUBTFUL, encoded, FRENCH, PNG, RUSSIAN, test } from '../cli/testing/run';
import { convert, convertFile, createConverter, detect, inspectFile, repairText } from './index';
import { CONVERT_FILE_CHECKS } from './option-checks';

const GARBLED = Buffer.from(FRENCH).toString('latin1');
const RUNAWAY = { to: 'utf-8', from: 'utf-8', regex: true, replace: [['(a+)+$', 'x']] };
const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');

function streamed(chunks, options) {
  const converter = createConverter(options);
  return buffer(Readable.from(chunks).pipe(converter)).then((bytes) => ({ bytes, report: converter.report }));
}

test('takes every option of the convert command, but those for many files and for printing', () => {
  const command = new Command();
  addConvert(command);
  const flags = new Set(command.options.map((option) => option.attributeName()));
  const onlyFlags = [
    'c',
    'list',
    'diff',
    'gitignore',
    'output',
    'outDir',
    'json',
    'csv',
    'include',
    'exclude',
    'fromFor',
  ];
  expect([...flags, 'signal', 'onProgress'].sort()).toEqual([...Object.keys(CONVERT_FILE_CHECKS), ...onlyFlags].sort());
});

test("gives the command line's reports and bytes", async ({ cli, temp }) => {
  const [file, out] = [temp.write('in.csv', `${GARBLED}ß`), temp.path('out.csv')];
  expect(await inspectFile(pathToFileURL(file))).toStrictEqual(cli.run(['inspect', file, '--json']).json()[0]);

  const flags = '--to ascii --repair --eol lf --on-unmappable translit --substitute ß=sz --replace nom name --json';
  const [printed] = cli.run(['convert', file, '-o', out, ...flags.split(' ')]).json();
  const written = cli.read('out.csv');
  expect(String(written)).toMatch(/^name;ville\nHelene;.*sz$/s);
  const options = { to: 'ascii', repair: true, eol: 'lf', onUnmappable: 'translit', substitute: { ß: 'sz' } };
  options.replace = [['nom', 'name']];
  await expect(convertFile(file, out, options)).rejects.toMatchObject({ code: 'exists' });
  expect(await convertFile(file, out, { ...options, force: true })).toStrictEqual(printed);
  expect(cli.read('out.csv')).toEqual(written);

  const { file: _file, output: _output, ...report } = printed;
  expect(await convert(readFileSync(file), options)).toStrictEqual({ bytes: written, report });
  expect(await streamed([readFileSync(file)], options)).toStrictEqual({ bytes: written, report });
});

test('detects', async () => {
  expect(await detect(encoded(RUSSIAN, 'koi8-r'))).toMatchObject({ encoding: 'koi8-r', content: 'text' });
  expect(await detect(DOUBTFUL)).toMatchObject({ certainty: 'close-call' });
  expect(await detect(PNG)).toMatchObject({ encoding: null, content: 'binary' });
});

test('repairs a string, and changes nothing else in it', async () => {
  expect(await repairText(GARBLED)).toMatchObject({ text: FRENCH, changes: [expect.any(String)] });
  for (const text of ['', FRENCH, `\ufeff${RUSSIAN}`, '<meta charset="koi8-r">é😀', 'a\0b\rc'])
    expect(await repairText(text)).toEqual({ text, changes: [], warnings: [] });
  expect((await repairText('caf\ufffd')).warnings).toHaveLength(1);
  await expect(repairText('a\ud83d')).rejects.toMatchObject({ code: 'would-lose-data' });
  expect((await repairText('a\ud83d', { onInvalid: 'replace' })).text).toBe('a\ufffd');
});

test('refuses with the cause as the code, and leaves no file', async ({ cli, temp }) => {
  const lossy = { code: 'would-lose-data', report: { unmappable: [{ character: '€', firstOffset: 2 }] } };
  const options = { from: 'utf-8', to: 'iso-8859-1' };
  await expect(convert(Buffer.from('5 €'), options)).rejects.toMatchObject(lossy);
  await expect(convertFile(temp.write('a.txt', '5 €'), temp.path('b.txt'), options)).rejects.toMatchObject(lossy);
  const unended = createConverter(options);
  unended.write('5 € and more\n'.replace('more', 'm'.repeat(100_000)));
  expect((await once(unended, 'error'))[0]).toMatchObject(lossy);
  await expect(convert(PNG, { to: 'utf-8' })).rejects.toMatchObject({ code: 'binary' });
  await expect(streamed([PNG], { to: 'utf-8' })).rejects.toMatchObject({ code: 'binary' });
  await expect(inspectFile(temp.path('none'))).rejects.toMatchObject({ code: 'io' });
  await expect(convertFile(temp.path('none'), temp.path('b.txt'), options)).rejects.toMatchObject({ code: 'io' });
  expect(cli.list()).toEqual(['a.txt']);
});

test('converts in place, but not a close call', async ({ cli, temp }) => {
  const options = { to: 'utf-8', inPlace: true, backup: true };
  const file = temp.write('a.txt', encoded(RUSSIAN, 'koi8-r'));
  expect(await convertFile(file, null, options)).toMatchObject({ status: 'converted', backup: `${file}.bak` });
  expect(await convertFile(file, null, options)).toMatchObject({ status: 'unchanged' });
  expect(String(cli.read('a.txt'))).toBe(RUSSIAN);
  await expect(convertFile(temp.write('b.txt', DOUBTFUL), null, options)).rejects.toMatchObject({ code: 'close-call' });
});

test.for([
  [{ to: 'utf-8', on_invalid: 'drop' }, 'Did you mean `onInvalid`?'],
  [{ to: 'utf-8', inPlace: true }, 'no option “inPlace”'],
  [{ to: 'utf-8', eol: 'unix' }, '`eol` must be one of lf, crlf, cr, not the string “unix”.'],
  [{ to: 'utf-8', repair: 'false' }, '`repair` must be true or false'],
  [{ to: 'utf-8', replace: ['a', 'b'] }, '[old, new] pairs'],
  [{ to: 'utf-8', substitute: new Map() }, 'not this Map'],
  [{ to: 'utf-8', substitute: { ab: 'c' } }, 'one character at a time'],
  [{ to: 'utf-8', ignoreCase: true }, '`ignoreCase` goes with `replace`.'],
  [{ to: 'utf-9' }, 'utf-9'],
  ['utf-8', 'The options must be an object'],
])('names what is wrong with %j', async ([options, words]) => {
  const error = { code: 'usage', message: expect.stringContaining(words) };
  await expect(convert(Buffer.from('a'), options)).rejects.toMatchObject(error);
  expect(() => createConverter(options)).toThrow(expect.objectContaining(error));
});

test('does not take a string for bytes', async () => {
  await expect(detect('é')).rejects.toMatchObject({ code: 'usage' });
  await expect(streamed(['é'], { from: 'latin1', to: 'utf-8' })).rejects.toMatchObject({ code: 'usage' });
});

test('streams the same bytes wherever the chunks end', async () => {
  const input = Buffer.from(`\ufeff${RUSSIAN}😀\r\n`, 'utf16le').swap16();
  const options = { from: 'utf-16', to: 'utf-8', eol: 'lf' };
  const bytewise = Array.from(input, (byte) => Buffer.of(byte));
  expect(String((await streamed(bytewise, options)).bytes)).toBe(`${RUSSIAN}😀\n`);
  expect((await streamed([], { from: 'utf-8', to: 'utf-8', bom: true })).bytes).toEqual(Buffer.from('\ufeff'));
});

test('takes large inputs, with progress, and no faster than a stream is read', async ({ cli, temp }) => {
  const text = RUSSIAN.repeat(150_000);
  const [input, expected] = [Buffer.from(text), digest(encoded(text, 'koi8-r'))];
  const file = temp.write('large.txt', input);
  const progress = [];
  const [inspection, detection, converted] = await Promise.all([
    inspectFile(file),
    detect(input),
    convert(input, { to: 'koi8-r' }),
    convertFile(file, temp.path('a.txt'), { to: 'koi8-r', onProgress: (step) => progress.push(step) }),
    convertFile(file, temp.path('b.txt'), { to: 'koi8-r', dryRun: true }),
  ]);
  expect([inspection.lines >= 150_000, inspection.encoding, detection.encoding]).toEqual([true, 'utf-8', 'utf-8']);
  expect([converted.bytes, cli.read('a.txt')].map(digest)).toEqual([expected, expected]);
  expect(progress.at(-1)).toEqual({ done: input.length, total: input.length });
  expect(cli.list()).toEqual(['a.txt', 'large.txt']);

  const converter = createConverter({ to: 'koi8-r' });
  converter.write(input.subarray(0, 1001));
  converter.end(input.subarray(1001));
  await once(converter, 'readable');
  await setTimeout(100);
  expect(converter.readableLength).toBeLessThan(1024 * 1024);
  expect(digest(await buffer(converter))).toBe(expected);
});

test('aborts one call, even in a runaway pattern, and no other', async ({ cli, temp }) => {
  const aborted = { code: 'cancelled', name: 'AbortError' };
  await expect(detect(PNG, { signal: AbortSignal.abort('why') })).rejects.toMatchObject({ ...aborted, cause: 'why' });
  await expect(streamed([PNG], { to: 'utf-8', signal: AbortSignal.abort() })).rejects.toMatchObject(aborted);

  const file = temp.write('a.txt', `${'a'.repeat(60)}!`);
  const stuck = convertFile(file, temp.path('b.txt'), { ...RUNAWAY, signal: AbortSignal.timeout(600) });
  const other = convert(Buffer.from('aaa'), RUNAWAY);
  await expect(stuck).rejects.toMatchObject(aborted);
  expect(String((await other).bytes)).toBe('x');
  expect(cli.list()).toEqual(['a.txt']);
});

test('fails with what onProgress throws', async () => {
  const onProgress = () => {
    throw new RangeError('mine');
  };
  await expect(convert(Buffer.from('a'), { from: 'utf-8', to: 'utf-8', onProgress })).rejects.toThrow(RangeError);
  await expect(convert(Buffer.from('a'), { ...RUNAWAY, onProgress })).rejects.toThrow(RangeError);
});

test('warns of lost text and of C1 controls only if a repair and the steps after it leave some', async () => {
  const warningsOf = async (text, options) =>
    (await convert(Buffer.from(text), { to: 'utf-8', repair: true, ...options })).report.warnings.join(' ');
  expect(await warningsOf('M\ufffdller')).toMatch(/destroyed/);
  expect(await warningsOf('M\ufffdller', { replace: [['\ufffd', 'ü']] })).toBe('');
  expect(await warningsOf('spaces = "[ \x85]"')).toMatch(/1 C1 control/);
  expect(await warningsOf('It\x92s fine')).toBe('');
});
