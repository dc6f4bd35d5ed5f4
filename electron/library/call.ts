// What every call of the library has in common: checked options, a signal, progress, and errors with a code.

import { cancelledError } from '../../shared/1-text/errors';
import { prepareThreads, usedThreads } from '../engine/2-threads/prepare-exit';
import type { CallOptions, Progress } from './api';
import { libraryError } from './failure';
import { HOST, type Hosted } from './host';
import type { Caller } from './long-task';
import { assertOptions, type Checks } from './option-checks';

let calls = 0;

/** The program may end after any call. Its own heap is not ours to collect, but those of our threads are. */
function prepareIfIdle(): void {
  if (calls === 0) void prepareThreads();
}

export async function call<Options extends CallOptions, Result>(
  options: Hosted<Options>,
  checks: Checks<Options>,
  work: (caller: Caller) => Promise<Result>,
): Promise<Result> {
  const host = options?.[HOST];
  if (host) return host.watch(work);
  try {
    assertOptions<Options>(options, checks);
  } catch (error) {
    throw libraryError(error);
  }
  const { signal, onProgress } = options;
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  let last: Progress | undefined;
  let thrown: { error: unknown } | undefined;
  const caller: Caller = {
    abortSignal: stopper.signal,
    signal: {
      throwIfAborted() {
        if (stopper.signal.aborted) throw cancelledError();
      },
    },
    progress(progress) {
      const { done, total } = progress as Progress;
      last = { done, total };
      try {
        if (!stopper.signal.aborted) onProgress?.({ done, total });
      } catch (error) {
        // Thrown from a worker's message, it would end the process.
        thrown = { error };
        stop();
      }
    },
    ownFile() {},
  };
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  calls++;
  try {
    caller.signal.throwIfAborted();
    const result = await work(caller);
    // A worker passes on only a few reports a second.
    if (last && last.done < last.total) caller.progress({ done: last.total, total: last.total });
    if (thrown) throw thrown.error;
    return result;
  } catch (error) {
    throw thrown ? thrown.error : libraryError(error, signal);
  } finally {
    signal?.removeEventListener('abort', stop);
    if (--calls === 0 && usedThreads.size > 0) setImmediate(prepareIfIdle);
  }
}
