import type { ByteRange } from '../../shared/1-text/byte-source';
import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { continuesAt, endsLine } from '../../shared/7-analysis/findings/walk-text';
import type { View } from '../../shared/9-protocol/inspect';
import { characterAt, indexHolding } from '../panes/characters';
import { findingTypeAt, overlapping } from '../panes/page';

/** What is under the cursor. */
export interface CursorFacts extends ByteRange {
  bytes: Uint8Array;
  line?: number;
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

export function cursorFacts(view: View, offset: number): CursorFacts {
  const character = characterAt(view.text, offset);
  const index = indexHolding(view.text, offset);
  const { start, end } = character ?? {
    start: view.text.ends[index - 1] ?? view.start,
    end: view.text.starts[index] ?? view.end,
  };
  const line = lineAt(view, index);
  if (offset >= view.size)
    return { start: offset, end: offset, bytes: new Uint8Array(), line, kind: 'end', changed: false };

  const codePoint = character?.text.codePointAt(0);
  const bytes = view.bytes.subarray(start - view.start, end - view.start);
  const changed = overlapping(view.changed, { start, end }).length > 0;
  const facts = { start, end, bytes, line, finding: findingTypeAt(view, offset), changed };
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
