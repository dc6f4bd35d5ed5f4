import { setTimeout } from 'node:timers/promises';
import { UserError } from '../../../shared/1-text/errors';
import { type Recipe, textKey } from '../../../shared/5-recipe/recipe';
import { type CallName, engineCalls, type ProgressOf, type ResultOf } from '../../../shared/9-protocol/engine';
import { type Document, sourceOf } from '../1-files/open-file';
import { EngineWorker, type RunOptions } from '../2-threads/engine-worker';
import type { TaskParams } from '../2-threads/task';
import { ScanIndex } from '../3-scan/scan-index';
import { allocateScanMemory } from '../3-scan/scan-memory';

const MAX_IDLE_WORKERS = 3;
/** Scans kept for each document, so that undo and redo find their findings ready. */
const MAX_KEPT_SCANS = 4;
/** Ending the shared worker costs the other calls a retry, so a cancelled one gets time to finish. */
const QUICK_GRACE_MS = 1500;
const LONGEST_CLOSE_MS = 5000;
/** Jobs on a larger document keep every core busy for seconds, so they give way to the view. */
const LARGE_DOCUMENT = 256 * 1024 * 1024;

interface KeptScan {
  /** The text key of its recipe without the steps. */
  sourceKey: string;
  index: ScanIndex;
}

/** The rows that have been counted stay so, or each edit of a huge table would wait for them again. */
function newScan(document: Document, recipe: Recipe, others: readonly KeptScan[]): KeptScan {
  const { size } = sourceOf(document, recipe.byteEdits);
  const scan = { sourceKey: textKey({ ...recipe, steps: [] }), index: new ScanIndex(allocateScanMemory(size), size) };
  const alike = recipe.format && others.findLast(({ sourceKey }) => sourceKey === scan.sourceKey);
  if (alike) scan.index.takeSyntaxFrom(alike.index);
  return scan;
}

/** Hands the window's calls to workers. Workers keep nothing that matters, so any of them may die. */
export class Dispatcher {
  private quick = new EngineWorker({ graceMs: QUICK_GRACE_MS });
  private idle: EngineWorker[] = [];
  private readonly busy = new Set<EngineWorker>();
  private readonly scans = new Map<Document, Map<string, KeptScan>>();

  /** Calls with a `doc` and a `recipe` also get `scanMemory`: what the scan has learnt of that text so far. */
  call<Name extends CallName>(
    name: Name,
    params: TaskParams<Name>,
    options: RunOptions<ProgressOf<Name>> = {},
  ): Promise<ResultOf<Name>> {
    const { doc, recipe } = params as { doc?: Document; recipe?: Recipe };
    const withScan = doc && recipe ? { ...params, scanMemory: this.scanMemory(doc, recipe) } : params;
    const run = (worker: EngineWorker): Promise<ResultOf<Name>> => worker.run(name, withScan, options);
    return engineCalls[name].kind === 'quick'
      ? this.runQuick(run)
      : this.runJob(run, (doc?.size ?? 0) > LARGE_DOCUMENT);
  }

  forget(document: Document): void {
    this.scans.delete(document);
  }

  /** Whether every worker has ended in time. One that has not would keep the process from exiting. */
  close(patienceMs: number = LONGEST_CLOSE_MS): Promise<boolean> {
    const ended = Promise.all([this.quick, ...this.idle, ...this.busy].map((worker) => worker.terminate()));
    return Promise.race([ended.then(() => true), setTimeout(patienceMs, false, { ref: false })]);
  }

  private async runQuick<Result>(run: (worker: EngineWorker) => Promise<Result>, retries = 1): Promise<Result> {
    if (!this.quick.alive) this.quick = new EngineWorker({ graceMs: QUICK_GRACE_MS });
    try {
      return await run(this.quick);
    } catch (error) {
      // Quick calls only read, and the one that brought the worker down may have been another.
      if (retries > 0 && error instanceof UserError && error.code === 'crashed') return this.runQuick(run, retries - 1);
      throw error;
    }
  }

  private async runJob<Result>(run: (worker: EngineWorker) => Promise<Result>, background: boolean): Promise<Result> {
    this.idle = this.idle.filter((worker) => worker.alive);
    const worker = this.idle.findLast((idle) => idle.background === background) ?? new EngineWorker({ background });
    this.idle = this.idle.filter((idle) => idle !== worker);
    this.busy.add(worker);
    try {
      return await run(worker);
    } finally {
      this.busy.delete(worker);
      if (this.idle.push(worker) > MAX_IDLE_WORKERS) this.idle.shift()?.retire();
    }
  }

  private scanMemory(document: Document, recipe: Recipe): SharedArrayBuffer {
    const kept = this.scans.get(document) ?? new Map<string, KeptScan>();
    this.scans.set(document, kept);
    const key = textKey(recipe);
    const scan = kept.get(key) ?? newScan(document, recipe, [...kept.values()]);
    // A map keeps the order of insertion, so the first key is the one used longest ago.
    kept.delete(key);
    kept.set(key, scan);
    if (kept.size > MAX_KEPT_SCANS) kept.delete([...kept.keys()][0]);
    return scan.index.memory;
  }
}
