import { Buffer } from 'node:buffer';
import type { Scanner } from '../base/scanner';

export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
export const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

export function utf16Scanner(littleEndian: boolean): Scanner {
  const high = littleEndian ? 1 : 0;
  const unitAt = (bytes: Uint8Array, at: number): number => (bytes[at + high] << 8) | bytes[at + 1 - high];
  return {
    scan(bytes, final, sink) {
      const { length } = bytes;
      let at = 0;
      for (; at + 2 <= length; at += 2) {
        const unit = unitAt(bytes, at);
        if ((unit & 0xf800) !== 0xd800) sink.unit(unit, at, at + 2);
        else if (isHighSurrogate(unit) && at + 4 > length) break;
        else if (isHighSurrogate(unit) && isLowSurrogate(unitAt(bytes, at + 2))) {
          sink.unit(unit, at, at + 4);
          sink.unit(unitAt(bytes, at + 2), at, at + 4);
          at += 2;
        } else sink.invalid(bytes, at, at + 2);
      }
      if (!final) return at;
      sink.invalid(bytes, at, length);
      return length;
    },
    anchor(bytes, position) {
      const end = bytes.length - ((position + bytes.length) % 2);
      if (end < 2) return undefined;
      return { offset: isHighSurrogate(unitAt(bytes, end - 2)) ? end - 2 : end, state: 0 };
    },
  };
}

export function utf32Scanner(littleEndian: boolean): Scanner {
  return {
    scan(bytes, final, sink) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      let at = 0;
      for (; at + 4 <= bytes.length; at += 4) {
        const codePoint = view.getUint32(at, littleEndian);
        if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) sink.invalid(bytes, at, at + 4);
        else sink.codePoint(codePoint, at, at + 4);
      }
      if (!final) return at;
      sink.invalid(bytes, at, bytes.length);
      return bytes.length;
    },
    anchor(bytes, position) {
      const offset = bytes.length - ((position + bytes.length) % 4);
      return offset < 0 ? undefined : { offset, state: 0 };
    },
  };
}

export function writeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(2 * text.length);
  bytes.write(text, 'utf16le');
  if (!littleEndian) bytes.swap16();
  return new Uint8Array(bytes.buffer, 0, bytes.length);
}

export function writeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * text.length));
  let length = 0;
  for (let index = 0; index < text.length; index++, length += 4) {
    const codePoint = text.codePointAt(index) as number;
    view.setUint32(length, codePoint, littleEndian);
    if (codePoint > 0xffff) index++;
  }
  return new Uint8Array(view.buffer, 0, length);
}
