// What every format's module provides. A lexer's state never depends on the text ahead, so it can stop anywhere.

/** All that a lexer knows at a place between two characters. */
export interface SyntaxState {
  /** Only the lexer understands it. */
  mode: number;
  /** How many records have ended: rows of a table, lines of JSON Lines, statements, cards. */
  record: number;
  /** In a table, how many cells of the row have ended. Other lexers keep what they like here. */
  field: number;
  /** A few ASCII characters of an unfinished word or escape. */
  memo: string;
}

export const SYNTAX_START: Readonly<SyntaxState> = { mode: 0, record: 0, field: 0, memo: '' };

/** A value is what a program takes as text: a cell, a string, markup text, an attribute. Its escapes are part of it. */
export type Role = 'value' | 'comment' | 'syntax' | 'malformed';

/** A lexer at work on `text`, which it reads from `at` up to `end`. */
export interface Cursor extends SyntaxState {
  text: string;
  at: number;
  end: number;
}

/** The few characters on either side of a change. */
export interface Neighbours {
  before: string;
  after: string;
}

export interface Syntax {
  /**
   * Moves the cursor over one span, which is not empty, and gives its role. Spans of one role can follow each other.
   * The role of a quote that may be doubled depends on the character after it, even beyond `end`.
   */
  next(cursor: Cursor): Role;
  /** Moves the cursor quickly over any number of whole values that are sound and hold no line end. */
  skim?(cursor: Cursor): void;
  /** The characters that can end a value or start an escape. */
  delimiters: string;
  /** Matches text that is spelled differently, or cannot stand, in some place. No other text needs a lexer. */
  delicate: RegExp;
  /** How `text` is spelled at this place. Undefined if no spelling is sure to keep the structure. */
  spell(text: string, state: SyntaxState, neighbours: Neighbours): string | undefined;
  /** The range around `at` that could be put in quotes, where `spell` has no answer. */
  quoting?: { quote: string; rangeAround(text: string, at: number, state: SyntaxState): [number, number] | undefined };
  /** The format's own escape for a character. With `state`, it is the one for that place, if there is any. */
  escape?(character: string, state?: SyntaxState): string | undefined;
  /** `escape` is the same in every place. */
  escapesAnywhere?: boolean;
  /** Matches each escape in a value at this place. It is global. */
  escapesIn(state: SyntaxState): RegExp | undefined;
  /** A line end at this place is part of a value, and not the file's own. */
  keepsLineEnd?(state: SyntaxState): boolean;
  /** The value that starts here, and has `after` after it, is meant for the program alone: a key, an attribute. */
  isName?(state: SyntaxState, after: string): boolean;
  /** What is left open if the file ends here, as in “a string”. */
  unclosed(state: SyntaxState): string | undefined;
  /** Whether changes on the two sides of the place after this character are spelled without regard to each other. */
  standsApart?(unit: number): boolean;
  /** The modes, besides the first, that a line in the middle of a file is likely to start in. */
  likelyModes?: readonly number[];
}

export function cursorOn(text: string, { mode, record, field, memo }: SyntaxState = SYNTAX_START): Cursor {
  return { mode, record, field, memo, text, at: 0, end: text.length };
}

export function stateOf({ mode, record, field, memo }: SyntaxState): SyntaxState {
  return { mode, record, field, memo };
}

export function lexTo(syntax: Syntax, cursor: Cursor, end: number): void {
  cursor.end = end;
  while (cursor.at < end) {
    syntax.skim?.(cursor);
    if (cursor.at < end) syntax.next(cursor);
  }
}

/** The state after a text. */
export function stateAfter(syntax: Syntax, text: string, state?: SyntaxState): SyntaxState {
  const cursor = cursorOn(text, state);
  lexTo(syntax, cursor, text.length);
  return stateOf(cursor);
}

/** Whether a text can be taken in two parts that meet after this character, with the same result. */
export function standsApart(syntax: Syntax, unit: number): boolean {
  if (unit === 0x0a) return true;
  if (syntax.standsApart) return syntax.standsApart(unit);
  return unit === 0x20 || (unit < 0x80 && /\w/.test(String.fromCharCode(unit)));
}
