import { describe, expect, test } from 'vitest';
import { detected, encoded, latin1, TEXTS } from '../7-analysis/detect/testing/files';
import { convertInChunks, recipeOf } from '../testing/pipeline';
import { findDeclaration } from './declarations';

/** The label is between ‹ and ›; the last column is what takes its place in UTF-8. */
const DECLARATIONS = [
  ['XML declaration', '<?xml version="1.0" encoding="‹ISO-8859-2›"?>\n', 'iso-8859-2', 'UTF-8'],
  ['HTML meta tag', '<!doctype html><meta charset=‹windows-1251›>\n', 'windows-1251', 'utf-8'],
  [
    'HTML meta tag',
    '<html><META http-equiv="Content-Type" content="text/html; charset=‹x-sjis›">',
    'shift_jis',
    'utf-8',
  ],
  ['CSS @charset rule', '@charset "‹iso-8859-15›";\n', 'iso-8859-15', 'utf-8'],
  ['Python coding line', '#!/usr/bin/python\n# coding=‹cp1250›\n', 'windows-1250', 'utf-8'],
  ['Emacs coding line', ';; -*- mode: lisp; coding: ‹koi8-r›-unix -*-\n', 'koi8-r', 'utf-8'],
  [
    'MIME Content-Type header',
    'Subject: hi\r\nContent-Type: text/plain;\r\n charset="‹gb2312›"\r\n\r\n',
    'gbk',
    'utf-8',
  ],
  ['MIME Content-Type header', 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=‹big5›\\n"\n', 'big5', 'utf-8'],
  ['vCard CHARSET parameter', 'BEGIN:VCARD\r\nN;CHARSET=‹WINDOWS-1252›:Li\r\n', 'windows-1252', 'UTF-8'],
  ['GEDCOM CHAR line', '0 HEAD\r\n1 CHAR ‹ANSI›\r\n', 'windows-1252', 'UTF-8'],
  ['RTF code page', '{\\rtf1\\ansi\\‹ansicpg1251› x}', 'windows-1251', 'ansicpg65001'],
  ['RTF character set', '{\\rtf1\\‹pc› x}', 'ibm437', 'ansi\\ansicpg65001'],
  ['RTF character set', '{\\rtf1\\‹pca› x}', 'ibm850', 'ansi\\ansicpg65001'],
  ['RTF character set', '{\\rtf1\\‹mac› x}', 'macintosh', 'ansi\\ansicpg65001'],
];

const exported = (bytes: Uint8Array, from: string) => convertInChunks(bytes, recipeOf({ from }), 7).output.toString();

describe.each(DECLARATIONS)('%s: %j', (syntax, marked, encoding, updated) => {
  const text = marked.replace(/[‹›]/g, '');

  test('is found, with the bytes of its label', async () => {
    const [start, end] = [marked.indexOf('‹'), marked.indexOf('›') - 1];
    expect((await detected(text)).declaration).toEqual({ syntax, label: text.slice(start, end), encoding, start, end });
  });

  test('is updated on export', () => {
    expect(exported(Buffer.from(text), encoding)).toBe(marked.replace(/‹.*›/, updated));
  });
});

test.each([
  ['a comment', '<html><!-- <meta charset="koi8-r"> -->'],
  ['prose', 'Put <meta charset="koi8-r"> in the head.'],
  ['the third line of a script', '#!/bin/sh\n\n# coding: koi8-r\n'],
  ['a comment that names no encoding', '# coding: carefully\n'],
])('%s declares nothing', (_, text) => {
  expect(findDeclaration(text)).toBeUndefined();
});

test.each([
  ['RTF', "{\\rtf1\\ansi\\ansicpg1251 \\'e4\\'e0}"],
  ['mail', 'Content-Type: text/plain; charset=windows-1251\nContent-Transfer-Encoding: base64\n\n5OA=\n'],
])('a label that governs the escaped bytes of %s stays on export', (_, text) => {
  expect(exported(Buffer.from(text), 'windows-1251')).toBe(text);
});

test('the range of a label counts bytes, not characters', async () => {
  const { declaration } = await detected(encoded('\ufeff<?xml version="1.0" encoding="UTF-16"?><a/>', 'utf-16le'));
  expect(declaration).toMatchObject({ label: 'UTF-16', start: 62, end: 74 });
});

describe('a declaration', () => {
  const page = (label: string, body: string) => `<html><meta charset="${label}">\n<p>${body}</p>`;

  test.each(['iso-8859-2', 'windows-1257', 'koi8-r', 'iso-8859-7'])('of %s settles a close call', async (encoding) => {
    const found = await detected(latin1(page(encoding, '\xe8')));
    expect(found).toMatchObject({ encoding, reason: expect.stringContaining('the file says so') });
  });

  test('settles which code page of EBCDIC it is', async () => {
    const text = '<?xml version="1.0" encoding="IBM500"?>\n<note>one | two and a few more words</note>\n';
    expect((await detected(encoded(text, 'ibm500'))).encoding).toBe('ibm500');
  });

  test.each([
    ['iso-8859-1', 'windows-1251'],
    ['koi8-r', 'windows-1251'],
    ['utf-8', 'windows-1251'],
    ['windows-1251', 'utf-8'],
    ['utf-16', 'utf-8'],
  ])('of %s gives way to bytes in %s, and is reported', async (label, encoding) => {
    const found = await detected(encoded(page(label, TEXTS.ru), encoding));
    expect(found).toMatchObject({ encoding, declaration: { label } });
  });
});

test('a family tree that says ANSEL is believed only if its accents fit', async () => {
  const tree = (name) => latin1(`0 HEAD\n1 CHAR ANSEL\n0 @I1@ INDI\n1 NAME ${name}\n`);
  expect(await detected(tree('H\xe2el\xe1ene /M\xe8uller/'))).toMatchObject({ encoding: 'ansel' });
  expect(await detected(tree('Hélène /Désiré/'))).toMatchObject({ encoding: 'windows-1252' });
});
