// What stands in a text where a letter was lost.
import { once } from '../../1-text/once';
import { GARBLED_REPLACEMENTS } from '../mojibake/gate/garbled-replacements';

/** The first two bytes of a quote or a Vietnamese letter, read as Windows-1252, before the mark of the third. */
const LONG_REMNANTS = ['â€', 'á»', 'áº'];

const REMNANTS = [...LONG_REMNANTS, 'Ã', 'Ä', 'Å'];

/** U+FFFD as it looks in single-byte encodings. The double-byte ones do not keep count of the letters. */
export const garbledMarks = once(() =>
  GARBLED_REPLACEMENTS.map(([looks]) => looks).filter((looks) => looks < '\u3000'),
);

/** The marks that take several characters, not all of them letters. It is sticky. */
export const longMarks = once(
  () => new RegExp(`${garbledMarks().join('|')}|(?:${LONG_REMNANTS.join('|')})[?\ufffd]`, 'y'),
);

export function opensLongMark(character: string): boolean {
  return [...garbledMarks(), ...LONG_REMNANTS].some((mark) => mark[0] === character);
}

/** Splits a word: its runs of marks have the odd indices. */
export const markRuns = once(
  () => new RegExp(`((?:${garbledMarks().join('|')}|(?:${REMNANTS.join('|')})?[?\ufffd])+)`),
);

/** Whether this is one garbled character whose last byte is lost. */
export function isRemnant(text: string): boolean {
  return /[?\ufffd]$/.test(text) && REMNANTS.includes(text.slice(0, -1));
}

export function withCapital(word: string): string {
  return word[0] === 'ß' ? word : word.charAt(0).toUpperCase() + word.slice(1);
}
