import { Buffer } from 'node:buffer';

/** One number for the text of one code: a UTF-16 unit, or two of them with the first in the high half. */
export function packUnits(first: number, second: number): number {
  return first * 0x10000 + second;
}

/**
 * Copies a generated table into `table`, by code. The data is 16-bit words, or their Base64: runs of (first code, count,
 * units), where a count of 0 stands for one code with two units. Runs are copied whole, so loading takes no time.
 */
export function unpackInto<Table extends Uint16Array | Uint32Array>(table: Table, data: Uint8Array | string): Table {
  const given = typeof data === 'string' ? Buffer.from(data, 'base64') : data;
  const bytes = given.byteOffset % 2 === 0 ? given : new Uint8Array(given);
  const words = new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
  for (let at = 0; at < words.length; ) {
    const code = words[at++];
    const count = words[at++];
    if (count === 0) table[code] = packUnits(words[at++], words[at++]);
    else table.set(words.subarray(at, at + count), code);
    at += count;
  }
  return table;
}

/** A table of two-byte codes; 0 where there is no character. */
export function unpackPairs(data: Uint8Array | string): Uint32Array {
  return unpackInto(new Uint32Array(0x10000), data);
}
