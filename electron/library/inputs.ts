import { fileURLToPath } from 'node:url';
import { openContents } from '../engine/1-files/contents';
import { closeDocument, type Document } from '../engine/1-files/open-file';
import type { Host } from './host';
import type { Caller } from './long-task';
import { wrongValue } from './option-checks';

export function pathOf(path: unknown, what: string): string {
  if (typeof path === 'string' && path !== '') return path;
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  throw wrongValue(what, 'a path or a file URL', path);
}

export async function withFile<Result>(
  { file, host, caller }: { file: string; host?: Host; caller: Caller },
  use: (document: Document) => Promise<Result>,
): Promise<Result> {
  const document = await (host ? host.open(caller) : openContents(file, caller));
  try {
    return await use(document);
  } finally {
    closeDocument(document);
  }
}
