import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { findMismatch } from '../verify/find-mismatch';
import { meantText } from '../verify/meant-text';
import { describeChanges, describeRefusal } from './describe-report';

const keeping = (from, more = {}) => recipeOf({ from, to: from, onInvalid: 'keep', ...more });

it('gives any bytes back as they were, and verifies them', async () => {
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-32be', 'windows-1253', 'us-ascii', 'euc-kr');
  await fc.assert(
    fc.asyncProperty(
      encodings,
      fc.uint8Array({ maxLength: 40 }),
      fc.integer({ min: 1, max: 9 }),
      async (from, noise, size) => {
        const bytes = bytesOf('\0\0\0\0', noise);
        const { output, report } = convertInChunks(bytes, keeping(from), size);
        expect(output).toEqual(bytes);
        expect(report.refused).toBe(false);
        expect(await findMismatch([output], from, meantText(memorySource(bytes), keeping(from)))).toBeUndefined();
      },
    ),
  );
});

it('changes the text around them, and says that they were kept', () => {
  const recipe = keeping('utf-8', { eol: 'crlf' });
  const { output, report } = convertInChunks(bytesOf('é', 0xe9, '\n😀', 0xf0, 0x9f), recipe);
  expect(output).toEqual(bytesOf('é', 0xe9, '\r\n😀', 0xf0, 0x9f));
  expect(describeChanges(report, recipe)).toContain(
    'Kept 2 byte sequences that are invalid in UTF-8, the first at offset 2.',
  );
});

it.each([
  ['another target', bytesOf('a', 0xff), keeping('utf-8', { to: 'windows-1252' }), 'encoding stays the same'],
  ['shift sequences', bytesOf('a', 0xff), keeping('iso-2022-jp'), 'no shift sequences'],
  [
    'a fix that joins them',
    bytesOf(0xc3, 0, 0xa9),
    keeping('utf-8', { steps: [{ kind: 'tidy', what: 'nul' }] }),
    'another character',
  ],
  [
    'a fix that completes one',
    bytesOf(0x83, '\0A'),
    keeping('shift_jis', { steps: [{ kind: 'tidy', what: 'nul' }] }),
    'another character',
  ],
])('refuses to keep them with %s', (_, bytes, recipe, cause) => {
  const { report } = convertInChunks(bytes, recipe, 1);
  expect(report.refused).toBe(true);
  expect(describeRefusal(report, recipe).join()).toContain(cause);
});
