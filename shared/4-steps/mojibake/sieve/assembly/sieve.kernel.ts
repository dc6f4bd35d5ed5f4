import { FIRST_SCRATCH, SECOND_SCRATCH } from './memory';
import { lineEnd, lineStart, ODD, scan, unknownUnit } from './scan';
import { runs, undoLegacy, undoUtf8 } from './undo';

export { BYTES, CHARACTERS, INPUT, UNITS, WEIGHTS } from './memory';
export { unknownUnit } from './scan';

/** The line at which the last call stopped. Both are the end of the input if it got that far. */
export let stopStart: usize = 0;
export let stopEnd: usize = 0;
/** How many places the last call repaired. */
export let changes = 0;

// biome-ignore-start lint/style/useConst: the host sets them.
/** 0xff if the plan has marks. */
export let markMask: u32 = 0;
/** See ../../search/shortcut.ts. */
export let oddBefore = ODD;
export let oddAfter = ODD;
/** The legacy encoding that the text was written in has pairs of bytes. */
export let doubleByte = false;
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

/** Where the repaired line ends in the output, or 0 unless the chain turns all of it from odd to ordinary. */
function undoLine(start: usize, end: usize, output: usize, utf8Layers: i32): usize {
  if (scan(start, end, 0, oddBefore) === end || unknownUnit) return 0;
  let target = utf8Layers > 1 ? FIRST_SCRATCH : output;
  let last = utf8Layers > 0 ? undoUtf8(start, end, target) : undoLegacy(start, end, target, doubleByte);
  const places = runs;
  for (let left = utf8Layers - 1; left > 0 && last; left--) {
    const source = target;
    target = left > 1 ? SECOND_SCRATCH : output;
    last = undoUtf8(source, last, target);
  }
  if (!last || !isOrdinary(output, last)) return 0;
  changes += places;
  return last;
}

/**
 * Copies lines to `output`, undoing the shortcut's chain, and stops at the first suspect line that this does not
 * settle. The chain is `utf8Layers` misreadings of UTF-8, or one between legacy encodings if that is 0; -1 is none.
 * Returns where the output ends.
 */
export function repair(start: usize, end: usize, output: usize, utf8Layers: i32, longestLine: usize): usize {
  let to = output;
  let at = start;
  changes = 0;
  while (true) {
    findSuspect(at, end);
    if (stopStart - at <= 16) v128.store(to, v128.load(at));
    else memory.copy(to, at, stopStart - at);
    to += stopStart - at;
    if (stopStart === end || unknownUnit || utf8Layers < 0 || stopEnd - stopStart > longestLine) return to;
    const last = undoLine(stopStart, stopEnd, to, utf8Layers);
    if (!last) return to;
    to = last;
    at = stopEnd;
  }
}
