import { FIRST_SCRATCH, SECOND_SCRATCH } from './memory';
import { lineEnd, lineStart, ODD, scan, unknownUnit } from './scan';
import { copyBlanked } from './stamps';
import { runs, undoLegacy, undoUtf8, untold } from './undo';
import { undoWords, wordPlaces } from './words';

export { BYTES, CHARACTERS, FIRST_SCRATCH, INPUT, TELLTALES, UNITS, WEIGHTS } from './memory';
export { eastAsianKinds, isNoise, latinKinds, plainDepths, smallLatinKinds, westernKinds } from './plain';
export { unknownUnit } from './scan';
export { copyUnstamped, countStamps, FIRST_STAMP } from './stamps';
export { remember } from './words';

const NO_CHAIN = -1;
const UNSETTLED: usize = 1;

/** The line at which the last call stopped. Both are the end of the input if it got that far. */
export let stopStart: usize = 0;
export let stopEnd: usize = 0;
/** How many places the last call of `repair` changed. */
export let places = 0;

// biome-ignore-start lint/style/useConst: the host sets them.
/** 0xff if the plan has marks. */
export let markMask: u32 = 0;
/** See ../../search/shortcut.ts. */
export let oddBefore = ODD;
export let oddAfter = ODD;
/** The legacy encoding that the text was written in has pairs of bytes. */
export let doubleByte = false;
/** The plan has standings of words. */
export let byWords = false;
export let knowsEveryday = false;
/** The shortcut has telltales. */
export let byTelltales = false;
/** Garbled places are blanked, so that what is left can be counted. */
export let blanks = false;
// biome-ignore-end lint/style/useConst: the host sets them.

/** Stops at the first suspect line. */
export function findSuspect(start: usize, end: usize): void {
  const hit = scan(start, end, markMask, ODD);
  stopStart = hit === end ? end : lineStart(hit, start);
  stopEnd = lineEnd(hit, end);
}

function isOrdinary(start: usize, end: usize): bool {
  if (scan(start, end, 0, ODD) === end) return true;
  return !unknownUnit && scan(start, end, markMask, oddAfter) === end;
}

/** Garbled U+FFFD is a finding of its own. */
function holdsReplacement(start: usize, end: usize): bool {
  for (let at = start; at < end; at++) if ((load<u32>(at) & 0xffffff) === 0xbdbfef) return true;
  return false;
}

/** Where the repaired line ends in the output, or 0 unless the chain turns all of it from odd to ordinary. */
function undoLine(start: usize, end: usize, output: usize, utf8Layers: i32): usize {
  const told = byTelltales ? undoLegacy(start, end, output, false, blanks) : 0;
  if (told && !untold) {
    places += runs;
    return told;
  }
  if (scan(start, end, 0, oddBefore) === end || unknownUnit) return 0;
  if (doubleByte && undoUtf8(start, end, FIRST_SCRATCH)) return 0;
  let target = utf8Layers > 1 ? FIRST_SCRATCH : output;
  let last = utf8Layers > 0 ? undoUtf8(start, end, target) : undoLegacy(start, end, target, doubleByte, false);
  const count = runs;
  for (let left = utf8Layers - 1; left > 0 && last; left--) {
    const source = target;
    target = left > 1 ? SECOND_SCRATCH : output;
    last = undoUtf8(source, last, target);
  }
  if (!last || !isOrdinary(output, last)) return 0;
  if (blanks && holdsReplacement(output, last)) return UNSETTLED;
  places += count;
  if (!blanks) return last;
  return utf8Layers > 0
    ? copyBlanked(output, start, end - start, utf8Layers - 1)
    : undoLegacy(start, end, output, doubleByte, true);
}

/** The shortcut comes first, as it does on strings. */
function settleLine(start: usize, end: usize, output: usize, utf8Layers: i32): usize {
  const last = utf8Layers === NO_CHAIN ? 0 : undoLine(start, end, output, utf8Layers);
  if (last || unknownUnit || !byWords) return last === UNSETTLED ? 0 : last;
  const byWord = undoWords(start, end, output, blanks, knowsEveryday);
  if (byWord) places += wordPlaces;
  return byWord;
}

/** Stops at the first suspect line whose words do not show it to be sound. `scratch` has room for a line. */
export function findUnsound(start: usize, end: usize, scratch: usize, longestLine: usize): void {
  for (let at = start; ; at = stopEnd) {
    findSuspect(at, end);
    if (stopStart === end || unknownUnit || !byWords || stopEnd - stopStart > longestLine) return;
    if (!undoWords(stopStart, stopEnd, scratch, false, knowsEveryday) || wordPlaces > 0) return;
  }
}

/**
 * Copies lines to `output`, undoing the shortcut's chain or the words' standings, and stops at the first suspect line that this does not
 * settle. The chain is `utf8Layers` misreadings of UTF-8, or one between legacy encodings if that is 0; -1 is none.
 * Returns where the output ends.
 */
export function repair(start: usize, end: usize, output: usize, utf8Layers: i32, longestLine: usize): usize {
  let to = output;
  let at = start;
  places = 0;
  while (true) {
    findSuspect(at, end);
    if (stopStart - at <= 16) v128.store(to, v128.load(at));
    else memory.copy(to, at, stopStart - at);
    to += stopStart - at;
    if (stopStart === end || unknownUnit || stopEnd - stopStart > longestLine) return to;
    const last = settleLine(stopStart, stopEnd, to, utf8Layers);
    if (!last) return to;
    to = last;
    at = stopEnd;
  }
}
