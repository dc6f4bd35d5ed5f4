import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import type { Recipe } from '../../5-recipe/recipe';
import { readWithContext } from '../../6-pipeline/general/read-text';
import type { Checkpoints } from '../../6-pipeline/general/resume';
import { nelEndsLine } from '../../6-pipeline/general/stretches';
import type { Doubter } from '../doubt/doubt';
import { COUNTERS, type Counts, noCounts } from './counts';
import { GarbledCounter } from './garbled-counter';
import { inspectText } from './inspect-text';
import { doubterOf, type InspectionPlan } from './plan';
import { canCountQuickly, QuickCounter } from './quick-counter';

export interface RangeCounts {
  counts: Counts;
  /** Garbled places by cause. */
  causes: Record<string, number>;
}

interface CounterOptions {
  /** Without it, only line ends and single characters are counted. */
  plan?: InspectionPlan;
  checkpoints?: Checkpoints;
  /** A range that the tuned path declines is offered again in pieces of this size. Less is not worth its set-up. */
  pieceSize?: number;
}

const PIECE_SIZE = 16 * 1024;
/** After this many declined pieces in a row, the rest of the range is taken to be no better. */
const MOST_DECLINED = 3;

/** Counts the findings and line ends that start in any range of a document. */
export class RangeCounter {
  private readonly mayBeQuick: boolean;
  private readonly doubter?: Doubter;
  private quick?: QuickCounter;
  private garbled?: GarbledCounter;

  constructor(
    private readonly source: ByteSource,
    private readonly recipe: Recipe,
    private readonly options: CounterOptions = {},
  ) {
    this.mayBeQuick = canCountQuickly(recipe);
    this.doubter = options.plan && doubterOf(options.plan, source, recipe);
  }

  count(range: ByteRange): RangeCounts {
    const sum: RangeCounts = { counts: noCounts(), causes: {} };
    for (const rest of this.addGarbled(range, sum))
      for (const declined of this.addQuickly(rest, sum.counts)) this.addFromText(declined, sum);
    for (const { finding } of this.options.plan?.sole ?? []) {
      if (finding.offset >= range.start && finding.offset < range.end) sum.counts[finding.type]++;
    }
    return sum;
  }

  /** Returns the parts that are left to count, as does the next. */
  private addGarbled(range: ByteRange, { counts, causes }: RangeCounts): ByteRange[] {
    const { plan, pieceSize = PIECE_SIZE } = this.options;
    if (!plan || range.end - range.start <= pieceSize) return [range];
    this.garbled ??= GarbledCounter.of(this.source, this.recipe, plan.repair, this.doubter);
    const add = (more: Counts, cause: string): void => {
      for (const counter of COUNTERS) counts[counter] += more[counter];
      if (more.mojibake > 0) causes[cause] = (causes[cause] ?? 0) + more.mojibake;
    };
    return this.garbled?.count(range, add) ?? [range];
  }

  private addQuickly(range: ByteRange, sum: Counts): ByteRange[] {
    const { plan, checkpoints, pieceSize = PIECE_SIZE } = this.options;
    if (!this.mayBeQuick || range.end - range.start <= pieceSize) return [range];
    this.quick ??= new QuickCounter(this.source, this.recipe, plan?.repair, checkpoints, this.doubter);
    const add = (part: ByteRange): boolean => {
      const counts = this.quick?.count(part);
      if (counts) for (const counter of COUNTERS) sum[counter] += counts[counter];
      return counts !== undefined;
    };
    if (add(range)) return [];
    const declined: ByteRange[] = [];
    for (let start = range.start; start < range.end; start += pieceSize) {
      const piece = { start, end: Math.min(range.end, start + pieceSize) };
      const run = declined.at(-1)?.end === start ? declined.at(-1) : undefined;
      const hopeless = run !== undefined && run.end - run.start >= MOST_DECLINED * pieceSize;
      if (!hopeless && add(piece)) continue;
      if (run) run.end = piece.end;
      else declined.push(piece);
    }
    return declined;
  }

  private addFromText(range: ByteRange, { counts, causes }: RangeCounts): void {
    const { source, recipe, doubter } = this;
    const { plan, checkpoints } = this.options;
    const text = readWithContext(source, recipe, range, { checkpoints });
    inspectText(
      text,
      range,
      { plan, doubter, nelEndsLine: nelEndsLine(recipe.read) },
      (counter, _from, _to, damage) => {
        counts[counter]++;
        if (damage?.type === 'mojibake' && damage.cause) causes[damage.cause] = (causes[damage.cause] ?? 0) + 1;
      },
    );
  }
}
