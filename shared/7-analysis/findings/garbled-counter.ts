// The scan's tuned path for UTF-8 with mojibake in it: counts the lines that the repair's kernel settles.
import { Buffer, isUtf8 } from 'node:buffer';
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { Blanker } from '../../4-steps/mojibake/sieve/blanker';
import { isMixed } from '../../5-recipe/reading';
import type { Recipe } from '../../5-recipe/recipe';
import { enabledSteps } from '../../6-pipeline/tuned/step-reach';
import type { Doubter } from '../doubt/doubt';
import { countUtf8 } from './count-utf8';
import type { Counts } from './counts';
import type { Recount } from './spots';

const LINE_FEED = 0x0a;
const LONGEST_CHARACTER = 4;
/** In bytes. Text with a doubt in it is halved until it is no longer than this. */
const DOUBTFUL_STRETCH = 2048;

/** Takes the counts of a stretch, the cause of its garbled places, and a way to count its parts that lasts for the call. */
type Add = (stretch: ByteRange, counts: Counts, cause: string, recount: Recount) => void;

export class GarbledCounter {
  private constructor(
    private readonly source: ByteSource,
    private readonly blanker: Blanker,
    private readonly doubter?: Doubter,
  ) {}

  static of(source: ByteSource, recipe: Recipe, repair: MojibakeStep, doubter?: Doubter): GarbledCounter | undefined {
    const { read } = recipe;
    const isPlain = read.encoding === 'utf-8' && !isMixed(read) && !read.recordLength;
    const blanker = isPlain && enabledSteps(recipe).length === 0 ? Blanker.of(repair) : undefined;
    return blanker && new GarbledCounter(source, blanker, doubter);
  }

  /** Calls `add` for stretches of whole lines, and returns the rest of the range. */
  count(range: ByteRange, add: Add): ByteRange[] {
    const read = readRange(this.source, range.start, range.end);
    const bytes = Buffer.from(read.buffer, read.byteOffset, read.length);
    const [from, to] = [bytes.indexOf(LINE_FEED) + 1, bytes.lastIndexOf(LINE_FEED) + 1];
    if (from === to || !isUtf8(bytes.subarray(from, to))) return [range];
    const position = range.start;
    const rest = [
      { start: 0, end: from },
      ...this.countLines(bytes, position, from, to, add),
      { start: to, end: bytes.length },
    ];
    return rest
      .filter(({ start, end }) => start < end)
      .map(({ start, end }) => ({ start: range.start + start, end: range.start + end }));
  }

  private countLines(bytes: Buffer, position: number, from: number, to: number, add: Add): ByteRange[] {
    const { bytes: blanked, places, unsettled } = this.blanker.blank(bytes.subarray(from, to), position + from);
    if (this.doubter?.isIdle(blanked) !== false) {
      const origin = position + from;
      const recount: Recount = ({ start, end }) => {
        const [first, last] = [start - origin, end - origin];
        const isBlanked = blanked.compare(bytes, from + first, from + last, first, last) !== 0;
        const around = Math.max(0, first - LONGEST_CHARACTER);
        const counts = countUtf8(blanked.subarray(around, last + LONGEST_CHARACTER), first - around, last - around);
        return { ...counts, mojibake: Number(isBlanked) };
      };
      const counts = { ...countUtf8(blanked, 0, blanked.length), mojibake: places };
      add({ start: origin, end: position + to }, counts, this.blanker.cause, recount);
      return unsettled.map(({ start, end }) => ({ start: from + start, end: from + end }));
    }
    const middle = bytes.indexOf(LINE_FEED, (from + to) >> 1) + 1;
    if (to - from <= DOUBTFUL_STRETCH || middle >= to) return [{ start: from, end: to }];
    return [
      ...this.countLines(bytes, position, from, middle, add),
      ...this.countLines(bytes, position, middle, to, add),
    ];
  }
}
