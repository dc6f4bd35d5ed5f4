import { expect, test } from 'vitest';
import { getCodec } from '../../shared/2-codecs/registry';
import { typedOverIn } from './typed-over';

const decoded = (text) => ({
  text: getCodec('utf-8').createDecoder({ offset: 0, state: 0 }).decode(Buffer.from(text), true),
  end: Buffer.byteLength(text),
  nelEndsLine: false,
});

test.each([
  ['in M\ufffdller?', 4, 7, ['M', '\ufffd', 'ller']],
  ['in M\ufffdller?', 5, 5, ['M', '\ufffd', 'ller']],
  ['a Gr??e, b', 4, 5, ['Gr', '?', '?e']],
  ['a 😀 b', 3, 4, ['', '😀', '']],
  ['ab\r\nc', 2, 2, ['ab', '', '']],
  ['ab\r\nc', 3, 3, ['ab', '', '']],
  ['ab\r\nc', 1, 3, ['a', 'b\r\n', 'c']],
  ['ab', 2, 2, ['ab', '', '']],
])('%s from %i to %i', (text, start, end, parts) => {
  const { wordStart, text: selected, wordEnd, selection: range } = typedOverIn(decoded(text), { start, end });
  expect([wordStart, selected, wordEnd]).toEqual(parts);
  expect(Buffer.from(text).subarray(range.start, range.end).toString()).toBe(selected);
});
