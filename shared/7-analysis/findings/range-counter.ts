import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import type { MappedText } from '../../1-text/mapped-text';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Recipe } from '../../5-recipe/recipe';
import { readWithContext, withContext } from '../../6-pipeline/general/read-text';
import type { Checkpoints } from '../../6-pipeline/general/resume';
import { nelEndsLine } from '../../6-pipeline/general/stretches';
import type { Doubter } from '../doubt/doubt';
import { COUNTERS, type Counter, type Counts, noCounts } from './counts';
import { FindingLocator, type FindingRanges, SHORTEST_RANGE } from './finding-ranges';
import { GarbledReader, type SettledRange } from './garbled-reader';
import { inspectText } from './inspect-text';
import { doubterOf, type InspectionPlan } from './plan';
import { canCountQuickly, QuickCounter } from './quick-counter';

export interface RangeCounts {
  counts: Counts;
  /** Garbled places by cause. */
  causes: Record<string, number>;
  findingRanges: FindingRanges;
}

type Sum = Omit<RangeCounts, 'findingRanges'> & { finder: FindingLocator };

interface CounterOptions {
  /** Without it, only line ends and single characters are counted. */
  plan?: InspectionPlan;
  checkpoints?: Checkpoints;
  /** A range that the tuned path declines is offered again in pieces of this size. Less is not worth its set-up. */
  pieceSize?: number;
  shortestRange?: number;
}

const PIECE_SIZE = 16 * 1024;
/** Text takes twenty times the room of its bytes, so more is decoded in halves, if they need little context. */
const MOST_DECODED = 4 * PIECE_SIZE;
/** After this many declined pieces in a row, the rest of the range is taken to be no better. */
const MOST_DECLINED = 3;

/** Counts the findings and line ends that start in any range of a document. */
export class RangeCounter {
  private readonly mayBeQuick: boolean;
  private readonly doubter?: Doubter;
  private readonly repair?: MojibakeStep;
  private quick?: QuickCounter;
  private garbled?: GarbledReader;

  constructor(
    private readonly source: ByteSource,
    private readonly recipe: Recipe,
    private readonly options: CounterOptions = {},
  ) {
    this.mayBeQuick = canCountQuickly(recipe);
    this.repair = options.plan?.isUnread ? undefined : options.plan?.repair;
    this.doubter = options.plan && doubterOf(options.plan, source, recipe);
  }

  /** Also finds the short ranges of the counters that are `sought`. */
  count(range: ByteRange, sought: readonly Counter[] = []): RangeCounts {
    const finder = new FindingLocator(sought, this.options.shortestRange ?? SHORTEST_RANGE);
    const sum: Sum = { counts: noCounts(), causes: {}, finder };
    // Where the plan has no mistake, most ranges need no more than a look.
    const isSound = this.repair?.chains.length === 0 && !this.repair.crowding && this.addIfQuick(range, sum);
    const settled = isSound ? undefined : this.garbledReaderFor(range)?.fromBytes(range);
    if (settled) this.addSettled(settled, range, sum);
    else if (!isSound) for (const declined of this.addQuickly(range, sum)) this.addDecoded(declined, sum);
    for (const { finding } of this.options.plan?.sole ?? []) {
      if (finding.offset < range.start || finding.offset >= range.end) continue;
      sum.counts[finding.type]++;
      finder.add(finding.type, { start: finding.offset, end: finding.offset + 1 });
    }
    return { counts: sum.counts, causes: sum.causes, findingRanges: finder.findingRanges };
  }

  private garbledReaderFor(range: ByteRange): GarbledReader | undefined {
    const { repair } = this;
    const { pieceSize = PIECE_SIZE } = this.options;
    // Noise is mostly in doubt, line after line.
    const isAllNoise = repair?.crowding === 'noise' && repair.chains.length === 0;
    if (!repair || isAllNoise || range.end - range.start <= pieceSize) return undefined;
    this.garbled ??= GarbledReader.of(this.source, this.recipe, repair, this.doubter);
    return this.garbled;
  }

  private addSettled(settled: SettledRange, range: ByteRange, sum: Sum): void {
    const { counts, causes } = settled.count();
    for (const counter of COUNTERS) sum.counts[counter] += counts[counter];
    for (const [cause, count] of Object.entries(causes)) sum.causes[cause] = (sum.causes[cause] ?? 0) + count;
    sum.finder.narrow(range, counts, (half) => settled.count(half).counts);
    for (const lines of settled.unsettled()) this.addFromText(lines, range, sum);
  }

  private addIfQuick(range: ByteRange, { counts, finder }: Sum, least = this.options.pieceSize ?? PIECE_SIZE): boolean {
    const { checkpoints } = this.options;
    if (!this.mayBeQuick || range.end - range.start <= least) return false;
    this.quick ??= new QuickCounter(this.source, this.recipe, this.repair, checkpoints, this.doubter);
    const more = this.quick.count(range);
    if (!more) return false;
    for (const counter of COUNTERS) counts[counter] += more[counter];
    finder.narrow(range, more, (half) => this.quick?.recount(half));
    return true;
  }

  /** Returns the parts that are left to count. */
  private addQuickly(range: ByteRange, sum: Sum): ByteRange[] {
    const { pieceSize = PIECE_SIZE } = this.options;
    if (!this.mayBeQuick || range.end - range.start <= pieceSize) return [range];
    if (this.addIfQuick(range, sum)) return [];
    const declined: ByteRange[] = [];
    for (let start = range.start; start < range.end; start += pieceSize) {
      const piece = { start, end: Math.min(range.end, start + pieceSize) };
      const run = declined.at(-1)?.end === start ? declined.at(-1) : undefined;
      const hopeless = run !== undefined && run.end - run.start >= MOST_DECLINED * pieceSize;
      if (!hopeless && this.addIfQuick(piece, sum, 0)) continue;
      if (run) run.end = piece.end;
      else declined.push(piece);
    }
    return declined;
  }

  private halvesOf({ start, end }: ByteRange): ByteRange[] | undefined {
    if (end - start <= MOST_DECODED) return undefined;
    const middle = Math.floor((start + end) / 2);
    const context = withContext(this.source, this.recipe, { start: middle, end: middle });
    if (context.end - context.start >= PIECE_SIZE) return undefined;
    return [
      { start, end: middle },
      { start: middle, end },
    ];
  }

  private addDecoded(range: ByteRange, sum: Sum): void {
    const halves = this.halvesOf(range);
    for (const half of halves ?? []) this.addDecoded(half, sum);
    if (halves) return;
    const text = readWithContext(this.source, this.recipe, range, { checkpoints: this.options.checkpoints });
    const settled = this.garbledReaderFor(range)?.fromText(text, range);
    if (settled) this.addSettled(settled, range, sum);
    else this.addFromText(text, range, sum);
  }

  private addFromText(text: MappedText, range: ByteRange, { counts, causes, finder }: Sum): void {
    const { recipe, doubter } = this;
    const { plan } = this.options;
    inspectText(text, range, { plan, doubter, nelEndsLine: nelEndsLine(recipe.read) }, (counter, from, _to, damage) => {
      counts[counter]++;
      if (counter in finder.findingRanges) {
        // Text that was typed at the end of the file starts where the last range ends.
        const end = Math.min(text.starts[from] + 1, range.end);
        finder.add(counter, { start: Math.max(range.start, end - 1), end });
      }
      if (damage?.type === 'mojibake' && damage.cause) causes[damage.cause] = (causes[damage.cause] ?? 0) + 1;
    });
  }
}
