// The entry of every worker thread.

import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { cancelledError, toFailure } from '../../../shared/1-text/errors';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { collectDeadKernels } from '../2-threads/dead-kernels';
import { CANCELLED, STARTED, type TaskMessage, type TaskRequest } from '../2-threads/task';

type Task = (params: unknown, context: TaskContext) => unknown;

const PROGRESS_INTERVAL_MS = 100;
const tasks = import.meta.glob<Task>(['../5-tasks/*.ts', '!**/*.test.ts'], { import: 'default' });

function send(message: TaskMessage): void {
  parentPort?.postMessage(message);
}

function loadTask(name: string): Promise<Task> {
  const load = tasks[`../5-tasks/${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.ts`];
  if (!load) throw new Error(`There is no task named ${name}.`);
  return load();
}

function createContext({ id, flags }: TaskRequest): TaskContext {
  let lastReport = Number.NEGATIVE_INFINITY;
  return {
    progress(progress) {
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      send({ id, type: 'progress', progress });
    },
    signal: {
      throwIfAborted() {
        if (Atomics.load(flags, CANCELLED)) throw cancelledError();
      },
    },
    ownFile: (path) => send({ id, type: 'owns', path }),
  };
}

// Only on Linux is this the thread's priority rather than the whole process's. Raising it would take privileges.
if (workerData.background && process.platform === 'linux') {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
}

if (process.versions.electron) collectDeadKernels();

parentPort?.on('message', async (request: TaskRequest) => {
  const context = createContext(request);
  try {
    const task = await loadTask(request.task);
    Atomics.store(request.flags, STARTED, 1);
    context.signal.throwIfAborted();
    send({ id: request.id, type: 'done', result: await task(request.params, context) });
  } catch (error) {
    send({ id: request.id, type: 'failed', failure: toFailure(error) });
  }
});
