// The scan's tuned path for text with mojibake in it: finds as bytes the garbled places of the lines that the repair's
// kernel settles, and leaves only the other lines to be judged as text.
import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { CUT_GRID } from '../../1-text/edits/line-wise';
import type { MappedText } from '../../1-text/mapped-text';
import { hasBom } from '../../2-codecs/base/bom';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Blanked } from '../../4-steps/mojibake/sieve/blanked';
import { Blanker } from '../../4-steps/mojibake/sieve/blanker';
import { isMixed } from '../../5-recipe/reading';
import type { Recipe } from '../../5-recipe/recipe';
import { withContext } from '../../6-pipeline/general/read-text';
import { nelEndsLine } from '../../6-pipeline/general/stretches';
import { keepsToPlaces, markedRangeTest } from '../../6-pipeline/tuned/step-reach';
import type { Doubter } from '../doubt/doubt';
import { countUtf8 } from './count-utf8';
import type { Counts } from './counts';
import { hasUtf8Lines, type Utf8Lines, utf8LinesOf, utf8LinesOfText } from './utf8-lines';

const LINE_FEED = 0x0a;
const LONGEST_CHARACTER = 4;

/** What the kernel has made of a range. It lasts until the reader's next call. */
export class SettledRange {
  constructor(
    private readonly lines: Utf8Lines,
    private readonly blanked: Blanked,
    private readonly indices: ByteRange,
  ) {}

  /** What starts in the range, or in a part of it, outside the unsettled lines. */
  count(part?: ByteRange): { counts: Counts; causes: Record<string, number> } {
    const { lines, blanked } = this;
    const { start, end } = part ? { start: lines.indexOf(part.start), end: lines.indexOf(part.end) } : this.indices;
    const around = Math.max(0, start - LONGEST_CHARACTER);
    const counts = countUtf8(blanked.bytes.subarray(around, end + LONGEST_CHARACTER), start - around, end - around);
    const causes = blanked.causesIn({ start, end });
    counts.mojibake = Object.values(causes).reduce((sum, count) => sum + count, 0);
    return { counts, causes };
  }

  /** The offsets of those garbled places. */
  starts(): number[] {
    return this.blanked.startsIn(this.indices).map(this.lines.inSource);
  }

  /** Whole lines, or pieces of a long one, which may reach beyond the range. */
  *unsettled(): Iterable<MappedText> {
    const { start, end } = this.indices;
    for (const line of this.blanked.unsettled) if (line.end > start && line.start < end) yield this.lines.textOf(line);
  }
}

/** The lines that a range of indices touches, parted where long ones are cut. */
function partsAround({ start, end }: ByteRange, utf8: Buffer, cuts: readonly number[]): ByteRange[] {
  const lineStart = utf8.subarray(0, start).lastIndexOf(LINE_FEED) + 1;
  const lineEnd = utf8.indexOf(LINE_FEED, end - 1) + 1 || utf8.length;
  const edges = [lineStart, ...cuts.filter((cut) => cut > lineStart && cut < lineEnd), lineEnd];
  const parts = edges.slice(1).map((edge, index) => ({ start: edges[index], end: edge }));
  return parts.filter((part) => part.end > start && part.start < end);
}

export class GarbledReader {
  private readonly isEdited: (range: ByteRange) => boolean;
  /** Set if the text is the source's own, and a kernel makes UTF-8 of it. */
  private readonly codec?: Codec;
  private buffer = Buffer.alloc(0);

  private constructor(
    private readonly source: ByteSource,
    private readonly recipe: Recipe,
    private readonly blanker: Blanker,
    private readonly doubter?: Doubter,
  ) {
    const { read } = recipe;
    const codec = getCodec(read.encoding);
    if (hasUtf8Lines(codec) && !isMixed(read) && !read.recordLength && keepsToPlaces(recipe)) this.codec = codec;
    this.isEdited = markedRangeTest(recipe);
  }

  /** With a doubter, a line that may hold a doubt is unsettled too. */
  static of(source: ByteSource, recipe: Recipe, repair: MojibakeStep, doubter?: Doubter): GarbledReader | undefined {
    const blanker = nelEndsLine(recipe.read) ? undefined : Blanker.of(repair);
    return blanker && new GarbledReader(source, recipe, blanker, doubter);
  }

  /** Undefined if the range has to be decoded. */
  fromBytes(range: ByteRange): SettledRange | undefined {
    const { source, codec } = this;
    if (!codec) return undefined;
    const context = withContext(source, this.recipe, range);
    if (this.isEdited(context)) return undefined;
    const size = context.end - context.start;
    if (this.buffer.length < size) this.buffer = Buffer.allocUnsafe(2 * size);
    const bytes = this.buffer.subarray(0, source.readInto(this.buffer.subarray(0, size), context.start));
    if (context.start === 0 && hasBom(bytes, codec.name)) return undefined;
    const lines = utf8LinesOf(codec, bytes, context.start);
    if (!lines) return undefined;
    // Only far from the range can the context have cut a character. Nearer, such bytes are invalid.
    const [start, end] = [lines.inSource(0), lines.inSource(lines.bytes.length)];
    const isWhole =
      start <= Math.max(context.start, range.start - CUT_GRID) && end >= Math.min(context.end, range.end + CUT_GRID);
    return isWhole ? this.settle(lines, range) : undefined;
  }

  /** The text has the range's context around it. */
  fromText(text: MappedText, range: ByteRange): SettledRange | undefined {
    return this.isEdited(range) ? undefined : this.settle(utf8LinesOfText(text), range);
  }

  private settle(lines: Utf8Lines, range: ByteRange): SettledRange | undefined {
    const { blanker, doubter } = this;
    const indices = { start: lines.indexOf(range.start), end: lines.indexOf(range.end) };
    if (indices.start >= indices.end) return undefined;
    const parts = partsAround(indices, lines.bytes, lines.cuts(blanker.chooseCut));
    const blanked = blanker.blank(lines.bytes, parts, lines.hidesInvalid ? ['\ufffd'] : []);
    if (doubter) blanked.leave(parts.flatMap((part) => doubtfulLines(doubter, blanked, part)));
    return new SettledRange(lines, blanked, indices);
  }
}

function doubtfulLines(doubter: Doubter, blanked: Blanked, part: ByteRange): ByteRange[] {
  const inWhole = ({ start, end }: ByteRange): ByteRange => ({ start: part.start + start, end: part.start + end });
  const utf8 = blanked.bytes.subarray(part.start, part.end);
  return doubter.linesInDoubt({ utf8, textOf: (line) => blanked.textOf(inWhole(line)) }).map(inWhole);
}
