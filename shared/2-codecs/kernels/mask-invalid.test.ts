import fc from 'fast-check';
import { expect, it } from 'vitest';
import { INVALID_SEQUENCES } from '../../1-text/invalid-bytes';
import { decodeAll } from '../base/whole';
import { getCodec } from '../registry';
import { maskInvalid } from './mask-invalid';

const EDGES = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf4, 0xf5];

it('masks and counts what the decoder rejects', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...EDGES), { maxLength: 300, size: 'max' }), (values) => {
      const text = decodeAll(getCodec('utf-8'), Uint8Array.from(values));
      const parts = text
        .split(/([\udc00-\uddff]+)/u)
        .map((part, index) => (index % 2 ? Buffer.alloc(part.length, 0x80).fill(0xf8, 0, 1) : Buffer.from(part)));
      const { bytes, sequences } = maskInvalid(Uint8Array.from(values));
      expect(sequences).toBe(text.match(INVALID_SEQUENCES)?.length ?? 0);
      expect([...bytes]).toEqual([...Buffer.concat(parts)]);
    }),
  );
});
