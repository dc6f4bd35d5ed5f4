import type { Detection } from './detection';

/**
 * The encoding of the Latin characters that a font draws as Hindi. They make no words in any language, so of what
 * detection says only a sure Unicode form is believed.
 */
export function storedAs({ reading, content, certainty, rescue, bom }: Detection): string {
  const isSure = bom || (content === 'text' && certainty !== 'close-call' && !rescue && !reading.mixedWith);
  return isSure && /^utf-(8|16|32)/.test(reading.encoding) ? reading.encoding : 'windows-1252';
}
