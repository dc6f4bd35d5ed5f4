// The engine blocks its thread. While there is a temporary file, this one must stay free to clean up after Ctrl+C.
import type { TaskContext } from '../../shared/1-text/task-context';
import { kindOf } from '../../shared/4-steps/kinds';
import type { ConversionRequest } from '../../shared/8-planning/conversion/plan-recipe';
import type { EngineWorker } from '../engine/2-threads/engine-worker';

/** Below this, starting a worker takes longer than the job. */
const QUICK_SIZE = 8 * 1024 * 1024;

let worker: EngineWorker | undefined;

export function mayTakeLong(size: number, { steps = [], saved }: ConversionRequest): boolean {
  const all = [...(saved?.steps ?? []), ...steps];
  return size > QUICK_SIZE || all.some((step) => kindOf(step).mayRunLong?.(step));
}

export async function runInWorker<Result>(task: string, params: unknown, context: TaskContext): Promise<Result> {
  const { EngineWorker } = await import('../engine/2-threads/engine-worker');
  if (!worker?.alive) worker = new EngineWorker();
  return worker.run<Result>(task, params, { onProgress: context.progress, onOwnFile: context.ownFile });
}
