import type { ByteRange } from '../byte-source';
import { indexAtOffset, type MappedText } from '../mapped-text';
import { isContinuation } from '../utf8';
import type { EditFinder, TextEdit } from './edit-finder';

/** Long lines are cut near multiples of this offset, so that a reader who starts anywhere finds the same cuts. */
export const CUT_GRID = 16_384;
/** How many units after a grid point are searched for a line end, or else for a harmless place to cut. */
export const CUT_REACH = 1024;

/** Chooses among places, none of them harmless, to cut a text. Any start of a word comes first. May look 32 units on. */
export type CutChooser = (text: string, places: readonly number[]) => number;

const CHOICES = 12;
const LOOK_AHEAD = 32;

/** How harmless it is to cut before `text[index]`. */
function rateCut(text: string, index: number): number {
  const before = text.charCodeAt(index - 1);
  const after = text.charCodeAt(index);
  if (after >= 0xdc00 && after <= 0xdfff) return 0;
  // The lowest controls are the high bytes of UTF-16 that was read a byte at a time.
  if (Math.max(before, after) >= 0x80 || Math.min(before, after) < 0x07) return 1;
  return after === 0x20 ? 3 : 2;
}

/** Where a line is cut that has a grid point at `from` and goes on for CUT_REACH units after it. */
export function cutAfter(text: string, from: number, choose?: CutChooser): number {
  const limit = from + CUT_REACH - LOOK_AHEAD - CHOICES;
  let best = from + 1;
  let bestRating = 0;
  for (let index = best; index < limit && bestRating < 3; index++) {
    const rating = rateCut(text, index);
    if (rating > bestRating) [best, bestRating] = [index, rating];
  }
  if (!choose || bestRating !== 1) return best;
  const places = Array.from({ length: CHOICES }, (_, step) => best + step);
  const wordStart = text.slice(from, limit).indexOf(' ') + 1;
  if (wordStart > 0) places.unshift(from + wordStart);
  return choose(
    text,
    places.filter((place) => rateCut(text, place) > 0),
  );
}

/** Where the text is cut into pieces. The last cut is the end of what is settled. */
function findCuts(mapped: MappedText, final: boolean, choose?: CutChooser): number[] {
  const { text, starts } = mapped;
  const cuts: number[] = [];
  for (let index = 0; index < text.length; ) {
    index = indexAtOffset(mapped, (Math.floor(starts[index] / CUT_GRID) + 1) * CUT_GRID);
    if (index + CUT_REACH > text.length) break;
    if (/[\n\r]/.test(text.slice(index, index + CUT_REACH))) continue;
    index = cutAfter(text, index, choose);
    cuts.push(index);
  }
  const lastLineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  cuts.push(final ? text.length : Math.max(lastLineEnd, cuts.at(-1) ?? 0));
  return cuts;
}

/** After the start of a range of the source, and before its end. */
export function gridPointsIn({ start, end }: ByteRange): number[] {
  const points: number[] = [];
  for (let point = start + CUT_GRID - (start % CUT_GRID); point < end; point += CUT_GRID) points.push(point);
  return points;
}

/** The same cuts in a text's UTF-8, given where in it the grid points fall. */
export function cutsInUtf8(utf8: Buffer, gridPoints: readonly number[], choose?: CutChooser): number[] {
  return gridPoints.flatMap((point) => {
    let from = point;
    while (isContinuation(utf8[from])) from++;
    const text = utf8.toString('utf8', from, from + 3 * CUT_REACH + 3);
    if (text.length < CUT_REACH || /[\n\r]/.test(text.slice(0, CUT_REACH))) return [];
    return [from + Buffer.byteLength(text.slice(0, cutAfter(text, 0, choose)))];
  });
}

/** A whole text as `lineWise` offers it: runs of whole lines, and pieces of very long ones. */
export function piecesOf(mapped: MappedText, choose?: CutChooser): [from: number, to: number][] {
  return findCuts(mapped, true, choose).map((cut, index, cuts) => [cuts[index - 1] ?? 0, cut]);
}

/**
 * Makes a streaming step of a pure function. `findEdits` gets any number of whole lines, or a piece of a very long
 * one, and must treat each line by itself; CR and LF each end one.
 */
export function lineWise(findEdits: (lines: string) => TextEdit[], choose?: CutChooser): EditFinder {
  return {
    find(mapped, final) {
      const edits: TextEdit[] = [];
      let settled = 0;
      for (const cut of findCuts(mapped, final, choose)) {
        if (cut === settled) continue;
        for (const edit of findEdits(mapped.text.slice(settled, cut))) {
          edits.push(settled === 0 ? edit : { ...edit, from: edit.from + settled, to: edit.to + settled });
        }
        settled = cut;
      }
      return { edits, settled };
    },
  };
}
