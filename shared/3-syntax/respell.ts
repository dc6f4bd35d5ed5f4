// The edits of one stretch of text, as its format needs them.
import type { TextEdit } from '../1-text/edits/edit-finder';
import { changedParts, quotedEdit, quotedWidths } from './edit-shapes';
import type { LazyLexer } from './lazy-lexer';
import type { Encounter } from './structure';
import { type Cursor, cursorOn, type Syntax } from './syntax';

/** The `cause` of an edit that stands for the format's own escape of the character that it replaces. */
export const AS_ESCAPE = 'escape';

export const NEIGHBOURS = 2;
const LONGEST_ESCAPE = 12;

function delimitersIn({ delimiters }: Syntax, text: string, from = 0, to: number = text.length): string {
  let found = '';
  for (let at = from; at < to; at++) if (delimiters.includes(text[at])) found += text[at];
  return found;
}

/** Whether the edit keeps the structure wherever it stands. */
function isHarmless(syntax: Syntax, edit: TextEdit, text: string): boolean {
  if (edit.cause === AS_ESCAPE && syntax.escape) return syntax.escapesAnywhere === true;
  // The BOM of a joined file, or the NUL of misread UTF-16, hides the syntax after it, which its removal brings back.
  const isPadding =
    (text[edit.from] === '\ufeff' || text[edit.from] === '\0') && !syntax.delimiters.includes(text[edit.from]);
  if (isPadding && edit.text === '' && edit.to === edit.from + 1) return true;
  // A letter may be the end of an escape, as the n of \n is.
  if (text[edit.from] > ' ' && text[edit.from] < '\x7f') return false;
  return !syntax.delicate.test(edit.text) && delimitersIn(syntax, text, edit.from, edit.to) === '';
}

export class Respelling {
  readonly edits: TextEdit[] = [];
  private readonly queue: TextEdit[] = [];
  private next = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly lexer: LazyLexer,
    private readonly text: string,
    /** The last characters that were written before this text. */
    private readonly earlier: string,
    private readonly note: (encounter: Encounter, edit: TextEdit) => void,
    /** Nobody will ask which bytes a character of the result came from. */
    private readonly isUnlinked = false,
  ) {}

  ofLineEnds(edits: TextEdit[]): void {
    for (const edit of edits) {
      if (this.syntax.keepsLineEnd?.(this.lexer.at(edit.from))) this.note('kept', edit);
      else this.edits.push(edit);
    }
  }

  ofText(edits: TextEdit[]): void {
    const { syntax, text } = this;
    for (const edit of edits) {
      if (!edit.widths || isHarmless(syntax, edit, text)) this.queue.push(edit);
      else for (const part of changedParts(edit, text)) this.queue.push(part);
    }
    while (this.next < this.queue.length) {
      const edit = this.queue[this.next++];
      if (isHarmless(syntax, edit, text)) this.edits.push(edit);
      else if (!this.respell(edit)) this.note('withheld', edit);
    }
  }

  /** The last characters before a place, with the edits so far made. */
  writtenBefore(index: number): string {
    const untouchedFrom = this.edits.length > 0 ? this.edits[this.edits.length - 1].to : 0;
    if (index - NEIGHBOURS >= untouchedFrom) return this.text.slice(index - NEIGHBOURS, index);
    let written = '';
    let end = index;
    for (let last = this.edits.length - 1; written.length < NEIGHBOURS; last--) {
      const edit: TextEdit | undefined = this.edits[last];
      written =
        (edit?.text ?? this.earlier) + this.text.slice(Math.max(edit?.to ?? 0, end - NEIGHBOURS), end) + written;
      if (!edit) break;
      end = edit.from;
    }
    return written.slice(-NEIGHBOURS);
  }

  private respell(edit: TextEdit): boolean {
    const { syntax, text } = this;
    const { from, cause } = edit;
    const state = this.lexer.at(from);
    const to = this.endWithinValue(edit, state);
    if (to === undefined) return false;
    const neighbours = { before: this.writtenBefore(from), after: text.slice(to, to + NEIGHBOURS) };
    const spelled =
      cause === AS_ESCAPE && syntax.escape
        ? syntax.escape(text.slice(from, to), state)
        : syntax.spell(edit.text, state, neighbours);
    if (spelled === undefined) return this.quoteAround(edit, state);
    if (spelled === edit.text && to === edit.to) this.edits.push(edit);
    else if (spelled !== text.slice(from, to)) {
      this.edits.push({ from, to, text: spelled, cause });
      this.note('respelled', edit);
    }
    return true;
  }

  /**
   * Undefined if the edit would swallow syntax. Garbled text can end in a `\` or a quote, which was then escaped like
   * any other, so both halves go.
   */
  private endWithinValue({ from, to }: TextEdit, state: Cursor): number | undefined {
    const { syntax, text } = this;
    if (delimitersIn(syntax, text, from, to) === '') return to;
    const cursor = { ...cursorOn(text, state), at: from, end: to };
    while (cursor.at < to) {
      const start = cursor.at;
      const role = syntax.next(cursor);
      if (role !== 'value' && role !== 'comment' && delimitersIn(syntax, text, start, cursor.at) !== '')
        return undefined;
    }
    const escapes = syntax.escapesIn(state);
    for (const { 0: found, index } of escapes ? text.slice(from, to + LONGEST_ESCAPE).matchAll(escapes) : []) {
      if (from + index >= to || from + index + found.length <= to) continue;
      return found === text[to].repeat(2) && this.queue[this.next]?.from !== to ? to + 1 : undefined;
    }
    return to;
  }

  private quoteAround(edit: TextEdit, state: Cursor): boolean {
    const { quoting } = this.syntax;
    const range = quoting?.rangeAround(this.text, edit.from, state);
    if (!quoting || !range) return false;
    const [from, to] = range;
    let first = this.edits.length;
    while (first > 0 && this.edits[first - 1].to > from) first--;
    let end = this.next;
    while (end < this.queue.length && this.queue[end].from < to) end++;
    let inside = [edit];
    for (let index = this.next; index < end; index++) inside.push(this.queue[index]);
    if ((first < this.edits.length ? this.edits[first] : edit).from < from || inside[inside.length - 1].to > to)
      return false;
    if (first < this.edits.length) inside = this.edits.splice(first).concat(inside);
    const quoted = quotedEdit(this.text, range, inside, quoting.quote);
    if (!this.isUnlinked) quoted.widths = quotedWidths(this.text, range, inside, quoting.quote);
    this.edits.push(quoted);
    this.next = end;
    this.note('respelled', edit);
    return true;
  }
}
