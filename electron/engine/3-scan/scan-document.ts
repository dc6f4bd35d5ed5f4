import type { ByteSource } from '../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Reading, Recipe } from '../../../shared/5-recipe/recipe';
import { resumesNear } from '../../../shared/6-pipeline/general/resume';
import type { Finding, FindingType, ScanSummary } from '../../../shared/7-analysis/findings/finding';
import type { StructureSurvey } from '../../../shared/7-analysis/findings/structure-survey';
import { type Document, sourceOf } from '../1-files/open-file';
import { runShared, threadsFor } from '../2-threads/helpers';
import { firstFindings } from './find-findings';
import { ScanIndex } from './scan-index';
import { allocateScanMemory } from './scan-memory';
import { Scanner, synchronisesItself } from './scanner';
import { addCauses, type Causes, type Share, type ShareParams, scanBlocks } from './share';
import { summarise } from './summary';
import { surveyStructure } from './survey-structure';

export interface ScanOptions {
  /** How many findings to list. The counts are exact however many there are. */
  listLimit: number;
  /** Whether a type is listed. By default all are. */
  lists?: (type: FindingType) => boolean;
  /** The window's index of this text. With it, the summary has an overview. */
  scanMemory?: SharedArrayBuffer;
  threads?: number;
  /** Also lexes the whole file, to find where it is malformed and sum its damage by column. */
  withStructure?: boolean;
  /** Other work for this thread, which it does while its helpers begin. */
  meanwhile?(): Promise<unknown>;
}

/** Less than this is scanned before a helper has started. */
const BYTES_WORTH_HELP = 32 * 1024 * 1024;
const LOCATED_FOR_COLUMNS = 2000;
const SUMMARY_INTERVAL_MS = 150;

/** In a double-byte set or a mixed file that depends on the bytes, and nearly always holds. */
function resumesAtBlocks(source: ByteSource, reading: Reading, index: ScanIndex): boolean {
  if (synchronisesItself(reading)) return true;
  for (let block = 1; block < index.blocks; block++)
    if (!resumesNear(source, reading, index.rangeOf(block).start)) return false;
  return true;
}

/** Counts every finding and line of a document. Progress is the summary so far. */
export async function scanDocument(
  doc: Document,
  recipe: Recipe,
  context: TaskContext,
  { listLimit, lists = () => true, scanMemory, threads, withStructure, meanwhile }: ScanOptions,
): Promise<{ summary: ScanSummary; list: Finding[]; structure?: StructureSurvey }> {
  const source = sourceOf(doc, recipe.byteEdits);
  const { size } = source;
  const memory = scanMemory ?? allocateScanMemory(size);
  const wanted = threads ?? (size < BYTES_WORTH_HELP ? 1 : threadsFor(size));
  const nextBlock = new Int32Array(new SharedArrayBuffer(4));
  const mostLocated = Math.max(listLimit, withStructure ? LOCATED_FOR_COLUMNS : 0);
  const params: ShareParams = {
    doc,
    recipe,
    scanMemory: memory,
    resumesAtBlocks: wanted > 1 && resumesAtBlocks(source, recipe.read, new ScanIndex(memory, size)),
    mostLocated,
    nextBlock,
  };
  const scanner = new Scanner(params, context);
  const causes: Causes = {};
  const summary = (): ScanSummary => summarise(scanner, causes, scanMemory !== undefined);
  let lastReport = Number.NEGATIVE_INFINITY;
  const report = (): void => {
    if (Atomics.load(nextBlock, 0) >= scanner.index.blocks || Date.now() - lastReport < SUMMARY_INTERVAL_MS) return;
    context.progress(summary());
    lastReport = Date.now();
  };
  const shares = await runShared<Share>({
    task: 'scanShare',
    params,
    threads: scanner.anyOrder ? wanted : 1,
    run: async () => {
      await meanwhile?.();
      return scanBlocks(scanner, nextBlock, causes, report);
    },
    stop: () => Atomics.store(nextBlock, 0, scanner.index.blocks),
  });
  for (const helped of shares.slice(1)) {
    addCauses(causes, helped.causes);
    for (const [block, findingRanges] of helped.findingRanges) scanner.findingRanges.set(block, findingRanges);
  }
  const whole = summary();
  const listed = Object.entries(whole.counts).filter(([type]) => lists(type as FindingType));
  const structure = withStructure ? surveyStructure(scanner, context) : undefined;
  return { summary: whole, list: firstFindings(scanner, Object.fromEntries(listed), listLimit), structure };
}
