import { rm } from 'node:fs/promises';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { cancelledError, UserError } from '../../../shared/1-text/errors';
import { fsPath } from '../1-files/paths';
import { usedThreads } from './prepare-exit';
import { CANCELLED, STARTED, type TaskMessage, type TaskRequest } from './task';
import { WORKER_SCRIPT } from './worker-script';

export interface RunOptions<Progress = unknown> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Called with each temporary file of the task, for a caller that may be ended together with it. */
  onOwnFile?: (path: string) => void;
}

export interface WorkerOptions {
  /** How long a cancelled task may go on before the thread is ended, which is what stops a runaway pattern. */
  graceMs?: number;
  resourceLimits?: ResourceLimits;
  /** The thread, and those that it starts, give way to others for as long as they live. */
  background?: boolean;
}

/**
 * A thread rests this long before it is ended. Node can deadlock in ending one whose code V8 is still compiling, and
 * then no other thread ends either (nodejs/node#54918). For the same reason no result waits for a thread to end.
 */
export const REST_MS = 2000;

interface Running extends RunOptions {
  ownedFiles: string[];
  resolve(result: unknown): void;
  reject(error: UserError): void;
}

async function removeOwned({ ownedFiles }: Running): Promise<void> {
  await Promise.allSettled(ownedFiles.map((path) => rm(fsPath(path), { force: true })));
}

/** One thread that runs tasks. It keeps the process alive only while it has any. */
export class EngineWorker {
  readonly background: boolean;
  private readonly worker: Worker;
  private readonly graceMs: number;
  private readonly running = new Map<number, Running>();
  private nextId = 0;
  private crashCause = 'it was ended';
  /** False once the thread has ended or is being ended. */
  alive = true;

  constructor({ graceMs = 250, resourceLimits, background = false }: WorkerOptions = {}) {
    this.background = background;
    this.graceMs = graceMs;
    // The flags of a program that uses the library, such as --input-type or --import, are not for this script.
    this.worker = new Worker(WORKER_SCRIPT, { execArgv: [], resourceLimits, workerData: { background } });
    this.worker.on('message', (message: TaskMessage) => this.receive(message));
    this.worker.on('error', (error) => {
      this.crashCause = error.message;
    });
    this.worker.on('exit', () => this.failAll());
    this.worker.unref();
  }

  async run<Result, Progress = unknown>(
    task: string,
    params: unknown,
    options: RunOptions<Progress> = {},
  ): Promise<Result> {
    if (options.signal?.aborted) throw cancelledError();
    if (!this.alive) throw this.crashError();
    const request: TaskRequest = { id: this.nextId++, task, params, flags: new Int32Array(new SharedArrayBuffer(8)) };
    const cancel = (): void => this.cancel(request);
    options.signal?.addEventListener('abort', cancel);
    this.worker.ref();
    try {
      return (await new Promise<unknown>((resolve, reject) => {
        this.running.set(request.id, { ...(options as RunOptions), ownedFiles: [], resolve, reject });
        this.worker.postMessage(request);
      })) as Result;
    } finally {
      options.signal?.removeEventListener('abort', cancel);
      this.running.delete(request.id);
      if (this.running.size === 0) this.worker.unref();
    }
  }

  async terminate(): Promise<void> {
    this.alive = false;
    await this.worker.terminate();
  }

  retire(): void {
    this.alive = false;
    setTimeout(() => void this.terminate(), REST_MS).unref();
  }

  private cancel({ id, flags }: TaskRequest): void {
    Atomics.store(flags, CANCELLED, 1);
    if (!Atomics.load(flags, STARTED)) this.running.get(id)?.reject(cancelledError());
    else setTimeout(() => this.abandon(id), this.graceMs).unref();
  }

  /** Does not wait for the thread to end: it may be in a call that takes seconds, such as syncing a large file. */
  private abandon(id: number): void {
    const running = this.running.get(id);
    if (!running) return;
    void this.terminate().then(() => removeOwned(running));
    void this.fail(running);
  }

  private receive(message: TaskMessage): void {
    if (this.alive) usedThreads.add(this);
    const running = this.running.get(message.id);
    if (message.type === 'owns') running?.onOwnFile?.(message.path);
    if (message.type === 'progress') running?.onProgress?.(message.progress);
    else if (message.type === 'owns') running?.ownedFiles.push(message.path);
    else if (message.type === 'done') running?.resolve(message.result);
    else running?.reject(new UserError(message.failure.code, message.failure.message));
  }

  private async failAll(): Promise<void> {
    usedThreads.delete(this);
    this.alive = false;
    for (const running of [...this.running.values()]) await this.fail(running);
  }

  private async fail(running: Running): Promise<void> {
    await removeOwned(running);
    running.reject(running.signal?.aborted ? cancelledError() : this.crashError());
  }

  private crashError(): UserError {
    return new UserError(
      'crashed',
      `The worker thread stopped: ${this.crashCause}. Your file is untouched; try again.`,
    );
  }
}
