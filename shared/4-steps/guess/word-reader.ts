// Finds the words that hold a mark of loss. The survey and the step both read with this, so they meet the same words.
import { longMarks, opensLongMark } from './marks';
import { LONGEST_WORD, type Position } from './schema';

const OTHER = 1;
const LETTER = 2;
const MARK = 3;
const MAY_OPEN_MARK = 4;

/** How many units on either side of a word can decide what it is. */
const CONTEXT = 4;
/** How far back from the end of a text a place is sought that needs no context. */
const CUT_SEARCH = 1024;

const kinds = new Uint8Array(0x10000);
const WORTH_A_LOOK = /[?\x80-\uffff]/g;

function kindOf(unit: number): number {
  if (kinds[unit]) return kinds[unit];
  const character = String.fromCharCode(unit);
  if (character === '?' || character === '\ufffd') kinds[unit] = MARK;
  else if (opensLongMark(character)) kinds[unit] = MAY_OPEN_MARK;
  // Scripts without spaces have no words to go by.
  else kinds[unit] = unit < 0x2000 && /[\p{L}\p{M}]/u.test(character) ? LETTER : OTHER;
  return kinds[unit];
}

const isAsciiLetter = (unit: number): boolean => (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;
const isLineEnd = (character?: string): boolean => character === undefined || character === '\n' || character === '\r';

export function positionOf(text: string, from: number): Position {
  const last = text[from - 1];
  if (isLineEnd(last)) return 'line';
  if (last !== ' ')
    return '-(_&'.includes(last) || /\p{L}['’]$/u.test(text.slice(Math.max(0, from - 2), from)) ? 'inside' : 'field';
  const before = text[from - 2];
  if (isLineEnd(before) || before === ' ') return 'line';
  if (before === '.' || before === '!') return 'sentence';
  return ':=-*>|"–—'.includes(before) ? 'field' : 'inside';
}

/** Whether the word ends in a `?` where a question could end. */
export function mayEndQuestion(text: string, to: number): boolean {
  return text[to - 1] === '?' && !/^(?:[.:-]|[,;]? \p{Ll})/u.test(text.slice(to, to + 3));
}

/** `page.php?id=`, `<?xml` and `a?b:c` are syntax, and beside a digit stands a sign, as in `20°C` and `5 €`. */
function isLoss(text: string, from: number, to: number, word: string): boolean {
  if (word.includes('?')) {
    const isSyntax = /^(?:[=>]|:[^\s])/.test(text.slice(to, to + 2)) || /[/.\\$<%]/.test(text[from - 1] ?? '');
    if (isSyntax || !/[^?]/.test(word)) return false;
  }
  const touchesNumber = isDigit(text.charCodeAt(from - 1)) || isDigit(text.charCodeAt(to));
  if (touchesNumber) return word.length > 7 || /[a-z].*[a-z].*[a-z]/i.test(word);
  const followsNumber = text[from - 1] === ' ' && isDigit(text.charCodeAt(from - 2));
  return !followsNumber || /[a-z]/i.test(word) || /^ [\p{L}\d]/u.test(text.slice(to, to + 2));
}

export interface WordVisitor {
  damaged(word: string, from: number, to: number): void;
  /** For whole words with a letter beyond ASCII. */
  intact?(word: string, from: number): void;
}

/** Visits the words from `start` to `end`, neither of which is inside a word. */
export function readWords(text: string, visitor: WordVisitor, start = 0, end = text.length): void {
  const long = longMarks();
  for (let to = start; to < end; ) {
    WORTH_A_LOOK.lastIndex = to;
    if (!WORTH_A_LOOK.test(text) || WORTH_A_LOOK.lastIndex > end) return;
    const found = WORTH_A_LOOK.lastIndex - 1;
    let from = found;
    while (from > to && isAsciiLetter(text.charCodeAt(from - 1))) from--;
    let marks = 0;
    for (to = found; to < end; to++) {
      const kind = kindOf(text.charCodeAt(to));
      if (kind === OTHER) break;
      if (kind === MARK) marks++;
      if (kind !== MAY_OPEN_MARK) continue;
      long.lastIndex = to;
      if (long.test(text)) [to, marks] = [long.lastIndex - 1, marks + 1];
      else if (!/\p{L}/u.test(text[to])) break;
    }
    if (to === found) to++;
    else if (to - from >= LONGEST_WORD) continue;
    else if (marks === 0) visitor.intact?.(text.slice(from, to), from);
    else {
      let word = text.slice(from, to);
      // A mark by itself after a full stop or a comma is a closing quote, and so another word than one between spaces.
      const closes = from === found && from > start && '.,!'.includes(text[from - 1]) && !/[a-z?]/i.test(word);
      if (closes) word = text[--from] + word;
      if (isLoss(text, from, to, word)) visitor.damaged(word, from, to);
    }
  }
}

/** Whether the words on each side are read the same without the other side. */
function needsNoContext(text: string, at: number): boolean {
  const around = text.slice(Math.max(0, at - CONTEXT), at + CONTEXT);
  return ' ,;\t">'.includes(text[at - 1]) && /^[^?\x80-\uffff]*$/.test(around);
}

/** Feeds streaming text to `readWords`. The words that it visits do not depend on how the text is cut. */
export class WordStream {
  /** The end of what is settled. */
  private before = '';

  /** `read` gets the text with some of what came before it, and the range to read. Returns how much is settled. */
  take(more: string, final: boolean, read: (text: string, start: number, end: number) => void): number {
    const start = this.before.length;
    const text = this.before + more;
    const end = final ? text.length : settledEnd(text, start);
    read(text, start, end);
    this.before = text.slice(Math.max(0, end - CONTEXT), end);
    return end - start;
  }
}

function settledEnd(text: string, start: number): number {
  const lineEnd = Math.max(start, text.lastIndexOf('\n') + 1, text.lastIndexOf('\r') + 1);
  if (text.length - lineEnd < CUT_SEARCH) return lineEnd;
  const latest = text.length - 2 * CONTEXT;
  const earliest = text.length - CUT_SEARCH + CONTEXT;
  for (let at = latest; at > earliest; at--) if (needsNoContext(text, at)) return at;
  // Any place between words will do for one reader, which keeps the context.
  for (let at = latest; at > earliest; at--) {
    const unit = text.charCodeAt(at - 1);
    if (unit < 0x80 && kindOf(unit) === OTHER && !'.,!'.includes(text[at - 1])) return at;
  }
  return latest;
}
