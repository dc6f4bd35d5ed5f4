// An ending thread waits for V8's compiler, which may find the heap at its limit and wait for that thread to collect it
// (nodejs/node#54918). A full collection leaves megabytes of room below the limit, far more than the compiler takes.
import { collectGarbage } from './collect-garbage';

/** V8's limit starts high, and comes down only as a thread allocates. A small job is spared the 10 ms. */
const BYTES_NEAR_LIMIT = 26e6;

/** The threads that this one has started, which are alive and have run a task. */
export const usedThreads = new Set<{ run(task: string, params: unknown): Promise<unknown> }>();

function isNearLimit(): boolean {
  const { heapTotal, external } = process.memoryUsage();
  return heapTotal + external >= BYTES_NEAR_LIMIT;
}

export function needsPreparing(): boolean {
  return usedThreads.size > 0 || isNearLimit();
}

/** Prepares the threads that this one has started, and theirs. */
export async function prepareThreads(): Promise<void> {
  await Promise.allSettled(Array.from(usedThreads, (thread) => thread.run('prepareExit', undefined)));
}

/** For when all work is done. It prepares this thread, the threads that it has started, and theirs. */
export async function prepareExit(): Promise<void> {
  const others = prepareThreads();
  if (isNearLimit()) collectGarbage();
  await others;
}
