import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highLineOf, highLineSearch } from './high-lines';

test('the kernel lists the lines that a plain reading finds', () => {
  const pieces = [
    ...['\n', '\r', 'a', 'x'.repeat(61), 'é', '倉', '😀', 'é\n'.repeat(600)].map((text) => Buffer.from(text)),
    ...[0x80, 0x90, 0xa0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4, 0xff].map((byte) => Buffer.of(byte)),
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (parts) => {
    const bytes = Buffer.concat(parts);
    const expected = [];
    let stop = 0;
    for (const [line] of bytes.toString('latin1').matchAll(/[^\r\n]{0,129}[\r\n]/gy)) {
      expected.push(highLineOf(bytes, stop, stop + line.length - 1));
      stop += line.length;
    }
    const found = [];
    expect(highLineSearch(bytes, 130)(0, (line) => found.push({ ...line }))).toBe(stop);
    expect(JSON.stringify(found)).toBe(JSON.stringify(expected.filter(Boolean)));
  });
  fc.assert(property);
});
