import type { ByteRange } from '../../shared/1-text/byte-source';
import { CHARACTER_TYPES, characterTypeTable } from '../../shared/1-text/character-types';
import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { MARKS, type Mark, markOf } from '../../shared/7-analysis/findings/marks';
import type { View } from '../../shared/9-protocol/inspect';

let characterTypes: Uint8Array | undefined;

/** The type of finding that a character is wherever it stands. */
export function typeOfCharacter(codePoint: number, { nelEndsLine }: View): FindingType | undefined {
  characterTypes ??= characterTypeTable();
  if (isInvalidMarker(codePoint)) return 'invalid';
  if (codePoint === 0x85 && nelEndsLine) return undefined;
  return CHARACTER_TYPES[(characterTypes[codePoint] ?? 0) - 1];
}

/** The mark of each byte of a view. A view lists only so many findings, so single characters are judged here. */
export function markBytes(view: View, edited: readonly ByteRange[], skipControls: boolean): (Mark | undefined)[] {
  const marks = new Array<Mark | undefined>(view.bytes.length).fill(undefined);
  const mark = (start: number, end: number, kind: Mark): void => {
    for (let at = Math.max(0, start - view.start); at < Math.min(marks.length, end - view.start); at++) {
      const old = marks[at];
      if (!old || MARKS.indexOf(old) < MARKS.indexOf(kind)) marks[at] = kind;
    }
  };
  const isMarked = (type: FindingType): boolean => !skipControls || (type !== 'nul' && type !== 'control');
  const { text, starts, ends } = view.text;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0;
    const type = typeOfCharacter(codePoint, view);
    if (type && isMarked(type)) mark(starts[index], ends[index], markOf(type));
    if (codePoint > 0xffff) index++;
  }
  for (const { type, offset, length } of view.findings) if (isMarked(type)) mark(offset, offset + length, markOf(type));
  for (const { start, end } of [...view.changed, ...edited]) mark(start, end, 'changed');
  for (const { start, end } of view.guessed) mark(start, end, 'guessed');
  return marks;
}
