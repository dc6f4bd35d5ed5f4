// Which characters a file uses. This module loads no data; count-usage.ts does the counting.
import { counted } from '../../1-text/notation';
import { codePointsLabel } from './table';

/** The places where a letter stands in a word of another script. */
export interface Stray {
  count: number;
  firstOffset: number;
  /** The first such word, its script, and that script's own letter. */
  word: string;
  script: string;
  twin: string;
}

export interface UsedCharacter {
  text: string;
  name: string;
  count: number;
  firstOffset: number;
  looksLike: string[];
  stray?: Stray;
}

export interface Usage {
  /** In the order of their code points. */
  characters: UsedCharacter[];
  /** Malformed sequences, which are no characters and count for no encoding. */
  invalid: number;
  /** The encodings that can hold every character so that it reads back the same. */
  encodings: string[];
}

const labelled = (text: string): string => `${text} (${codePointsLabel(text)})`;

/** What is worth pointing out about a character, or ''. It quotes the file, so a terminal needs it `printable`. */
export function describeLookAlikes({ looksLike, stray }: UsedCharacter): string {
  if (!stray) return looksLike.length > 0 ? `Looks like ${looksLike.map(labelled).join(', ')}` : '';
  const times = stray.count > 1 ? `, ${counted(stray.count, 'time')} in such words` : '';
  return `Stands for ${labelled(stray.twin)} in the ${stray.script} word “${stray.word}”${times}`;
}

/** `1,200 characters, 43 different.` */
export function describeUsage({ characters, invalid }: Usage): string {
  const total = characters.reduce((sum, { count }) => sum + count, 0);
  const leftOut = invalid > 0 ? ` Not counted: ${counted(invalid, 'invalid sequence')}.` : '';
  return `${counted(total, 'character')}, ${counted(characters.length, 'different', 'different')}.${leftOut}`;
}
