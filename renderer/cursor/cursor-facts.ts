import type { ByteRange } from '../../shared/1-text/byte-source';
import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import { lastLineOf } from '../../shared/1-text/last-line';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { continuesAt, endsLine } from '../../shared/7-analysis/findings/walk-text';
import type { View } from '../../shared/9-protocol/inspect';
import { type Character, characterAt } from '../panes/characters';
import { findingTypeAt, overlapping } from '../panes/page';
import { selectedUnits, spanOf } from '../state/text-selection';
import { wholeCharacters } from '../typing/whole-characters';

/** What is under the cursor. */
export interface CursorFacts extends ByteRange {
  bytes: Uint8Array;
  line?: number;
  /** In characters, from 1. Absent while the start of a long line is being looked for. */
  column?: number;
  /** `silent` bytes make no text: a BOM, a shift sequence, or what a step removed. */
  kind: 'character' | 'invalid' | 'silent' | 'end';
  /** Of a character. */
  codePoint?: number;
  finding?: FindingType;
  changed: boolean;
}

function lineAt({ line, text, nelEndsLine }: View, index: number): number | undefined {
  let count = 0;
  for (let at = 0; at < index; at++) {
    if (endsLine(text.text.charCodeAt(at), nelEndsLine) && !continuesAt(text.text, at + 1)) count++;
  }
  return line && line + count;
}

function columnAt({ text, startsLine, nelEndsLine }: View, index: number, before?: number): number | undefined {
  const { characters, isWhole } = lastLineOf(text.text.slice(0, index), nelEndsLine);
  const earlier = isWhole || startsLine ? 0 : before;
  return earlier === undefined ? undefined : earlier + characters + 1;
}

/** A caret in the text stands before one character, also where several share their bytes or have none. */
function characterAfter({ text: { text, starts, ends } }: View, index: number): Character | undefined {
  const { to } = wholeCharacters(text, { from: index, to: index }, 'after');
  return index < to ? { index, start: starts[index], end: ends[to - 1], text: text.slice(index, to) } : undefined;
}

/** `before` is how many characters the view's first line has before the view. */
export function cursorFacts(view: View, selection: ByteRange, before?: number): CursorFacts {
  const offset = selection.start;
  const index = selectedUnits(view.text, selection).from;
  const character = spanOf(selection) ? characterAfter(view, index) : characterAt(view.text, offset);
  const { start, end } = character ?? {
    start: view.text.ends[index - 1] ?? view.start,
    end: view.text.starts[index] ?? view.end,
  };
  const place = { line: lineAt(view, index), column: columnAt(view, index, before) };
  if (offset >= view.size && !character)
    return { start: offset, end: offset, bytes: new Uint8Array(), ...place, kind: 'end', changed: false };

  const codePoint = character?.text.codePointAt(0);
  const bytes = view.bytes.subarray(start - view.start, end - view.start);
  const changed = start === end || overlapping(view.changed, { start, end }).length > 0;
  const facts = {
    start,
    end,
    bytes,
    ...place,
    finding: start < end ? findingTypeAt(view, offset) : undefined,
    changed,
  };
  if (codePoint === undefined) return { ...facts, kind: 'silent' };
  return isInvalidMarker(codePoint) ? { ...facts, kind: 'invalid' } : { ...facts, kind: 'character', codePoint };
}

/** The name of what is not a character. */
export function nameOfBytes({ kind, bytes, changed }: CursorFacts): string {
  if (kind === 'end') return 'End of the file';
  if (kind === 'invalid') return 'Invalid in this encoding';
  if (changed) return 'Removed by a fix';
  return bytes.some((byte) => byte > 0x7f) ? 'Byte order mark' : 'Escape sequence';
}
