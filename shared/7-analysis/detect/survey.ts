import { isUtf8 } from 'node:buffer';
import { isLineEnd } from '../../1-text/byte-lines';
import { countSequences } from '../../1-text/utf8';
import { NewPairs } from '../../2-codecs/kernels/new-pairs';
import { endsCharacter, isSeparator } from '../../6-pipeline/mixed/blocks';

const REACH = 200;
/** With each so many lines that are kept, a line needs one more new pair. */
const LINES_A_STEP = 200;

/** The edge of the line, or else of the furthest word or character in reach. -1 if there is none. */
function edgeFrom(bytes: Buffer, from: number, step: 1 | -1): number {
  let word = -1;
  let character = -1;
  for (let at = from, left = REACH; left > 0; at += step, left--) {
    const edge = step > 0 ? at : at + 1;
    if (at < 0 || at >= bytes.length || isLineEnd(bytes[at])) return edge;
    if (isSeparator(bytes[at])) word = edge;
    else if (endsCharacter(bytes[at])) character = at + 1;
  }
  return word >= 0 ? word : character;
}

/**
 * The lines that are not UTF-8 and that put two bytes side by side for the first time. A language has few such pairs,
 * so a file of any size gives few lines, and a line in another set is nearly sure to be among them.
 */
export class Survey {
  readonly lines: Buffer[] = [];
  private pairs?: NewPairs;

  /** Returns false if the bytes are legacy text with no pair that has not been seen. */
  add(bytes: Buffer): boolean {
    if (isUtf8(bytes)) return true;
    this.pairs ??= new NewPairs();
    const next = this.pairs.searchIn(bytes);
    const first = next(0);
    for (let at = first; at < bytes.length; ) {
      const high = bytes[at] < 0x80 ? at + 1 : at;
      const start = edgeFrom(bytes, high, -1);
      const end = edgeFrom(bytes, high, 1);
      const seenTo = end < 0 ? Math.min(bytes.length, high + REACH) : end;
      const news = this.pairs.see(bytes, start < 0 ? at : Math.max(0, start - 1), seenTo);
      const telling = start >= 0 && end >= 0 && news > this.lines.length / LINES_A_STEP;
      if (telling && countSequences(bytes, start, end) < 0) this.lines.push(Buffer.from(bytes.subarray(start, end)));
      at = next(seenTo);
    }
    return first < bytes.length;
  }
}
