import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { type Caret, caretAt, type Span } from '../../1-text/caret';
import { startOf } from '../../1-text/edits/apply-edits';
import { Matcher } from '../../4-steps/replace/matcher';
import { LONGEST_MATCH } from '../../4-steps/replace/pattern';
import type { Recipe } from '../../5-recipe/recipe';
import { CONTEXT_UNITS, type Hit, leadOf, type SearchBatch, trailOf } from './hit';
import { type TextBlock, textBlocks } from './text-blocks';

/** How many bytes around a range its hits can depend on, even at four bytes a character. */
const REACH = 8 * LONGEST_MATCH;
/** Each round of the matcher copies the text that it holds back, so a round takes several blocks. */
const UNITS_PER_ROUND = 48 * 1024;

/** Text that has not been searched yet, and the way back from an index in it to the bytes. */
class PendingText {
  text = '';
  private blocks: { block: TextBlock; from: number; to: number }[] = [];

  add(block: TextBlock): void {
    this.blocks.push({ block, from: this.text.length, to: this.text.length + block.text.length });
    this.text += block.text;
  }

  drop(units: number): void {
    this.text = this.text.slice(units);
    const kept = this.blocks.filter(({ to }) => to > units);
    this.blocks = kept.map(({ block, from, to }) => ({ block, from: from - units, to: to - units }));
  }

  blockAt(index: number): { block: TextBlock; from: number; to: number } {
    return this.blocks.find(({ to }) => index < to) ?? this.blocks[this.blocks.length - 1];
  }

  startOf(index: number): number {
    const { block, from } = this.blockAt(index);
    return startOf(block.mapped(), index - from);
  }

  endOf(index: number): number {
    const { block, from } = this.blockAt(index);
    return block.mapped().ends[index - from];
  }

  /** Of units whose first or last has no bytes, or starts where a unit outside them does. */
  spanOf(first: number, last: number): Span | undefined {
    if (this.hasOwnBytes(first, -1) && this.hasOwnBytes(last, 1)) return undefined;
    const to = this.caretAt(last);
    return { from: this.caretAt(first), to: { ...to, units: to.units + 1 } };
  }

  private hasOwnBytes(index: number, side: 1 | -1): boolean {
    const { block, from } = this.blockAt(index);
    const { starts, ends } = block.mapped();
    return starts[index - from] < ends[index - from] && starts[index - from] !== starts[index - from + side];
  }

  private caretAt(index: number): Caret {
    const { block, from } = this.blockAt(index);
    return caretAt(block.mapped(), index - from, block.start);
  }
}

/** The matches of a global Unicode pattern that start in the range. */
export function* searchText(
  source: ByteSource,
  recipe: Recipe,
  pattern: RegExp,
  range: ByteRange,
  chunkSize: number,
): Generator<SearchBatch> {
  const matcher = new Matcher(pattern);
  const pending = new PendingText();
  const inRange = (offset: number): boolean =>
    offset >= range.start && (offset < range.end || range.end === source.size);
  let behind = '';

  const searchPending = (final: boolean, reached: number): SearchBatch => {
    const { text } = pending;
    const found = matcher.find(text, final, (index) => pending.blockAt(index).to);
    const leadAt = (index: number): string =>
      index > CONTEXT_UNITS ? leadOf(text, index) : leadOf(behind + text.slice(0, index), behind.length + index);
    const hits = found.matches.map(({ from, to, captures }): Hit => {
      const start = pending.startOf(from);
      const span = to > from ? pending.spanOf(from, to - 1) : undefined;
      const hit = {
        start,
        end: to > from ? pending.endOf(to - 1) : start,
        lead: leadAt(from),
        match: captures[0],
        trail: trailOf(text, to),
      };
      return span ? { ...hit, span } : hit;
    });
    const overruns = found.overruns.map((index) => pending.startOf(index));
    behind = leadAt(found.settled);
    pending.drop(found.settled);
    return {
      hits: hits.filter(({ start }) => inRange(start)),
      overruns: overruns.filter(inRange),
      reached: Math.min(range.end, Math.max(range.start, reached)),
    };
  };

  const around = { start: Math.max(0, range.start - REACH), end: Math.min(source.size, range.end + REACH) };
  for (const block of textBlocks(source, recipe, around, chunkSize)) {
    pending.add(block);
    if (pending.text.length >= UNITS_PER_ROUND) yield searchPending(false, block.start);
  }
  yield searchPending(true, range.end);
}
