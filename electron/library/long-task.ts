// The engine blocks its thread. A long job goes to a worker, so that the caller's thread stays free: for its own
// work, to abort, or to clean up after Ctrl+C.
import type { TaskContext } from '../../shared/1-text/task-context';
import { kindOf } from '../../shared/4-steps/kinds';
import type { ConversionRequest } from '../../shared/8-planning/conversion/plan-recipe';

/** Below this, starting a worker takes longer than the job. */
const QUICK_SIZE = 8 * 1024 * 1024;

export interface Caller extends TaskContext {
  /** What `signal` looks at, for a worker to listen to. */
  abortSignal?: AbortSignal;
}

export function mayTakeLong(size: number, { steps = [], saved }: Partial<ConversionRequest> = {}): boolean {
  const all = [...(saved?.steps ?? []), ...steps];
  return size > QUICK_SIZE || all.some((step) => kindOf(step).mayRunLong?.(step));
}

export async function runInWorker<Result>(task: string, params: unknown, caller: Caller): Promise<Result> {
  const { runOnOwnWorker } = await import('./worker-pool');
  return runOnOwnWorker(task, params, {
    signal: caller.abortSignal,
    onProgress: caller.progress,
    onOwnFile: caller.ownFile,
  });
}
