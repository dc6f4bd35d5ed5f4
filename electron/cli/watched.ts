import { rmSync } from 'node:fs';
import { printable } from '../../shared/1-text/printable';
import { type TaskContext, UNWATCHED } from '../../shared/1-text/task-context';
import type { ByteProgress } from '../../shared/9-protocol/call';
import { fsPath } from '../engine/1-files/paths';
import { setFlagsFor } from './long-job-flags';
import { isTerminal, STDERR, showStatus } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PROGRESS_DELAY_MS = 400;
const PROGRESS_INTERVAL_MS = 100;
const LONGEST_LABEL = 30;

let nextProgress = PROGRESS_DELAY_MS;

function showProgress(label: string, { done, total }: Partial<ByteProgress>): void {
  const now = 1000 * process.uptime();
  if (now < nextProgress || done === undefined) return;
  nextProgress = isTerminal(STDERR) ? now + PROGRESS_INTERVAL_MS : Number.POSITIVE_INFINITY;
  if (nextProgress === Number.POSITIVE_INFINITY) return;
  const amount = total ? `${Math.floor((100 * done) / total)}%` : `${Math.floor(done / 1e6)} MB`;
  showStatus(`${Array.from(printable(label)).slice(-LONGEST_LABEL).join('')} ${amount}`);
}

/** Runs engine work with progress on a terminal, and removes its temporary files if the process is interrupted. */
export async function watched<Result>(label: string, work: (context: TaskContext) => Promise<Result>): Promise<Result> {
  const owned: string[] = [];
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    for (const path of owned) rmSync(fsPath(path), { force: true });
    showStatus('');
    stopListening();
    // Dying of the signal, rather than exiting, is what makes a calling shell stop its loop.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  try {
    return await work({
      progress(progress) {
        setFlagsFor((progress as Partial<ByteProgress>).total ?? 0);
        showProgress(label, progress as Partial<ByteProgress>);
      },
      signal: UNWATCHED.signal,
      ownFile(path) {
        // A listener runs only between blocks of work, so there is none while nothing needs cleaning up.
        if (owned.push(path) === 1) for (const signal of SIGNALS) process.on(signal, interrupt);
      },
    });
  } finally {
    if (owned.length > 0) {
      // A signal that came during the work is delivered in the next full turn of the event loop.
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
      stopListening();
    }
    showStatus('');
  }
}
