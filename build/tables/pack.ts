import { unpackPairs } from '../../shared/2-codecs/base/packed-table';
import type { Mapping } from './sources';

/** The form that shared/2-codecs/base/packed-table.ts reads. */
export function pack(mapping: Mapping): string {
  const words: number[] = [];
  let countAt = 0;
  let next = -1;
  for (const [code, text] of [...mapping].sort(([a], [b]) => a - b)) {
    if (text.length === 2) {
      words.push(code, 0, text.charCodeAt(0), text.charCodeAt(1));
      continue;
    }
    if (code !== next) countAt = words.push(code, 0) - 1;
    words.push(text.charCodeAt(0));
    words[countAt]++;
    next = code + 1;
  }
  return Buffer.from(Uint16Array.from(words).buffer).toString('base64');
}

/** The lower half of a set that agrees with ASCII is left out. */
export function packSingleByte(mapping: Mapping, asciiCompatible: boolean): string {
  return pack(asciiCompatible ? new Map([...mapping].filter(([byte]) => byte >= 0x80)) : mapping);
}

/** The same table of two-byte codes with its gaps filled in, since one run loads faster than thousands. */
export function inOneRun(packed: string): string {
  const pairs = unpackPairs(packed);
  const [first, last] = [pairs.findIndex(Boolean), pairs.findLastIndex(Boolean)];
  const run = pairs.subarray(first, last + 1);
  const twoUnits = Array.from(run).flatMap((units, at) => (units > 0xffff ? [first + at, 0, units >>> 16, units] : []));
  return Buffer.from(Uint16Array.from([first, run.length, ...run, ...twoUnits]).buffer).toString('base64');
}
