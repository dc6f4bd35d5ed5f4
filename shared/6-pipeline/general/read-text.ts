import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { CUT_GRID } from '../../1-text/edits/line-wise';
import { indexAtOffset, joinTexts, type MappedText, sliceText } from '../../1-text/mapped-text';
import { getCodec } from '../../2-codecs/registry';
import type { Structure } from '../../3-syntax/structure';
import { stopAtLineFeeds } from '../../4-steps/barriers';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe, Step } from '../../5-recipe/recipe';
import { type Checkpoints, resumeBefore } from './resume';
import { structureOf } from './structure';
import { syntaxAt } from './syntax-at';
import { type Change, TextStream } from './text-stream';

const CHUNK_SIZE = 64 * 1024;
/** Enough to meet a cut of a long line and fall in with a reader who came from the start. */
export const CONTEXT_BYTES: number = 2 * CUT_GRID;
/** Where one step cuts a line can depend on the piece before, as the step before it left it. */
const MOST_CHAINED_CUTS = 4;
/** Holds the longest match of a pattern, in the widest encoding, several times over. */
const CROSSING_BYTES = 6 * CUT_GRID;
const LONGEST_CONTEXT = CONTEXT_BYTES + MOST_CHAINED_CUTS * CUT_GRID + CROSSING_BYTES;
const LINE_FEED = 0x0a;

export interface ReadOptions {
  /** Called for the changes that start in the range. */
  onChange?: (change: Change) => void;
  checkpoints?: Checkpoints;
  chunkSize?: number;
}

function lineEdges(source: ByteSource, { start, end }: ByteRange, reach: number): Partial<ByteRange> {
  const from = Math.max(0, start - reach);
  const before = readRange(source, from, start).lastIndexOf(LINE_FEED);
  const last = Math.max(start, end - 1);
  const after = readRange(source, last, end + reach).indexOf(LINE_FEED);
  return { start: before < 0 ? undefined : from + before + 1, end: after < 0 ? undefined : last + after + 1 };
}

/** One typed word must not slow the scan of a whole file. */
function mayActNear(step: Step, { start, end }: ByteRange): boolean {
  const place = kindOf(step).place?.of(step);
  return !place || (place.start <= end + LONGEST_CONTEXT && place.end >= start - LONGEST_CONTEXT);
}

/** The range with as much around it as its text can depend on. */
export function withContext(source: ByteSource, { read, format, steps }: Recipe, range: ByteRange): ByteRange {
  const acting = steps.filter((step) => step.enabled && mayActNear(step, range));
  const linesStandAlone = !acting.some((step) => kindOf(step).reach === 'lines');
  const stopsAtLines =
    !acting.some((step) => kindOf(step).place && kindOf(step).reach === 'lines') && stopAtLineFeeds(acting, format);
  const canSeeLines = stopsAtLines && read.regions.length === 0 && getCodec(read.encoding).asciiCompatible;
  const chainedCuts = Math.min(MOST_CHAINED_CUTS, acting.length);
  const reach = CONTEXT_BYTES + chainedCuts * CUT_GRID + (linesStandAlone ? 0 : CROSSING_BYTES);
  const edges = canSeeLines ? lineEdges(source, range, 2048) : {};
  return {
    start: edges.start ?? Math.max(0, range.start - reach),
    end: edges.end ?? Math.min(source.size, range.end + reach),
  };
}

/** For text that starts with the character at `offset`. */
export function structureAt(
  source: ByteSource,
  { read, format }: Recipe,
  offset: number,
  checkpoints?: Checkpoints,
): Structure | undefined {
  return format && structureOf(format, () => syntaxAt(source, read, format, offset, checkpoints).state);
}

/** The text of a range and of its context. Towards the outer edges, the context may differ from the true text. */
function* streamTextWithContext(
  source: ByteSource,
  recipe: Recipe,
  range: ByteRange,
  { onChange, checkpoints, chunkSize = CHUNK_SIZE }: ReadOptions = {},
): Generator<MappedText> {
  const context = withContext(source, recipe, range);
  const from = resumeBefore(source, recipe.read, context.start, checkpoints);
  const onChangeInRange = (change: Change): void => {
    if (change.start >= range.start && (change.start < range.end || range.end >= source.size)) onChange?.(change);
  };
  const stream = new TextStream(recipe, {
    from,
    onChange: onChange && onChangeInRange,
    structure: structureAt(source, recipe, from.offset, checkpoints),
  });
  const buffer = new Uint8Array(Math.max(0, Math.min(chunkSize, context.end - from.offset)));
  for (let offset = from.offset; offset < context.end; ) {
    const bytes = buffer.subarray(0, Math.min(buffer.length, context.end - offset));
    offset += source.readInto(bytes, offset);
    yield stream.push(bytes, false);
  }
  yield stream.push(buffer.subarray(0, 0), true);
}

export function readWithContext(
  source: ByteSource,
  recipe: Recipe,
  range: ByteRange,
  options?: ReadOptions,
): MappedText {
  return joinTexts([...streamTextWithContext(source, recipe, range, options)]);
}

export function textWithin(text: MappedText, { start, end }: ByteRange): MappedText {
  return sliceText(text, indexAtOffset(text, start), indexAtOffset(text, end));
}

/** The characters that start in a range, after the recipe's steps, in pieces, some of which may be empty. */
export function* streamText(
  source: ByteSource,
  recipe: Recipe,
  range: ByteRange = { start: 0, end: source.size },
  options?: ReadOptions,
): Generator<MappedText> {
  // Text that was typed at the end of the file starts at its size.
  const own = { start: range.start, end: range.end < source.size ? range.end : Number.POSITIVE_INFINITY };
  for (const text of streamTextWithContext(source, recipe, range, options)) yield textWithin(text, own);
}

export function readText(source: ByteSource, recipe: Recipe, range?: ByteRange, options?: ReadOptions): MappedText {
  return joinTexts([...streamText(source, recipe, range, options)]);
}
