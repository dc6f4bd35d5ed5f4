import { type ByteRange, type ByteSource, readRange } from '../../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { MixedSet } from '../../../../shared/5-recipe/recipe';
import { isSeparator } from '../../../../shared/6-pipeline/mixed/blocks';
import { MixedWalker } from '../../../../shared/6-pipeline/mixed/mixed-codec';
import { ruleFor } from '../../../../shared/6-pipeline/mixed/mixed-rule';

const CHUNK_SIZE = 256 * 1024;
/** How far before its first telling byte a region may start, to take in that line or word. */
const LEAD_IN = 80;

export interface MixedSpan extends ByteRange {
  encoding: string;
  /** Where to quote it from. */
  quoteFrom: number;
}

/** The start of the line that `offset` is on, if that lies in the plain ASCII from `earliest` on; else of its word. */
function naturalStart(source: ByteSource, earliest: number, offset: number): number {
  const from = Math.max(earliest, offset - LEAD_IN);
  const bytes = readRange(source, from, offset);
  const lineStart = bytes.findLastIndex((byte) => byte === 0x0a || byte === 0x0d) + 1;
  return from + (lineStart > 0 || from === 0 ? lineStart : bytes.findLastIndex(isSeparator) + 1);
}

/** Divides a range of mixed text into the spans that the decoder reads in each of `sets`. */
export function* mixedSpans(
  source: ByteSource,
  range: ByteRange,
  sets: readonly MixedSet[],
  context: TaskContext,
): Generator<MixedSpan> {
  const rule = ruleFor(sets);
  const walker = new MixedWalker(rule, 0);
  let open: MixedSpan | undefined;
  let lastRunEnd = range.start;
  for (let offset = range.start; offset < range.end; ) {
    context.signal.throwIfAborted();
    context.progress({ done: offset, total: source.size });
    const bytes = readRange(source, offset, Math.min(range.end, offset + CHUNK_SIZE));
    const closed: MixedSpan[] = [];
    offset += walker.walk(bytes, offset + bytes.length === range.end, (start, end, set) => {
      const encoding = rule.codecs[set].name;
      if (open?.encoding !== encoding) {
        const quoteFrom = naturalStart(source, lastRunEnd, offset + start);
        if (open) closed.push({ ...open, end: quoteFrom });
        open = { start: open ? quoteFrom : range.start, end: range.end, encoding, quoteFrom };
      }
      lastRunEnd = offset + end;
    });
    yield* closed;
  }
  yield open ?? { ...range, encoding: rule.codecs[0].name, quoteFrom: range.start };
}
