// The scan's tuned path for text with mojibake in it: counts the lines that the repair settles as bytes.
import { type ByteRange, type ByteSource, unionOf } from '../../1-text/byte-source';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { Blanker } from '../../4-steps/mojibake/sieve/blanker';
import { isMixed } from '../../5-recipe/reading';
import type { Recipe } from '../../5-recipe/recipe';
import { keepsToPlaces, markedRangeTest } from '../../6-pipeline/tuned/step-reach';
import type { Doubter } from '../doubt/doubt';
import { linesInDoubt } from '../doubt/lines-in-doubt';
import { countUtf8 } from './count-utf8';
import type { Counts } from './counts';
import type { Recount } from './finding-ranges';
import { hasUtf8Lines, type Utf8Lines, utf8LinesOf } from './utf8-lines';

const LINE_FEED = 0x0a;
const SPACE = 0x20;
const LONGEST_CHARACTER = 4;

/** Takes the counts of a stretch, its garbled places by cause, and a way to count its parts that lasts for the call. */
type Add = (stretch: ByteRange, counts: Counts, causes: Record<string, number>, recount: Recount) => void;

export class GarbledCounter {
  private buffer = Buffer.alloc(0);

  private constructor(
    private readonly source: ByteSource,
    private readonly codec: Codec,
    private readonly blanker: Blanker,
    private readonly isEdited: (range: ByteRange) => boolean,
    private readonly doubter?: Doubter,
  ) {}

  static of(source: ByteSource, recipe: Recipe, repair: MojibakeStep, doubter?: Doubter): GarbledCounter | undefined {
    const { read } = recipe;
    const codec = getCodec(read.encoding);
    const isPlain = hasUtf8Lines(codec) && !isMixed(read) && !read.recordLength;
    const blanker = isPlain && keepsToPlaces(recipe) ? Blanker.of(repair) : undefined;
    return blanker && new GarbledCounter(source, codec, blanker, markedRangeTest(recipe), doubter);
  }

  /** Calls `add` for the whole lines of a range, less those that it cannot settle, and returns the rest in order. */
  count(range: ByteRange, add: Add): ByteRange[] {
    if (this.isEdited(range)) return [range];
    const size = range.end - range.start;
    if (this.buffer.length < size) this.buffer = Buffer.allocUnsafe(size);
    const bytes = this.buffer.subarray(0, this.source.readInto(this.buffer.subarray(0, size), range.start));
    const [from, to] = [bytes.indexOf(LINE_FEED) + 1, bytes.lastIndexOf(LINE_FEED) + 1];
    const stretch = { start: range.start + from, end: range.start + to };
    const lines = from < to && utf8LinesOf(this.codec, bytes.subarray(from, to), stretch.start);
    if (!lines) return [range];
    const unsettled = this.countLines(lines, stretch, add).map(({ start, end }) => ({
      start: lines.inSource(start),
      end: lines.inSource(end),
    }));
    const rest = [{ start: range.start, end: stretch.start }, ...unsettled, { start: stretch.end, end: range.end }];
    return rest.filter(({ start, end }) => start < end);
  }

  private countLines({ bytes, position, indexOf }: Utf8Lines, stretch: ByteRange, add: Add): ByteRange[] {
    const first = this.blanker.blank(bytes, position);
    const doubtful = this.doubter ? unionOf(linesInDoubt(this.doubter, first.bytes)) : [];
    const blanked = doubtful.length > 0 ? Buffer.from(first.bytes) : first.bytes;
    const { causes } = first;
    for (const { start, end } of doubtful) {
      blanked.fill(SPACE, start, end);
      const own = this.blanker.blank(bytes.subarray(start, end), position === undefined ? undefined : position + start);
      for (const [cause, count] of Object.entries(own.causes)) causes[cause] -= count;
    }
    const recount: Recount = (part) => {
      const [start, end] = [indexOf(part.start), indexOf(part.end)];
      const around = Math.max(0, start - LONGEST_CHARACTER);
      const counts = countUtf8(blanked.subarray(around, end + LONGEST_CHARACTER), start - around, end - around);
      return { ...counts, mojibake: Number(blanked.compare(bytes, start, end, start, end) !== 0) };
    };
    const mojibake = Object.values(causes).reduce((sum, count) => sum + count, 0);
    add(stretch, { ...countUtf8(blanked, 0, blanked.length), mojibake }, causes, recount);
    return unionOf([...first.unsettled, ...doubtful]);
  }
}
