import { expect, test } from 'vitest';
import { csvFile } from './csv';

const cell = (value: string | number) => csvFile([[value]]).slice(1, -2);

test.each(['=1+1', '+1', '-rf.txt', '@SUM(A1)', ' =A1', '007', '2024-01-02', '1e5', 'TRUE'])(
  '%s stays text in a spreadsheet',
  (text) => {
    expect(cell(text)).toBe(`"'${text}"`);
  },
);

test('ordinary names and numbers are left as they are', () => {
  expect(['2024.csv', 'a "b", c.txt', 'UTF-8', 12].map(cell)).toEqual([
    '"2024.csv"',
    '"a ""b"", c.txt"',
    '"UTF-8"',
    '12',
  ]);
});

test('a name cannot start a new cell or row', () => {
  expect(cell('a;=1\n\t=2')).toBe(`"a;'=1\\n\\t=2"`);
});
