import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { UNWATCHED } from '../../1-text/task-context';
import { readingOf } from '../../5-recipe/recipe';
import { DOCUMENTS, rows } from '../../testing/formats';
import { planParts } from './plan-parts';
import { parseSize, partName } from './split-request';

function split(text, format, rule, encoding: BufferEncoding = 'utf-8') {
  const bytes = Buffer.from(text, encoding);
  const file = { source: memorySource(bytes), read: readingOf(encoding), format, start: 0, bomLength: 0 };
  const { header, parts, warnings } = planParts(file, { header: false, ...rule }, UNWATCHED);
  const textOf = ({ start, end }) => bytes.toString(encoding, start, end);
  return { texts: parts.map((part, index) => (index > 0 ? textOf(header) : '') + textOf(part)), warnings };
}

const encodings = fc.constantFrom('utf-8', 'utf-16le');
const rules = fc.oneof(
  fc.record({ by: fc.constant('records'), count: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ by: fc.constant('size'), count: fc.integer({ min: 8, max: 200 }) }),
);

it.each(['a table with commas', 'standard SQL', 'MySQL', 'vCard'])('cuts %s so that each part parses', (name) => {
  const { format, write, read } = DOCUMENTS[name];
  const property = fc.property(rows, rules, encodings, (values, rule, encoding) => {
    const { texts, warnings } = split(write(values), format, rule, encoding);
    const found = texts.map(read);
    expect(texts.join('')).toBe(write(values));
    expect(found.flat()).toEqual(values);
    if (rule.by === 'records') expect(texts).toHaveLength(Math.ceil(values.length / rule.count));
    for (const [index, text] of texts.entries()) {
      if (rule.by === 'records' || Buffer.byteLength(text, encoding) <= rule.count) continue;
      expect([found[index].length, warnings.length]).toEqual([1, 1]);
    }
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) });
});

it('cuts plain text within the size, and never inside a character or a line end', () => {
  const texts = fc.array(fc.constantFrom('a', 'é', '😀', 'e\u0301', '\r\n', '\n', '"'), { size: 'medium' });
  const property = fc.property(texts, fc.integer({ min: 8, max: 40 }), encodings, (pieces, count, encoding) => {
    const parts = split(pieces.join(''), undefined, { by: 'size', count }, encoding).texts;
    expect(parts.join('')).toBe(pieces.join(''));
    for (const part of parts) {
      expect(Buffer.byteLength(part, encoding)).toBeLessThanOrEqual(count);
      expect(part).not.toMatch(/^\u0301|\r$|\p{Cs}/u);
    }
  });
  fc.assert(property);
});

const MAIL = 'From a@b Mon Jan  1 00:00:00 2001\nTo: c\n\nFrom here on\n\n';
const SETTINGS = '-- dump\n/*!40101 SET NAMES utf8mb4 */;\n';

it.each([
  [{ name: 'mail' }, '', [MAIL, MAIL]],
  [{ name: 'json' }, '', ['{"a":\n1}\n', '{"a":2}\n']],
  [{ name: 'sql', dialect: 'mysql' }, SETTINGS, ['SELECT 1;\n', 'SELECT 2;\n\n']],
  [undefined, 'title\n', ['"a\n', 'b']],
])('cuts %j between its records, and repeats its header', (format, header, records) => {
  const { texts } = split(header + records.join(''), format, { by: 'records', count: 1, header: header !== '' });
  expect(texts).toEqual(records.map((record) => header + record));
});

it('refuses what cannot be cut, or warns of it', () => {
  const { format } = DOCUMENTS['a table with commas'];
  expect(split('a\n"b\nc\n', format, { by: 'records', count: 1 }).warnings[0]).toContain('never closed');
  expect(() => split('<a/>\n', { name: 'xml' }, { by: 'records', count: 1 })).toThrow('--format text');
  expect(() => split('😀', undefined, { by: 'size', count: 3 })).toThrow('no room');
});

it('names parts so that they sort, and reads sizes', () => {
  expect([partName('a.b.csv', 8, 1000), partName('log', 0, 2)]).toEqual(['a.b-0009.csv', 'log-001']);
  expect(['500', '2k', '1.5 MB', '1MiB', '0', 'big'].map(parseSize)).toEqual([
    500,
    2048,
    1_500_000,
    2 ** 20,
    undefined,
    undefined,
  ]);
});
