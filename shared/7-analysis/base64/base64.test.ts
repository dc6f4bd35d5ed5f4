import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NO_TEXT, sliceText } from '../../1-text/mapped-text';
import { bytesOf, recipeOf, textOf } from '../../testing/pipeline';
import { Base64Decoder } from './decoder';
import { Base64Encoder } from './encoder';
import { recogniseBase64 } from './recognise';

function encode(bytes, style, chunk = 1000) {
  const encoder = new Base64Encoder({ url: false, pad: true, wrap: 0, ...style });
  const parts = [];
  for (let at = 0; at < bytes.length; at += chunk) parts.push(encoder.push(bytes.subarray(at, at + chunk), false));
  return Buffer.concat([...parts, encoder.push(new Uint8Array(0), true)]).toString();
}

function decode(input, chunk = 1000) {
  const text = textOf(input, recipeOf());
  const decoder = new Base64Decoder();
  const parts = [];
  for (let at = 0; at < text.text.length; at += chunk) parts.push(decoder.push(sliceText(text, at, at + chunk), false));
  return Buffer.concat([...parts, decoder.push(NO_TEXT, true)]);
}

const style = fc.record({ url: fc.boolean(), pad: fc.boolean(), wrap: fc.constantFrom(0, 1, 5, 64, 76) });
const chunk = fc.integer({ min: 1, max: 50 });

describe('encoding and decoding', () => {
  it('writes each style', () => {
    const bytes = bytesOf(0xfb, 0xff, 0xfe, 0x41);
    expect(encode(bytes)).toBe('+//+QQ==');
    expect(encode(bytes, { url: true })).toBe('-__-QQ==');
    expect(encode(bytes, { pad: false })).toBe('+//+QQ');
    expect(encode(bytes, { wrap: 5 })).toBe('+//+Q\nQ==\n');
  });

  it('gives any bytes back, in any style and chunking', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), style, chunk, (bytes, chosen, size) => {
        const text = encode(bytes, chosen, size);
        expect(text).toBe(encode(bytes, chosen));
        expect(Buffer.from(text, 'base64')).toEqual(Buffer.from(bytes));
        expect(decode(text, size)).toEqual(Buffer.from(bytes));
      }),
    );
  });

  it('reads padded chunks that were joined', () => {
    fc.assert(
      fc.property(fc.array(fc.uint8Array()), chunk, (parts, size) => {
        expect(decode(parts.map((part) => encode(part)).join(''), size)).toEqual(Buffer.concat(parts));
      }),
    );
  });

  it('leaves out PEM armour, the head of a data URL and a BOM', () => {
    expect(decode('-----BEGIN THING-----\r\nSGk=\r\n-----END THING-----\r\n', 3).toString()).toBe('Hi');
    expect(decode('\ufeffdata:text/plain;charset=utf-8;base64,SGk=', 3).toString()).toBe('Hi');
  });

  it.each([
    ['QUJD\nQU*D', '“*” (U+002A) at offset 7'],
    ['QUJDé', '“é” (U+00E9) at offset 4'],
    ['QU\x1bD', '“\\x1B” (U+001B) at offset 2'],
    [bytesOf('QUJD', 0xff), 'the byte FF at offset 4'],
    ['QUJD=', 'at offset 4 stands where no padding belongs'],
    ['QQ===', 'at offset 4 stands where no padding belongs'],
    ['QUJDQ\n', 'at offset 4 is left over'],
  ])('names the fault in %j', (input, message) => {
    expect(() => decode(input)).toThrow(message);
  });
});

describe('recognising', () => {
  const binary = Uint8Array.from({ length: 200 }, (_, index) => (index * index * 31 + index * 7) % 256);

  it.each([
    ['SGVsbG8gd29ybGQh\n', 'Base64'],
    ['Q2Fmw6k', undefined],
    ['Q2Fmw6kgbm9pcg', 'Base64, unpadded'],
    ['SGk=dGhlcmU=', 'Base64, several padded chunks'],
    [encode(binary, { wrap: 76 }), 'Base64, wrapped'],
    [encode(binary, { url: true, pad: false }), 'URL-safe Base64, unpadded'],
    ['data:image/png;base64,iVBORw0KGgo=', 'Base64'],
  ])('%j', (text, expected) => {
    expect(recogniseBase64(text, true)).toBe(expected);
  });

  it.each([
    'Alice\nBartholomew\nCarol\nDave\n',
    'plain words in a sentence',
    'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
    'AbstractSingletonProxyFactoryBeanDefinitionRegistryPostProcessor',
    '/usr/share/doc/example/',
    'name=value\nport=8080\n',
    '12345678',
    'x'.repeat(4000),
  ])('does not take %j for it', (text) => {
    expect(recogniseBase64(text, true)).toBeUndefined();
  });
});
