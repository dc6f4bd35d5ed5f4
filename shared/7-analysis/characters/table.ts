// What the character tables hand to the window and the command line. This module loads no data.

import { codePointLabel, counted } from '../../1-text/notation';
import { encodingTitle } from '../../2-codecs/base/catalogue';

export type Order = 'bytes' | 'unicode';

/** A character of a set. */
export interface Listed {
  /** One code point, or a few that share a code. */
  text: string;
  name: string;
  /** Each way in which the set spells it, as hex: `81 E6`. A stateful set's shift comes first. */
  codes: string[];
}

/** One code or one character, as each of two sets has it. */
export interface Difference {
  first?: Listed;
  second?: Listed;
}

export interface Comparison {
  differences: Difference[];
  /** How many characters have the same bytes in both sets. */
  same: number;
  onlyInFirst: number;
  onlyInSecond: number;
}

export interface TableQuery {
  encoding: string;
  order: Order;
  /** Words of a name, a character, or a code point. */
  search?: string;
  /** Lists only the differences from this set. */
  against?: string;
  /** Of a set that has all of Unicode, leaves out the code points that are unassigned or for private use. */
  assignedOnly?: boolean;
}

/** `U+00CA U+0304` */
export function codePointsLabel(text: string): string {
  return Array.from(text, (character) => codePointLabel(character.codePointAt(0) as number)).join(' ');
}

export interface TablePage {
  /** Of the whole set. */
  characters: number;
  pages: { title: string; sample: string[] }[];
  /** A cell's place is its last byte, or the end of its code point; otherwise the cells just follow each other. */
  placed: boolean;
  /** 256 of them, row by row. */
  cells: (Listed | undefined)[];
}

/** `218 characters have the same bytes in both; 27 are only in …` */
export function describeComparison(comparison: Omit<Comparison, 'differences'>, first: string, second: string): string {
  const { same, onlyInFirst, onlyInSecond } = comparison;
  return (
    `${counted(same, 'character has', 'characters have')} the same bytes in both. ` +
    `${counted(onlyInFirst, 'is', 'are')} only in ${encodingTitle(first)}, and ${counted(onlyInSecond, 'is', 'are')} only in ${encodingTitle(second)}.`
  );
}
