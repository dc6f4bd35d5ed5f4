import { expect, it } from 'vitest';
import { recogniseFormat } from './recognise';

const table = (separator, more = {}) => ({ name: 'csv', separator, quote: '"', firstRow: 1, header: true, ...more });

it.each([
  ['id,name\r\n1,"Sam, jr"\r\n', table(',')],
  ['Kunde;Betrag\nMüller;12,50\nGroß;3,10\n', table(';')],
  ['1\tHello, you\n2\tBye, all\n', table('\t', { header: false })],
  ['sep=|\na|b\n1|2\n', table('|', { firstRow: 2 })],
  ['Sales report\nMarch,,\n\nid,name,town\n1,Al,Leeds\n2,Jo,York\n3,Di,Bath\n', table(',', { firstRow: 4 })],
  ['id,name,town\n1,Al\n2,Jo,York,x\n3,Di,Bath\n4,Ed,Ely\n', table(',')],
  ['"full\nname",town\n"A\nB\nC",D\n', table(',')],
  ['"id", "name"\n"1", "Al, jr"\n', table(',', { padded: true })],
  ['id¬name¬town\n1¬Al¬Leeds\n2¬Jo¬York\n', table('¬')],
  ['þidþ\x14þnameþ\nþ1þ\x14þAlþ\nþ2þ\x14þJoþ\n', table('\x14', { quote: 'þ' })],
  ['{"a": 1}\n{"a": 2}\n', { name: 'json' }],
  ['```json\n{"a": 1}\n```\n', { name: 'json' }],
  ['// settings\n[ "a", "b"', { name: 'json' }],
  ['<?xml version="1.0"?><html/>', { name: 'xml' }],
  ['<!-- note -->\n<smses count="2">', { name: 'xml' }],
  ['<!DOCTYPE html><p>a', { name: 'html' }],
  ["-- data\nINSERT INTO t VALUES (1,'C:\\'),(2,'b');\n", { name: 'sql', dialect: 'standard' }],
  ["INSERT INTO t VALUES (1,'it\\'s'),(2,'b');\n", { name: 'sql', dialect: 'mysql' }],
  ['/*!40101 SET NAMES latin1 */;\n', { name: 'sql', dialect: 'mysql' }],
  ['COPY t (a, b) FROM stdin;\n1\tx\n2\ty\n', { name: 'sql', dialect: 'standard' }],
  ['# labels\napp.title=Hi, you\napp.bye=Bye, all\n', { name: 'properties' }],
  ['BEGIN:VCARD\r\nVERSION:2.1\r\n', { name: 'vcard', early: true }],
  ['BEGIN:VCALENDAR\r\nVERSION:2.0\r\n', { name: 'vcard' }],
  ['From: a@b\nSubject: Hi,\n there\n\nText\n', { name: 'mail' }],
])('recognises %j', (text, format) => expect(recogniseFormat(text, true)).toEqual(format));

it.each([
  '',
  'Dear Sam, hello.\nWell, goodbye.\n',
  'Select a file from the menu; then wait.\n',
  '1\n00:00:01,000 --> 00:00:02,000\nHi\n\n2\n00:00:03,000 --> 00:00:04,000\nBye\n',
  'int a;\n\tint b;\t// b\n\t\tf();\t// c\n\tg();\t// d\n',
  'f(a,b);\ng(c,d);\n',
  '| a | b |\n| - | - |\n| 1 | 2 |\n',
  '[12:00] "hi" she said\n',
  '[main]\napp.a=1\napp.b=2\n',
  'PATH=C:\\bin\nHOME=C:\\me\n',
  '<alice> hi\n<bob> hello\n',
  'Subject: lunch\n\nAt noon?\n',
])('takes %j for plain text', (text) => expect(recogniseFormat(text, true)).toBeUndefined());

it('lets the name settle what the contents leave open, and the user everything', () => {
  const nameOf = (text, hints) => recogniseFormat(text, true, hints)?.name;
  expect(nameOf('name\nAl\n', { fileName: 'A.CSV.gz' })).toBe('csv');
  expect(nameOf('{"a": 1}', { fileName: 'a.csv' })).toBe('json');
  expect(nameOf('<h1>Title</h1>\n', { fileName: 'README.md' })).toBeUndefined();
  expect(nameOf('a,b\n1,2\n', { choice: 'text', fileName: 'a.csv' })).toBeUndefined();
  expect(recogniseFormat('a,b;c\n1,2;3\n', true, { separator: ',' })).toEqual(table(','));
});
