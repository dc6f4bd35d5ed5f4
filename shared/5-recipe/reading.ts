import { encodingTitle } from '../2-codecs/base/catalogue';
import type { MixedSet, Reading } from './recipe';

export function isMixed({ mixedWith, regions }: Reading): boolean {
  return mixedWith !== undefined || regions.length > 0;
}

/** One name is short for UTF-8 and that set. */
export function setsOf(mixedWith: Reading['mixedWith']): MixedSet[] {
  return typeof mixedWith === 'string' ? [{ encoding: 'utf-8' }, { encoding: mixedWith }] : (mixedWith ?? []);
}

/** The encodings that read some part, the main one first. */
export function encodingsOf({ encoding, mixedWith, regions }: Reading): string[] {
  const mixed = setsOf(mixedWith).map((set) => set.readAs ?? set.encoding);
  return [...new Set([encoding, ...mixed, ...regions.map((region) => region.encoding)])];
}

/** `UTF-8`, or `UTF-8 + Windows-1252` for a mixed file. In a sentence, the names are joined by ` and `. */
export function readingTitle(reading: Reading, joiner: ' + ' | ' and ' = ' + '): string {
  return encodingsOf(reading).map(encodingTitle).join(joiner);
}
