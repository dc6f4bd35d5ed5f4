import { expect } from 'vitest';
import { requestFrom } from '../library/request';
import { test } from './testing/run';

const TABLE = 'Customers\nid;name;town\n1;"Sam\n“CafÃ©”";OrlÃ©ans\n2;Zoé;BesanÃ§on\n';

test('names the format, the cell of each finding and the damage of each column', ({ cli, temp }) => {
  temp.write('table.txt', TABLE);
  temp.write('cut.txt', '{"a": [1, "b"');
  const [table, cut] = cli.run('inspect table.txt cut.txt --json').json();
  expect(table).toMatchObject({
    format: 'csv',
    table: { separator: ';', firstRow: 2, header: true },
    findings: [
      { line: 4, row: 3, column: 2, columnName: 'name' },
      { line: 4, row: 3, column: 3, columnName: 'town' },
      { line: 5, row: 4, column: 3, columnName: 'town' },
    ],
    columns: [
      { column: 2, counts: { mojibake: 1 } },
      { column: 3, counts: { mojibake: 2 } },
    ],
  });
  expect(cut).toMatchObject({ format: 'json', malformed: { offset: 0 } });
});

test('keeps fixes to columns, and names the cell of a refusal', ({ cli }) => {
  expect(cli.run('convert --repair --replace a A --columns Town', TABLE).out).toBe(
    'Customers\nid;name;town\n1;"Sam\n“CafÃ©”";OrléAns\n2;Zoé;BesAnçon\n',
  );
  expect(cli.run('convert --repair --to latin1', TABLE).err).toContain('at offset 30 (row 3, column 2 “name”).');
});

test('recognises the format of a stream, unless it is switched off', ({ cli }) => {
  const translit = 'convert --from utf-8 --to ascii//TRANSLIT';
  expect(cli.run(translit, '{"a": "“b”"}').out).toBe('{"a": "\\"b\\""}');
  expect(cli.run(`${translit} --format text`, '{"a": "“b”"}').out).toBe('{"a": ""b""}');
});

test('warns where a stand-in breaks the JSON inside a value', ({ cli }) => {
  const errorsOf = (text, more = '') => cli.run(`convert --to ascii//TRANSLIT${more}`, text).err;
  const table = 'id,data\n1,"{""a"": ""„b""}"\n';
  for (const text of [table, 'INSERT INTO `t` VALUES (\'{\\"a\\":\\"„b\\"}\');\n'])
    expect(errorsOf(text)).toContain('Some values hold JSON, which the stand-in for U+201E breaks');
  expect(errorsOf(table, " --substitute „='")).not.toContain('JSON');
  expect(errorsOf(`${table.replace('„', 'é')}2,„c\n`)).not.toContain('JSON');
});

test('refuses to spell what follows a quote that is never closed, until the quote is mended', ({ cli, temp }) => {
  temp.write('a.csv', 'id,note\n1,"open\n2,“b”\n');
  const refused = cli.run('convert a.csv --to ascii//TRANSLIT -o b.csv');
  expect([refused.status, cli.list()]).toEqual([1, ['a.csv']]);
  expect(refused.err).toContain('malformed at offset 10: a quoted cell opens there and is never closed');
  const mended = cli.run('convert a.csv --to ascii//TRANSLIT --replace open open"');
  expect([mended.status, mended.out]).toEqual([0, 'id,note\n1,"open"\n2,"""b"""\n']);
});

test('takes a line break inside a cell for no odd line ending', ({ cli }) => {
  const [{ counts, findings }] = cli.run('check --json', 'id,note\r\n1,"a\nb\nc\nd\ne"\r\n2,f\n3,"g\r\nh"\r\n').json();
  expect([counts, findings.map(({ row }) => row)]).toEqual([{ 'line-ending': 1 }, [3]]);
});

test('refuses columns where there are none', () => {
  expect(() => requestFrom({ repair: true, format: 'json', columns: [1] })).toThrow('--columns is for tables');
});
