// A legacy font draws Devanagari in the places of Latin characters, in the order in which the pieces stand on paper.
import { findEncoding } from '../base/catalogue';

export const FONT_NAMES = ['krutidev', 'shusha'] as const;
export type FontName = (typeof FONT_NAMES)[number];

/** In a glyph's text: the hook over a syllable, which is an r that is spoken before it. */
export const REPH = 'R';

export interface Font {
  /** By Windows-1252 character. A letter with a virama is a half form, which a following ा completes. */
  glyphs: Readonly<Record<string, string>>;
  /** What a sign stands for where there is no syllable for it to belong to. */
  alone: Readonly<Record<string, string>>;
}

/** The font that an encoding's label names, if it names one. */
export function fontNamed(label: string | undefined): FontName | undefined {
  const name = label && findEncoding(label)?.name;
  return FONT_NAMES.find((known) => known === name);
}

/** Reads entries of one key character and its text, with spaces between them. */
export function glyphTable(...rows: string[]): Record<string, string> {
  return Object.fromEntries(rows.flatMap((row) => row.split(' ')).map((entry) => [entry[0], entry.slice(1)]));
}
