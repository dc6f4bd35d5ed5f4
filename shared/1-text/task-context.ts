/** The caller's hold on long work. */
export interface Watch {
  /** An AbortSignal, or a thread's stand-in for one. */
  signal: { throwIfAborted(): void };
  /** Cheap to call often: only a few reports a second are passed on. */
  progress(progress: unknown): void;
}

/** A task that does not look at its signal in time has its worker ended. */
export interface TaskContext extends Watch {
  /** Names a temporary file to remove if the worker dies before the task ends. */
  ownFile(path: string): void;
}

/** For work that nobody watches or cancels. */
export const UNWATCHED: TaskContext = { signal: { throwIfAborted() {} }, progress() {}, ownFile() {} };
