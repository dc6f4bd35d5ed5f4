import { encodingTitle } from '../2-codecs/base/catalogue';
import type { Reading } from './recipe';

export function isMixed({ mixedWith, regions }: Reading): boolean {
  return mixedWith !== undefined || regions.length > 0;
}

export function encodingsOf({ encoding, mixedWith, regions }: Reading): string[] {
  return [...new Set([encoding, mixedWith ?? encoding, ...regions.map((region) => region.encoding)])];
}

/** `UTF-8`, or `UTF-8 + Windows-1252` for a mixed file. In a sentence, the names are joined by ` and `. */
export function readingTitle(reading: Reading, joiner: ' + ' | ' and ' = ' + '): string {
  return encodingsOf(reading).map(encodingTitle).join(joiner);
}
