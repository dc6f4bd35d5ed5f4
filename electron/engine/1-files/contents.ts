// A .gz file stands for what it holds.

import { chunksOf, readRange } from '../../../shared/1-text/byte-source';
import type { Watch } from '../../../shared/1-text/task-context';
import { closeDocument, type Document, openDocument, sourceOf } from './open-file';
import { Spool } from './spool';

export const GZIP_MARK_LENGTH = 3;

export function hasGzipMark(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;
}

/** An archive is no text, and need not be unpacked to learn that. Nor is a format that packs itself, such as `.svgz`. */
export function hasGzipName(name: string): boolean {
  return /(?<!\.tar)\.gz$/i.test(name);
}

export function startsAsGzip(document: Document): boolean {
  return hasGzipMark(readRange(sourceOf(document), 0, GZIP_MARK_LENGTH));
}

export function isPacked(document: Document): boolean {
  return hasGzipName(document.name) && startsAsGzip(document);
}

export async function* unpackedChunks(document: Document): AsyncGenerator<Uint8Array> {
  const { CHUNK_SIZE, gunzipped } = await import('./gzip');
  yield* gunzipped(chunksOf(sourceOf(document), CHUNK_SIZE), document.name);
}

/** Closes `packed`, and gives a document of its contents that is watched and protected as the file itself is. */
export async function unpack(packed: Document, watch: Watch): Promise<Document> {
  try {
    const spool = await new Spool(`the contents of ${packed.name}`).fill(unpackedChunks(packed), watch);
    if (packed.path === undefined) return spool.intoDocument(packed.name);
    return { ...packed, ...spool.intoFile(), packed: { size: packed.size } };
  } finally {
    closeDocument(packed);
  }
}

/** Takes over `document`, and unpacks it if it is packed. */
export async function contentsOf(document: Document, watch: Watch): Promise<Document> {
  return isPacked(document) ? unpack(document, watch) : document;
}

export async function openContents(path: string, watch: Watch): Promise<Document> {
  return contentsOf(openDocument(path), watch);
}
