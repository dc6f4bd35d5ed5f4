// The files of the window's table, which names each by a chosen place and a path inside it.

import { UserError } from '../../../../shared/1-text/errors';
import { printable } from '../../../../shared/1-text/printable';
import { type TaskContext, UNWATCHED, type Watch } from '../../../../shared/1-text/task-context';
import type { BatchFile } from '../../../../shared/9-protocol/batch';
import { contentsOf } from '../../1-files/contents';
import { closeDocument, type Document, openDocument } from '../../1-files/open-file';
import { pathInside } from '../../1-files/path-inside';

const SLICE_MS = 150;

/** Differs when the file has been changed or replaced. */
export function stampOf({ size, packed, identity }: Document): string {
  return [packed?.size ?? size, identity?.ino, identity?.mtimeMs].join(':');
}

export function openBatchFile({ place, inside, name, stamp }: BatchFile): Document {
  const document = openDocument(pathInside(place, inside));
  if (stamp === undefined || stamp === stampOf(document)) return document;
  closeDocument(document);
  throw new UserError(
    'source-changed',
    `${printable(name)} has changed since it was listed. Refresh the table and retry.`,
  );
}

export async function withBatchFile<Result>(
  file: BatchFile,
  use: (document: Document) => Promise<Result>,
  watch: Watch = UNWATCHED,
): Promise<Result> {
  const document = await contentsOf(openBatchFile(file), watch);
  try {
    return await use(document);
  } finally {
    closeDocument(document);
  }
}

/**
 * Works through files for a moment, so that the table fills as it goes. When cancelled it gives what is done,
 * because a file that was replaced must not go unreported.
 */
export async function workOnSlice<Result>(
  files: readonly BatchFile[],
  context: TaskContext,
  work: (file: BatchFile) => Promise<Result>,
  failed: (error: unknown) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  const deadline = performance.now() + SLICE_MS;
  for (const file of files) {
    try {
      context.signal.throwIfAborted();
      results.push(await work(file));
    } catch (error) {
      if (error instanceof UserError && error.code === 'cancelled') break;
      results.push(failed(error));
    }
    if (performance.now() > deadline) break;
  }
  return results;
}
