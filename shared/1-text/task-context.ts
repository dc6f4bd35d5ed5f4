export interface TaskContext {
  /** Cheap to call often: only a few reports a second are passed on. */
  progress(progress: unknown): void;
  /** Throws if the task was cancelled. A task that does not ask in time has its worker ended. */
  checkCancelled(): void;
  /** Names a temporary file to remove if the worker dies before the task ends. */
  ownFile(path: string): void;
}

/** For work that nobody watches or cancels. */
export const UNWATCHED: TaskContext = { progress() {}, checkCancelled() {}, ownFile() {} };
