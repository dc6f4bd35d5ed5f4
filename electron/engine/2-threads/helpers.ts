// The threads that a long job shares its work with. They stay for a moment after it, as another often follows.

import { availableParallelism } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { UserError } from '../../../shared/1-text/errors';
import type { Watch } from '../../../shared/1-text/task-context';
import { collectGarbage } from './collect-garbage';
import { EngineWorker, REST_MS } from './engine-worker';

/** More threads than this only wait for the disk, and each costs memory. */
const MAX_THREADS = 4;
/** Less than this, in one file or in several in a row, is done before another thread has started. */
const BYTES_WORTH_THREADS = 16 * 1024 * 1024;
/** What a plan has left behind is cleared before helpers add their own memory to it. */
const BYTES_WORTH_COLLECTING = 96e6;
/** A helper that is told to leave finishes its block first, and a pipe can make that take any time. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** V8 otherwise lets short-lived garbage take more room the longer a job runs. */
const resourceLimits = { maxYoungGenerationSizeMb: 6 };

let helpers: EngineWorker[] = [];
let recentBytes = 0;
let running = 0;
let idleTimer: NodeJS.Timeout | undefined;

export function threadsFor(size: number): number {
  recentBytes += size;
  return recentBytes < BYTES_WORTH_THREADS ? 1 : Math.min(MAX_THREADS, availableParallelism());
}

function hire(count: number): EngineWorker[] {
  clearTimeout(idleTimer);
  running++;
  helpers = helpers.filter((helper) => helper.alive);
  if (helpers.length < count && !isMainThread) {
    const { heapTotal, external } = process.memoryUsage();
    if (heapTotal + external > BYTES_WORTH_COLLECTING) collectGarbage();
  }
  while (helpers.length < count) helpers.push(new EngineWorker({ graceMs: LONGEST_TIMER_MS, resourceLimits }));
  return helpers.slice(0, count);
}

function release(): void {
  if (--running > 0) return;
  idleTimer = setTimeout(() => {
    for (const helper of helpers.splice(0)) void helper.terminate();
    recentBytes = 0;
  }, REST_MS).unref();
}

function wasStopped(error: unknown): boolean {
  return error instanceof UserError && error.code === 'cancelled';
}

/** Runs one task on a helper, and waits for it to end even when cancelled. */
export async function runOnHelper<Result>(task: string, params: unknown, watch: Watch): Promise<Result> {
  const cancelling = new AbortController();
  const onProgress = (progress: unknown): void => {
    try {
      watch.signal.throwIfAborted();
      watch.progress(progress);
    } catch (error) {
      cancelling.abort(error);
    }
  };
  try {
    return await hire(1)[0].run<Result>(task, params, { signal: cancelling.signal, onProgress });
  } finally {
    release();
    cancelling.signal.throwIfAborted();
  }
}

export interface SharedJob<Result> {
  /** The task that a helper runs, and its parameters. */
  task: string;
  params: unknown;
  threads: number;
  /** This thread's share. It ends when no work is left to take. */
  run(): Promise<Result>;
  /** Makes every share end soon, or fail as cancelled. */
  stop(): void;
}

/** Runs a job on this thread and on helpers, which join in once they have started. Returns each result, its own first. */
export async function runShared<Result>({ task, params, threads, run, stop }: SharedJob<Result>): Promise<Result[]> {
  const dismissal = new AbortController();
  const stopAll = (error: unknown): never => {
    stop();
    throw error;
  };
  const helping = hire(threads - 1).map((helper) =>
    helper
      .run<Result>(task, params, { signal: dismissal.signal })
      .catch((error: unknown) => (wasStopped(error) ? undefined : stopAll(error))),
  );
  const own = run()
    .catch(stopAll)
    .finally(() => dismissal.abort());
  // No helper may outlast the call: the caller closes the descriptors, and their numbers go to other files.
  const shares = await Promise.allSettled([own, ...helping]);
  release();
  const errors = shares.flatMap((share) => (share.status === 'rejected' ? [share.reason] : []));
  if (errors.length > 0) throw errors.find((error) => !wasStopped(error)) ?? errors[0];
  return shares.flatMap((share) => (share.status === 'fulfilled' && share.value ? [share.value] : []));
}
