import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainRecipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { readText } from '../../../../shared/6-pipeline/general/read-text';
import { MARKS } from '../../../../shared/7-analysis/findings/marks';
import { addressOfRow, cellValue } from '../../../../shared/7-analysis/table/grid';
import { readPiece } from '../../../../shared/7-analysis/table/read-piece';
import { TableReader } from '../../../../shared/7-analysis/table/table-reader';
import { memoryDocument, sourceOf } from '../../1-files/open-file';
import { ScanIndex } from '../../3-scan/scan-index';
import { allocateScanMemory } from '../../3-scan/scan-memory';
import countByColumn from '../../5-tasks/count-by-column';
import countRows from '../../5-tasks/count-rows';
import editCell from '../../5-tasks/edit-cell';
import judgeColumn from '../../5-tasks/judge-column';
import rowsWithFindings from '../../5-tasks/rows-with-findings';
import tableRows from '../../5-tasks/table-rows';

const CONTEXT = { signal: { throwIfAborted() {} }, progress() {}, ownFile() {} };
const TABLE = { name: 'csv', separator: ',', quote: '"', firstRow: 1, header: true };

function on(bytes, encoding = 'utf-8') {
  const doc = memoryDocument('a.csv', Buffer.from(bytes));
  const recipe = { ...plainRecipe(readingOf(encoding)), format: TABLE };
  return { doc, recipe, scanMemory: allocateScanMemory(doc.size, 8192) };
}

const valuesOf = (row) => Array.from(row.starts, (_, column) => cellValue(row, column));
const allRows = (params) => tableRows({ ...params, offset: 0, side: 'after', count: 1000 }).rows;
const textOf = ({ doc, recipe }) => readText(sourceOf(doc, []), recipe).text;

function edited(params, row, column, value) {
  const rows = allRows(params);
  const steps = editCell({
    ...params,
    row: addressOfRow(rows, row),
    column,
    before: cellValue(rows[row], column),
    value,
  });
  return { ...params, recipe: { ...params.recipe, steps: steps ?? params.recipe.steps } };
}

/** Every row, as pieces on both sides of an offset give them. */
function walk(read, params, offset) {
  let { start, end, rows } = read({ ...params, offset, side: 'from', count: 3 }, CONTEXT);
  while (start > 0) {
    const piece = read({ ...params, offset: start, side: 'before', count: 3 }, CONTEXT);
    [start, rows] = [piece.start, [...piece.rows, ...rows]];
  }
  while (end < params.doc.size) {
    const piece = read({ ...params, offset: end, side: 'after', count: 3 }, CONTEXT);
    [end, rows] = [piece.end, [...rows, ...piece.rows]];
  }
  return rows;
}

