import { type ByteRange, type ByteSource, unionOf } from '../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { getCodec } from '../../../shared/2-codecs/registry';
import type { Reading, Recipe } from '../../../shared/5-recipe/recipe';
import { countKeptLineEnds } from '../../../shared/6-pipeline/general/kept-line-ends';
import { type Checkpoints, resumeAt } from '../../../shared/6-pipeline/general/resume';
import { patient } from '../../../shared/6-pipeline/general/syntax-at';
import { type Counter, type Counts, countOf, noCounts } from '../../../shared/7-analysis/findings/counts';
import {
  FINDING_TYPE_NAMES,
  type FindingType,
  LINE_ENDINGS,
  type LineEnding,
} from '../../../shared/7-analysis/findings/finding';
import type { FindingRanges } from '../../../shared/7-analysis/findings/finding-ranges';
import { type InspectionPlan, planInspection } from '../../../shared/7-analysis/findings/plan';
import { RangeCounter, type RangeCounts } from '../../../shared/7-analysis/findings/range-counter';
import { type Document, sourceOf } from '../1-files/open-file';
import { ScanIndex } from './scan-index';

export interface ScanParams {
  doc: Document;
  recipe: Recipe;
  scanMemory: SharedArrayBuffer;
  /** The ranges of the first so many findings of each type are kept. */
  mostLocated?: number;
  /** Decoding has been seen to resume just before each block. */
  resumesAtBlocks?: boolean;
}

const LOCATED: readonly Counter[] = [...FINDING_TYPE_NAMES, ...LINE_ENDINGS];

/** Whether a few bytes always tell where a character starts, so that blocks can be read in any order. */
export function synchronisesItself({ encoding, mixedWith, regions }: Reading): boolean {
  const families = [encoding, ...regions.map((region) => region.encoding)].map((name) => getCodec(name).family);
  return !mixedWith && families.every((family) => family !== 'multi-byte' && family !== 'stateful');
}

/** Fills a document's index, a block at a time. */
export class Scanner {
  readonly source: ByteSource;
  readonly recipe: Recipe;
  readonly index: ScanIndex;
  readonly plan: InspectionPlan;
  readonly anyOrder: boolean;
  /** With these, the lexer's state is never a guess. */
  readonly checkpoints: Checkpoints;
  /** By block. */
  readonly findingRanges = new Map<number, FindingRanges>();
  private readonly counter: RangeCounter;
  private readonly mostLocated: number;
  private readonly met = noCounts();

  constructor(
    { doc, recipe, scanMemory, mostLocated = 0, resumesAtBlocks = false }: ScanParams,
    private readonly context: TaskContext,
  ) {
    this.source = sourceOf(doc, recipe.byteEdits);
    this.recipe = recipe;
    this.mostLocated = mostLocated;
    this.index = new ScanIndex(scanMemory, this.source.size);
    this.plan = this.index.readPlan() ?? planInspection(this.source, recipe, () => context.signal.throwIfAborted());
    this.index.storePlan(this.plan);
    this.anyOrder = resumesAtBlocks || synchronisesItself(recipe.read);
    const { checkpoints } = this.index;
    const check = (): void => context.signal.throwIfAborted();
    this.checkpoints = recipe.format
      ? patient(this.source, recipe.read, recipe.format, check, checkpoints)
      : checkpoints;
    this.counter = new RangeCounter(this.source, recipe, { plan: this.plan, checkpoints: this.checkpoints });
  }

  scanBlock(block: number): RangeCounts {
    this.context.signal.throwIfAborted();
    const { source, recipe, index } = this;
    const range = index.rangeOf(block);
    // A thread takes its blocks in order, so the first of the file are among the first that it meets.
    const sought = LOCATED.filter((counter) => this.met[counter] < this.mostLocated);
    const counted = this.counter.count(range, sought);
    for (const counter of sought) this.met[counter] += counted.counts[counter];
    const found = Object.entries(counted.findingRanges).filter(([, ranges]) => ranges.length > 0);
    if (found.length > 0) this.findingRanges.set(block, Object.fromEntries(found));
    // A block with one kind of line end is not lexed: a cell seldom fills it.
    if (LINE_ENDINGS.filter((ending) => counted.counts[ending] > 0).length > 1) {
      const kept = countKeptLineEnds(source, recipe, range, this.checkpoints);
      for (const ending of LINE_ENDINGS) counted.counts[`kept-${ending}`] = kept[ending];
    }
    // What was read without a checkpoint may rest on a guess, and must not become one.
    if (this.anyOrder || block === 0 || index.isScanned(block - 1)) {
      index.store(block, counted.counts, resumeAt(source, recipe.read, range.end, index.checkpoints));
    }
    return counted;
  }

  /** The parts of a block in which all its findings of some types start, in order. */
  rangesWith(block: number, types: readonly FindingType[], usual: LineEnding): ByteRange[] {
    const counts = this.countsOf(block);
    const oddEndings = LINE_ENDINGS.filter((ending) => ending !== usual && counts[ending] > 0);
    const counters = types
      .filter((type) => countOf(counts, type, usual) > 0)
      .flatMap((type): Counter[] => (type === 'line-ending' ? oddEndings : [type]));
    return unionOf(
      counters.flatMap((counter) => this.findingRanges.get(block)?.[counter] ?? this.index.rangeOf(block)),
    );
  }

  countsOf(block: number): Counts {
    return this.index.isScanned(block) ? this.index.counts(block, block + 1) : this.scanBlock(block).counts;
  }
}
