// Each job has a worker to itself, because aborting one may end its thread.
import { cancelledError } from '../../shared/1-text/errors';
import { EngineWorker, REST_MS, type RunOptions } from '../engine/2-threads/engine-worker';

/** Each may hire helpers of its own, so further jobs wait. */
const MOST_WORKERS = 4;

/** V8 otherwise keeps 48 MB for short-lived garbage. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

const resting = new Map<EngineWorker, NodeJS.Timeout>();
const waiting = new Set<() => void>();
let busy = 0;

function vacancy(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const wake = (): void => {
      waiting.delete(wake);
      signal?.removeEventListener('abort', wake);
      if (signal?.aborted) reject(cancelledError());
      else {
        busy++;
        resolve();
      }
    };
    if (busy < MOST_WORKERS || signal?.aborted) return wake();
    waiting.add(wake);
    signal?.addEventListener('abort', wake);
  });
}

function hire(): EngineWorker {
  for (const [worker, timer] of resting) {
    resting.delete(worker);
    clearTimeout(timer);
    if (worker.alive) return worker;
  }
  return new EngineWorker({ resourceLimits });
}

function rest(worker: EngineWorker): void {
  const dismiss = (): void => {
    resting.delete(worker);
    void worker.terminate();
  };
  resting.set(worker, setTimeout(dismiss, REST_MS).unref());
}

export async function runOnOwnWorker<Result>(task: string, params: unknown, options: RunOptions): Promise<Result> {
  await vacancy(options.signal);
  let worker: EngineWorker | undefined;
  try {
    worker = hire();
    return await worker.run<Result>(task, params, options);
  } finally {
    if (worker) rest(worker);
    busy--;
    const [next] = waiting;
    next?.();
  }
}
