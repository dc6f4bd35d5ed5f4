import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recogniseTable } from '../../3-syntax/recognise-table';
import { bytesOf, convertInChunks, recipeOf, textOf } from '../../testing/pipeline';

const inColumns = (numbers, { separator = ',', header = false, font = 'krutidev' } = {}) =>
  recipeOf({ steps: [{ kind: 'font', font, columns: { numbers, separator, header } }] });
const convert = (text, recipe, chunkSize) => convertInChunks(bytesOf(text), recipe, chunkSize).output.toString();

it('reads the chosen columns and leaves the header, the separators and the other cells', () => {
  expect(convert('\ufeff"id",name,city\r\n1,jke,Delhi\r\n2,lhrk,Pune', inColumns([2], { header: true }))).toBe(
    '"id",name,city\r\n1,राम,Delhi\r\n2,सीता,Pune',
  );
});

it('follows quotes around separators, line ends and the quotation mark that is a letter', () => {
  expect(convert('"a,b","Hkk""kk\n,d",c\n', inColumns([2]))).toBe('"a,b","भाषा\nएक",c\n');
});

it('quotes a cell in which a glyph becomes the separator', () => {
  expect(convert('jke] lhrk,x\n', inColumns([1]))).toBe('"राम, सीता",x\n');
});

it.each([1, 4000])('reads a cell that starts with ष, with %i rows after it', (rows) => {
  const converted = convert(`"kV~\tsix\n${'jke\tRam Kumar\n'.repeat(rows)}`, inColumns([1], { separator: '\t' }));
  expect(converted === `षट्\tsix\n${'राम\tRam Kumar\n'.repeat(rows)}`).toBe(true);
});

it('refuses a quote that is never closed', () => {
  expect(() => convert(`a,"${'jke,x\n'.repeat(6000)}`, inColumns([1]))).toThrow('The cell at offset 2 does not end');
});

it('reads a range by itself, whatever touches it', () => {
  const recipe = recipeOf({ steps: [{ kind: 'font', font: 'krutidev', only: [{ start: 7, end: 10 }] }] });
  expect(convert('title="jke"s', recipe)).toBe('title="राम"s');
});

it('leaves Devanagari and emoji as they are', () => {
  expect(convert('राम jke 😀', recipeOf({ steps: [{ kind: 'font', font: 'krutidev' }] }))).toBe('राम राम 😀');
});

it.each([7, 256, 5000])('splits no syllable of a long run without a space, in chunks of %i', (chunkSize) => {
  const recipe = recipeOf({ steps: [{ kind: 'font', font: 'krutidev' }] });
  expect(convert('fdrkcdk;kZy;'.repeat(200), recipe, chunkSize)).toBe('किताबकार्यालय'.repeat(200));
});

it('shows the middle of a long table as it is written', () => {
  const row = '7,"jke, lhrk",Delhi\n';
  const range = { start: 5000 * row.length, end: 5001 * row.length };
  expect(textOf(row.repeat(5002), inColumns([2], { header: true }), range).text).toBe('7,"रामए सीता",Delhi\n');
});

const table = fc
  .array(fc.constantFrom(...'fdkZ]Ê¸a i-,,"\n\r', '""', '\r\n'), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));

it('gives the same table for any chunk size', () => {
  fc.assert(
    fc.property(table, fc.integer({ min: 1, max: 7 }), fc.boolean(), (text, chunkSize, header) => {
      const recipe = inColumns([1, 3], { header });
      expect(convert(text, recipe, chunkSize)).toBe(convert(text, recipe));
    }),
  );
});

it('keeps the shape of a table and its other columns', () => {
  const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
  fc.assert(
    fc.property(fc.array(fc.tuple(table, table), { maxLength: 3 }), (rows) => {
      const text = rows.map((row) => `${row.map(quoted)}\n`).join('');
      const after = parse(convert(text, inColumns([1])));
      expect(after.map((row) => row.slice(1))).toEqual(rows.map((row) => row.slice(1)));
    }),
  );
});

it.each([
  ['a,b\n;g,d\n', ','],
  ['a\tb\n,d\t;g\n', '\t'],
  ['a;b\n,d;x\n', ';'],
  ['jke\nlhrk\n', undefined],
])('guesses the separator of %j', (text, separator) => expect(recogniseTable(text, true)?.separator).toBe(separator));
