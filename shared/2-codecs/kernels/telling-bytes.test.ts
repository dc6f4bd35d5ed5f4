import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HighByteSet } from './high-byte-set';
import { tellingByteSearch } from './telling-bytes';

it('finds each wanted byte, and each run that opens as UTF-8', () => {
  const byte = fc.oneof(fc.constantFrom(0, 0x20, 0x7f, 0x80, 0xbf, 0xc0, 0xc1, 0xc2, 0xf4, 0xf5), fc.nat(255));
  const high = fc.integer({ min: 0x80, max: 0xff });
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 300, size: 'max' }), fc.array(high), (bytes, wanted) => {
      const set = new HighByteSet();
      for (const one of wanted) set.add(one);
      const search = tellingByteSearch(Uint8Array.from(bytes), set);
      const found = [];
      for (let at = search(0); at < bytes.length; at = search(at + 1)) found.push(at);
      const opens = (at) =>
        !(bytes[at - 1] > 0x7f) && bytes[at] >= 0xc2 && bytes[at] <= 0xf4 && bytes[at + 1] >> 6 === 2;
      expect(found).toEqual([...bytes.keys()].filter((at) => wanted.includes(bytes[at]) || opens(at)));
    }),
  );
});
