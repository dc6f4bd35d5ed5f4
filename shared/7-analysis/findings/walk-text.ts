import { CHARACTER_TYPES, characterTypeTable } from '../../1-text/character-types';
import { isInvalidMarker, opensInvalidSequence } from '../../1-text/invalid-bytes';
import type { Counter } from './counts';

/** Told of each thing found, in order, by the units of the text that it covers. */
export type UnitVisitor = (counter: Counter, from: number, to: number) => void;

const LF = 0x0a;
const CR = 0x0d;
const NEL = 0x85;

let characterTypes: Uint8Array | undefined;

function isMarkerAt(text: string, index: number): boolean {
  const before = text.charCodeAt(index - 1);
  return isInvalidMarker(text.charCodeAt(index)) && !(before >= 0xd800 && before <= 0xdbff);
}

/** Whether the unit belongs to the one before it: as the LF of a CR LF, or a further byte of an invalid sequence. */
export function continuesAt(text: string, index: number): boolean {
  if (text.charCodeAt(index) === LF) return text.charCodeAt(index - 1) === CR;
  return isMarkerAt(text, index) && !opensInvalidSequence(text.charCodeAt(index)) && isMarkerAt(text, index - 1);
}

export function endsLine(unit: number, nelEndsLine: boolean): boolean {
  return unit === LF || unit === CR || (unit === NEL && nelEndsLine);
}

/** Visits the line ends, invalid sequences and notable characters that start from `from` to `to`. */
export function walkText(text: string, from: number, to: number, nelEndsLine: boolean, visit: UnitVisitor): void {
  characterTypes ??= characterTypeTable();
  for (let index = from; index < to; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x20 && unit < 0x7f) continue;
    if (endsLine(unit, nelEndsLine)) {
      if (unit === CR && text.charCodeAt(index + 1) === LF) visit('crlf', index, index + 2);
      else if (!continuesAt(text, index)) visit(unit === LF ? 'lf' : unit === CR ? 'cr' : 'nel', index, index + 1);
    } else if (characterTypes[unit] > 0) visit(CHARACTER_TYPES[characterTypes[unit] - 1], index, index + 1);
    else if (isInvalidMarker(unit) && isMarkerAt(text, index) && !continuesAt(text, index)) {
      let end = index + 1;
      while (continuesAt(text, end)) end++;
      visit('invalid', index, end);
    }
  }
}
