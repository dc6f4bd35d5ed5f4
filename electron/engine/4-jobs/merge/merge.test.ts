import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { test } from '../../../../build/testing/with-temp';
import { UNWATCHED } from '../../../../shared/1-text/task-context';
import { encodeAll } from '../../../../shared/2-codecs/base/whole';
import { getCodec } from '../../../../shared/2-codecs/registry';
import { writingOf } from '../../../../shared/5-recipe/recipe';
import { memoryDocument } from '../../1-files/open-file';
import { mergeDocuments } from './merge-documents';

async function merge(temp, files: [Uint8Array | string, string?][], { headerOnce = false, ...write } = {}) {
  const path = temp.path('merged');
  const inputs = files.map(([bytes, from]) => ({ document: memoryDocument('part', Buffer.from(bytes)), from }));
  const request = { write: { ...writingOf('utf-8'), ...write } };
  const destination = { kind: 'file', path, overwrite: true } as const;
  const outcome = await mergeDocuments({ inputs, request, headerOnce, destination, dryRun: false }, UNWATCHED);
  return { ...outcome, read: () => readFileSync(path) };
}

test('any files give their lines in order, under one header and one byte order mark', async ({ temp }) => {
  const line = fc.string({ unit: fc.constantFrom(...'ab;日本語'), minLength: 1, maxLength: 6 });
  const file = fc.record({
    lines: fc.array(line, { maxLength: 4 }),
    from: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'shift_jis', 'gbk', 'iso-2022-jp'),
    bom: fc.boolean(),
    closed: fc.boolean(),
  });
  const property = fc.asyncProperty(
    fc.array(file, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    async (files, headerOnce) => {
      const parts = files.map(({ lines, from, bom, closed }) => {
        const text =
          (bom && from.startsWith('utf') ? '\ufeff' : '') + lines.join('\n') + (closed && lines.length > 0 ? '\n' : '');
        return [encodeAll(getCodec(from), text), from] as [Uint8Array, string];
      });
      const { read, bytesWritten } = await merge(temp, parts, { headerOnce, encoding: 'utf-16be', bom: true });
      const expected = files
        .filter(({ lines }) => lines.length > 0)
        .flatMap(({ lines }, index) => lines.slice(headerOnce && index > 0 ? 1 : 0));
      expect(iconv.decode(read(), 'utf-16be', { stripBOM: false }).replace(/\n$/, '')).toBe(
        `\ufeff${expected.join('\n')}`,
      );
      expect(read().length).toBe(bytesWritten);
    },
  );
  await fc.assert(property);
});

test('the line end that is added is the kind that the files use, or the one asked for', async ({ temp }) => {
  expect((await merge(temp, [['a'], ['b\r\nc'], ['d']])).read().toString()).toBe('a\r\nb\r\nc\r\nd');
  expect((await merge(temp, [['a\r\nb'], ['c']], { eol: 'lf' })).read().toString()).toBe('a\nb\nc');
});

test('BOMs and end-of-file marks left by an earlier join are removed, and that is said', async ({ temp }) => {
  const { read, files } = await merge(temp, [['\ufeffa\n\ufeffb\n\x1a', 'utf-8'], ['c\n']]);
  expect(read().toString()).toBe('a\nb\nc\n');
  expect(files[0].changes.join(' ')).toMatch(/byte order mark.*BOMs inside the text: 1 place.*Ctrl\+Z/);
});

test('a first line that is dropped and is not the header is quoted', async ({ temp }) => {
  const { files } = await merge(temp, [['id\n1\n'], ['id\r\n2\n'], ['3\n4\n']], { headerOnce: true });
  expect(files.map(({ warnings }) => warnings.join())).toEqual(['', '', expect.stringContaining('“3”')]);
});

test('a refusal lists the losses of every file, at offsets in that file', async ({ temp }) => {
  const { refused, files, read } = await merge(temp, [['id\n→\n'], ['id\nab←\n']], {
    headerOnce: true,
    encoding: 'us-ascii',
  });
  expect(files.map(({ report }) => report.unmappable)).toMatchObject([[{ firstOffset: 3 }], [{ firstOffset: 5 }]]);
  expect(refused).toBe(true);
  expect(read).toThrow('ENOENT');
});

test('files that are enough for several threads keep their order and their own encodings', async ({ temp }) => {
  const texts = Array.from({ length: 24 }, (_, index) => `Le café n° ${index} a fermé cet été.\n`.repeat(20_000));
  const { read, files } = await merge(
    temp,
    texts.map((text, index) => [Buffer.from(text, index % 2 ? 'latin1' : 'utf8')]),
  );
  expect(files.map(({ status }) => status)).toEqual(texts.map(() => 'converted'));
  expect(read().equals(Buffer.from(texts.join('')))).toBe(true);
});
