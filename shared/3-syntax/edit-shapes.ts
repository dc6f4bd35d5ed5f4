// Taking edits apart and putting them together, with each character still linked to its bytes.
import type { TextEdit } from '../1-text/edits/edit-finder';

/** The parts of an edit between the ASCII characters that it leaves as they are. */
export function changedParts(edit: TextEdit, text: string): TextEdit[] {
  if (!edit.widths) return [edit];
  const parts: (TextEdit & { widths: number[] })[] = [];
  let from = edit.from;
  let index = 0;
  for (const character of edit.text) {
    const width = edit.widths[index++];
    if (width !== 1 || character >= '\x80' || character !== text[from]) {
      if (parts.at(-1)?.to !== from) parts.push({ from, to: from, text: '', widths: [], cause: edit.cause });
      const part = parts[parts.length - 1];
      part.to += width;
      part.text += character;
      part.widths.push(width);
    }
    from += width;
  }
  return parts;
}

/** A range of a text with `edits`, which lie in it, made. */
export function editedRange(text: string, [from, to]: [number, number], edits: readonly TextEdit[]): string {
  let edited = '';
  let done = from;
  for (const edit of edits) {
    edited += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return edited + text.slice(done, to);
}

/** One edit that makes `edits`, which lie in the range, and puts the result in quotes. */
export function quotedEdit(text: string, range: [number, number], edits: TextEdit[], quote: string): TextEdit {
  const inside = editedRange(text, range, edits).replaceAll(quote, quote + quote);
  return { from: range[0], to: range[1], text: quote + inside + quote, cause: edits[0].cause };
}

/** The `widths` of that edit. */
export function quotedWidths(text: string, [from, to]: [number, number], edits: TextEdit[], quote: string): number[] {
  const widths = [0];
  const add = (character: string, width: number): void => {
    if (character === quote) widths.push(0);
    widths.push(width);
  };
  let done = from;
  /** The units of text that was removed go to the next character. */
  let removed = 0;
  const copyTo = (end: number): void => {
    for (const character of text.slice(done, end)) {
      add(character, character.length + removed);
      removed = 0;
    }
  };
  for (const edit of edits) {
    copyTo(edit.from);
    removed += edit.to - edit.from;
    for (const character of edit.text) {
      add(character, removed);
      removed = 0;
    }
    done = edit.to;
  }
  copyTo(to);
  return [...widths, removed];
}
