// One file's conversion, here or in a worker, for the command line and the library alike.
import { statSync } from 'node:fs';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { fsPath } from '../engine/1-files/paths';
import { convertFile, type FileJob } from '../engine/4-jobs/batch/convert-file';
import { convertInPlace, type InPlaceJob } from '../engine/4-jobs/batch/in-place';
import { type Caller, mayTakeLong, runInWorker } from './long-task';

export function writeCopy(job: FileJob, caller: Caller): Promise<FileOutcome> {
  const inWorker = job.destination.kind === 'file' && mayTakeLong(job.document.size, job.request);
  return inWorker ? runInWorker('convertFile', job, caller) : convertFile(job, caller);
}

function sizeOf(path: string): number {
  try {
    return statSync(fsPath(path)).size;
  } catch {
    return 0;
  }
}

export function replaceFile(job: InPlaceJob, caller: Caller): Promise<FileOutcome> {
  const inWorker = mayTakeLong(sizeOf(job.path), job.request);
  return inWorker ? runInWorker('convertInPlace', job, caller) : convertInPlace(job, caller);
}