const LONG = Array.from({ length: 400 }, (_, index) => [
  `n${index}`,
  index % 97 === 5 ? 'a "long"\r\ncell, '.repeat(700) : 'é\nx',
  index % 97 === 5 || index % 150 === 0 ? 'Jos\ufffd' : 'sound',
]);
const written = (rows, end = '\r\n') =>
  rows
    .map(
      (row) => row.map((cell) => (/[",\r\n]|^$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',') + end,
    )
    .join('');

it.each(['utf-8', 'utf-16le'])('gives each row once from any offset, in %s', (encoding) => {
  const params = on(Buffer.from(`\ufeff${written(LONG)}`, encoding), encoding);
  const damaged = LONG.flatMap((row, index) => (row[2] === 'sound' ? [] : index + 1));
  for (const share of [0, 0.13, 0.5, 1]) {
    const offset = Math.floor(share * params.doc.size);
    const rows = walk(tableRows, params, offset);
    expect(rows.map(valuesOf)).toEqual(LONG);
    expect(rows.map(({ number }) => number)).toEqual(LONG.map((_, index) => index + 1));
    expect(walk(rowsWithFindings, params, offset).map(({ number }) => number)).toEqual(damaged);
  }
  expect(countByColumn(params, CONTEXT)).toMatchObject([{ column: 3, counts: { replacement: damaged.length } }]);
});

it('counts garbled places by column from their bytes as it does from their text', () => {
  const garbled = (text) => Buffer.from(text).toString('latin1');
  const rows = Array.from({ length: 700 }, (_, at) => [
    garbled(at % 3 ? 'Renée, Müller' : 'Anna'),
    at % 50 ? garbled('crééé') : 'Jos\ufffd ???',
    at % 7 ? 'sound\nlines' : garbled('Orléans'),
  ]);
  const params = on(written(rows));
  const counts = countByColumn(params, CONTEXT);
  expect(counts.map((sum) => sum.counts.mojibake)).toEqual([932, 686, 100]);
  const typed = countByColumn(edited(on(written(rows)), 1, 0, 'Anna'), CONTEXT);
  expect(typed.map((sum) => sum.counts.mojibake)).toEqual([930, 686, 100]);
  const decoded = on(written(rows));
  decoded.recipe.steps = [{ kind: 'tidy', enabled: true, what: 'nul' }];
  expect(countByColumn(decoded, CONTEXT)).toEqual(counts);
});

it('marks the units of a value, and knows their bytes', () => {
  const [, row] = allRows(on(Buffer.from('a,b\n1,"x""\xff y"\n', 'latin1')));
  expect(Array.from(row.marks, (code) => MARKS[code - 1])).toEqual([
    undefined,
    undefined,
    undefined,
    'invalid',
    undefined,
    undefined,
  ]);
  expect(row.start + row.distances[3]).toBe(10);
  expect([row.starts[1], row.ends[1]]).toEqual([6, 14]);
});

it('reads as little in the middle of 10 GB as of 100 MB', () => {
  const line = Buffer.from('12345,"a, b",cd\n');
  const bytesRead = (size) => {
    let read = 0;
    const readInto = (buffer, offset) => {
      const length = Math.min(buffer.length, size - offset);
      for (let at = 0; at < length; at++) buffer[at] = line[(offset + at) % line.length];
      read += length;
      return length;
    };
    const reader = new TableReader({ size, readInto }, on('').recipe);
    const { rows } = readPiece(reader, { offset: size / 2 + 9, side: 'from', count: 50 });
    expect([rows[0].start, rows[0].number, valuesOf(rows[0])]).toEqual([size / 2, undefined, ['12345', 'a, b', 'cd']]);
    return read;
  };
  expect(bytesRead(1e10)).toBe(bytesRead(1e8));
});

it.each([
  ['a,b\n1,2\n', 1, 'x,y', 'a,b\n1,"x,y"\n'],
  ['a,b\n1,"2"\n', 1, '5" disk', 'a,b\n1,"5"" disk"\n'],
  ['a,b\r\n1,\r\n', 1, 'x\ny', 'a,b\r\n1,"x\r\ny"\r\n'],
  ['a,b\r\n1,"x\ny\r\nz"\r\n', 1, 'X\ny\nZ', 'a,b\r\n1,"X\ny\r\nZ"\r\n'],
  ['a,b,c\n1', 2, 'x', 'a,b,c\n1,,x'],
  ['a\n1\n', 0, '', 'a\n""\n'],
  ['a,b\n"1"x,2\n', 0, '1y', 'a,b\n"1y",2\n'],
  ['a,b\n😀,2\n', 0, '😁', 'a,b\n😁,2\n'],
])('in %j, gives cell %i of the second row the value %j', (text, column, value, expected) => {
  expect(textOf(edited(on(text), 1, column, value))).toBe(expected);
});

it('types only what differs, and refuses a cell that has changed', () => {
  const params = on(Buffer.from('a,b\n1,x\xffy\n', 'latin1'));
  const { steps } = edited(params, 1, 1, `${cellValue(allRows(params)[1], 1)}z`).recipe;
  expect(steps).toMatchObject([{ kind: 'typed', range: { start: 9, end: 9 }, text: 'z' }]);
  expect(() => editCell({ ...params, row: { offset: 4, later: 0 }, column: 0, before: '2', value: '3' })).toThrow(
    /no longer/,
  );
});

it('edits no row whose start is a guess, until the rows before it are counted', () => {
  // Inside the quoted cell, every line looks like a row.
  const params = on(`a,b\n1,"${'2,3\n'.repeat(4.4e6)}"\n4,5\n`);
  const change = { row: { offset: params.doc.size - 14, later: 0 }, column: 1, before: '3', value: 'x,y' };
  expect(() => editCell({ ...params, ...change })).toThrow(/not counted yet/);
  countRows({ ...params, offset: params.doc.size }, CONTEXT);
  const scanMemory = allocateScanMemory(params.doc.size, 8192);
  new ScanIndex(scanMemory, params.doc.size).takeSyntaxFrom(new ScanIndex(params.scanMemory, params.doc.size));
  const last = { row: { offset: params.doc.size - 4, later: 0 }, column: 1, before: '5', value: '6' };
  expect(editCell({ ...params, ...last, scanMemory })).toMatchObject([{ kind: 'typed', text: '6' }]);
});

it('stalls in a row that is too long, and adds no cell to it', () => {
  const params = on(`a,b,c\n1,"${'x'.repeat(4.3e6)}",z\n`);
  const change = { row: { offset: 6, later: 0 }, column: 2, before: '', value: 'y' };
  expect(() => editCell({ ...params, ...change })).toThrow(/too long to edit/);
  expect(tableRows({ ...params, offset: 100, side: 'after', count: 5 })).toMatchObject({ rows: [], stalled: true });
});

it('still reports an invalid byte in a cell that an edit has put in quotes', () => {
  const params = on(Buffer.from('a,b\n1,x\xffy\n', 'latin1'));
  const after = edited(params, 1, 1, `${cellValue(allRows(params)[1], 1)},z`);
  expect(textOf(after)).toBe('a,b\n1,"x\udcffy,z"\n');
  expect(countByColumn(after, CONTEXT)).toMatchObject([{ column: 2, counts: { invalid: 1 } }]);
});

it('keeps a later fix to its column after an edit has added a separator to a cell', () => {
  const params = edited(on('a,b\n1Ã©,2Ã©\n'), 1, 0, 'x,"Ã©');
  const hops = [{ writtenAs: 'utf-8', readAs: 'windows-1252' }];
  params.recipe.steps.push({ kind: 'reinterpret', enabled: true, hops, inColumns: [2] });
  expect(valuesOf(allRows(params)[1])).toEqual(['x,"Ã©', '2é']);
});

it('changes no other cell, whatever is typed', () => {
  const value = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ',', '"', '\n', ' '), maxLength: 4 });
  const table = fc.array(fc.array(value, { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const edits = fc.array(fc.tuple(fc.nat(2), fc.nat(2), value), { minLength: 1, maxLength: 8 });
  const property = fc.property(table, edits, fc.boolean(), (cells, edits, isOpen) => {
    const text = written(cells, '\n').replace(/(?<=^|,)""(?=,)/g, (empty) =>
      cells.flat().join('').includes('"') ? empty : '',
    );
    let params = on(isOpen ? text.slice(0, -1) : text);
    const expected = structuredClone(cells);
    for (const [row, column, typed] of edits) {
      params = edited(params, row, column, typed);
      expected[row][column] = typed;
    }
    expect(parse(textOf(params))).toEqual(expected);
    expect(allRows(params).map(valuesOf)).toEqual(expected);
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
});

it('finds the encoding of one column', async () => {
  const towns = [
    '\xcc\xee\xf1\xea\xe2\xe0',
    '\xca\xe0\xe7\xe0\xed\xfc',
    '\xcd\xee\xe2\xee\xf1\xe8\xe1\xe8\xf0\xf1\xea',
  ];
  const params = on(
    Buffer.from(`name,town\n${towns.map((town) => `Ren\xe9e,${town}\n`).join('')}`, 'latin1'),
    'windows-1252',
  );
  expect(await judgeColumn({ ...params, column: 1, near: 0 })).toEqual([
    { writtenAs: 'windows-1251', readAs: 'windows-1252' },
  ]);
});
