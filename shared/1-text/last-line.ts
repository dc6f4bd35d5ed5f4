import { countCodePoints } from './caret';
import { INVALID_SEQUENCES } from './invalid-bytes';

/** How many characters follow the last line end of a text, and whether it has one. An invalid sequence is one. */
export function lastLineOf(text: string, nelEndsLine: boolean): { characters: number; isWhole: boolean } {
  const start = 1 + Math.max(...Array.from(nelEndsLine ? '\n\r\u0085' : '\n\r', (end) => text.lastIndexOf(end)));
  return { characters: countCodePoints(text.slice(start).replace(INVALID_SEQUENCES, '?')), isWhole: start > 0 };
}
