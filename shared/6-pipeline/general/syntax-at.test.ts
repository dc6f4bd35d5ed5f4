import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { recogniseFormat } from '../../3-syntax/recognise';
import { cursorOn, stateAfter } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import { readingOf } from '../../5-recipe/recipe';
import { DOCUMENTS, rows, table } from '../../testing/formats';
import { bytesOf, convertInChunks, recipeOf, textOf } from '../../testing/pipeline';
import { FlawFinder } from './flaw-finder';
import { countKeptLineEnds } from './kept-line-ends';
import { readRows } from './read-table';
import { syntaxAt } from './syntax-at';
import { SyntaxFollower } from './syntax-follower';

const formats = fc.constantFrom(
  ...Object.values(DOCUMENTS).map(({ format }) => format),
  { ...table('¬'), quote: 'þ', padded: true },
  { name: 'vcard', early: true },
  { name: 'mail' },
);
const TOKENS = [
  ...'"\'`\\,;:=#!$<>/*-?[]{}& \t\r\n\n\nuEa0é😀¬þ\ufeff“’，＼\u200b',
  ...['<!--', '-->', '<![CDATA[', ']]>', '<script>', '</script>', '<!DOCTYPE ', '<a b=', '$q$', ' AS ', '\\.', '\\u00'],
  ...['COPY t FROM stdin;', 'BEGIN:V', 'END:V', ';QUOTED-PRINTABLE:', 'From ', 'To:', 'Content-Type: multipart', '--b'],
];
const noise = fc
  .array(fc.constantFrom(...TOKENS), { maxLength: 60, size: 'max' })
  .map((parts) => `x${parts.join('')}`.slice(parts[0] === '\ufeff' ? 0 : 1));

it('comes to the same state in any text, however it is encoded, cut and resumed', () => {
  const encodings = fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'gb18030');
  fc.assert(
    fc.property(formats, noise, encodings, fc.integer({ min: 1, max: 9 }), (format, text, encoding, size) => {
      recogniseFormat(text, true);
      const syntax = syntaxOf(format);
      for (const cursor = cursorOn(text); cursor.at < text.length; ) {
        const { at } = cursor;
        syntax.next(cursor);
        expect(cursor.at > at && cursor.at <= text.length && cursor.memo.length <= 40).toBe(true);
      }
      const source = memorySource(encodeAll(getCodec(encoding), text));
      let follower = new SyntaxFollower(readingOf(encoding), format);
      for (let end = size; end < source.size + size; end += size) {
        follower = new SyntaxFollower(readingOf(encoding), format, follower.point);
        follower.readTo(source, end);
      }
      follower.finish();
      expect(follower.syntaxState).toEqual(stateAfter(syntax, text));
    }),
  );
});

it('changes any text alike in any chunks', () => {
  const changes = fc.constantFrom('translit', 'escape', 'drop');
  fc.assert(
    fc.property(formats, noise, changes, fc.integer({ min: 1, max: 9 }), (format, text, onUnmappable, size) => {
      const steps = [{ kind: 'tidy', what: 'zero-width', inColumns: size % 2 ? [2] : undefined }];
      const recipe = recipeOf({ format, steps, to: 'us-ascii', onUnmappable, eol: 'lf', updateDeclaration: false });
      expect(convertInChunks(bytesOf(text), recipe, size)).toEqual(convertInChunks(bytesOf(text), recipe));
    }),
  );
});

it('finds no flaw in a sound document, and the rows of a table from any offset', () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(DOCUMENTS)), rows, fc.nat(), ({ format, write }, values, place) => {
      const source = memorySource(bytesOf(write(values)));
      const recipe = recipeOf({ format });
      const flaws = new FlawFinder(recipe, format);
      flaws.follower.readTo(source, source.size);
      expect(flaws.finish().first).toBeUndefined();
      if (format.name !== 'csv') return;
      const cut = place % source.size;
      const halves = [
        readRows(source, recipe, format, { start: 0, end: cut }),
        readRows(source, recipe, format, { start: cut, end: source.size }),
      ];
      const found = halves.flatMap((half) =>
        half.rows.map(({ number, cells }) => [number, ...cells.map(({ value }) => value)]),
      );
      expect(found).toEqual(
        parse(write(values), { delimiter: format.separator }).map((row, index) => [index + 1, ...row]),
      );
    }),
  );
});

it('reads the middle of a long cell as a reader from the start does', () => {
  const text = `1,"${'a\xa0b\n'.repeat(20_000)}",c\xa0d\n`;
  const recipe = recipeOf({ format: table(), steps: [{ kind: 'tidy', what: 'no-break-space', inColumns: [2] }] });
  const size = bytesOf(text).length;
  expect(textOf(text, recipe, { start: size - 12, end: size }).text).toBe('a b\n",c\xa0d\n');
});

it('counts each line end inside a cell once, wherever the file is divided', () => {
  const source = memorySource(bytesOf('1,"a\r\nb\n\r",c\r\n2,"\r\n"\n'));
  const count = (start, end) =>
    countKeptLineEnds(source, recipeOf({ format: table() }), { start, end }, () => undefined);
  for (let cut = 1; cut < source.size; cut++) {
    const [first, second] = [count(0, cut), count(cut, source.size)];
    expect(['crlf', 'lf', 'cr'].map((ending) => first[ending] + second[ending])).toEqual([2, 1, 1]);
    expect(Math.min(...Object.values(first), ...Object.values(second))).toBe(0);
  }
});

it('guesses the state where nothing near is known, and says so', () => {
  const row = bytesOf('1,"a\nb,c",d\n');
  const source = {
    size: 2 ** 33,
    readInto(target, offset) {
      for (let index = 0; index < target.length; index++) target[index] = row[(offset + index) % row.length];
      return target.length;
    },
  };
  const rowStart = row.length * 500_000_000;
  const places = [7, 10].map((within) => syntaxAt(source, readingOf('utf-8'), table(), rowStart + within));
  expect(places.map(({ state, guessed }) => [state.field, guessed])).toEqual([
    [1, true],
    [2, true],
  ]);
});
