// A temporary file's name says which process made it, so that one left by a killed process can be told from a live one.
import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { errorCode } from './io-errors';
import { fsPath } from './paths';

const NAME = /^\.mojiscope-(\w*)-(\d+)-\w+\.tmp$/;
/** Another machine's processes cannot be asked, and process ids are used again. */
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
/** A batch writes thousands of files into one folder and should list it only now and then. */
const SWEEP_INTERVAL_MS = 10_000;

const MACHINE = hostname().replace(/\W/g, '').slice(0, 32);
const lastSwept = new Map<string, number>();

export function isTemporaryName(name: string): boolean {
  return NAME.test(name);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function removeIfAbandoned(folder: string, name: string): void {
  const [, machine, pid] = NAME.exec(name) ?? [];
  const path = fsPath(join(folder, name));
  const orphaned = machine === MACHINE && !isRunning(Number(pid));
  if (orphaned || Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path);
}

function tidily(chore: () => void): void {
  try {
    chore();
  } catch {
    // Tidying up must not fail the job, or hide the error that ended it.
  }
}

function sweep(folder: string): void {
  if (Date.now() - (lastSwept.get(folder) ?? 0) < SWEEP_INTERVAL_MS) return;
  lastSwept.set(folder, Date.now());
  tidily(() => {
    for (const name of readdirSync(fsPath(folder))) if (NAME.test(name)) tidily(() => removeIfAbandoned(folder, name));
  });
}

/** A new path in `folder`. On the way it removes what killed processes left there. */
export function temporaryPath(folder: string): string {
  sweep(folder);
  return join(folder, `.mojiscope-${MACHINE}-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

export function removeTemporary(path: string): void {
  tidily(() => rmSync(fsPath(path), { force: true }));
}
