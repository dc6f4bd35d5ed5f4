import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { interleave } from './interleave';
import { meantRows } from './meant-rows';

const line = fc
  .array(fc.constantFrom('a', 'é', ',', '"', ';', 'sixteen letters!'), { maxLength: 6 })
  .map((parts) => parts.join(''));
const column = fc.record({ lines: fc.array(line), ending: fc.constantFrom('\n', '\r\n', '\r'), isOpen: fc.boolean() });

it('makes rows in which a parser finds each line as a cell, whatever the buffers hold', () => {
  const style = fc.record({ separator: fc.constantFrom(',', ';'), ending: fc.constantFrom('\n', '\r\n') });
  const columns = fc.array(column, { minLength: 2, maxLength: 4 });
  const property = fc.property(columns, style, fc.integer({ min: 2, max: 80 }), (given, rowStyle, bufferSize) => {
    const texts = given.map(
      ({ lines, ending, isOpen }) =>
        lines.join(ending) + (lines.length === 0 || (isOpen && lines.at(-1)) ? '' : ending),
    );
    const sources = texts.map((text) => memorySource(Buffer.from(text)));
    const parts = [];
    const write = (bytes) => parts.push(Buffer.from(bytes));
    const counts = interleave(
      sources.map((source) => ({ source, start: 0, end: source.size })),
      rowStyle,
      write,
      bufferSize,
    );
    const output = Buffer.concat(parts).toString();
    const height = Math.max(...given.map(({ lines }) => lines.length));
    const rows = Array.from({ length: height }, (_, row) => given.map(({ lines }) => lines[row] ?? ''));
    expect(parse(output, { delimiter: rowStyle.separator })).toEqual(rows);
    expect(counts.map(({ lines }) => lines)).toEqual(given.map(({ lines }) => lines.length));
    expect([...meantRows(texts, rowStyle)].join('')).toBe(output);
  });
  fc.assert(property);
});
