import { renameSync } from 'node:fs';
import path from 'node:path';
import type { App, TempFolder } from './index';

/** Holds a job at a known point, so that a test need not race it. The orders are those of slow-disk.cjs. */
export function steeredDisk(folder: TempFolder) {
  const control = folder.write('disk', 'work');
  return {
    /** By a rename, so that the worker never reads half an order. */
    order: (order: string) => renameSync(folder.write('next', order), control),
    /** For the workers that start from now on. */
    attach: (app: App) =>
      app.electron.evaluate(
        (_, [wrapper, control]) => {
          const threads = process.getBuiltinModule('worker_threads');
          threads.Worker = class extends threads.Worker {
            constructor(script, options) {
              super(wrapper, { ...options, workerData: { script, control } });
            }
          };
        },
        [path.join(__dirname, 'slow-disk.cjs'), control],
      ),
  };
}
