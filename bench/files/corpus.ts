import { isAscii, isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { debianPackage, filesIn, npmPackage } from '../../build/language/packages';
import { checkedOut, cloneOf } from './clones';
import { PARTS, type Part, SOURCES } from './sources';

/** So that no project decides a figure. */
const MOST_FILES_OF_A_SOURCE = 500;
export const LARGEST_FILE = 128 * 1024;

export const digestOf = (data: Uint8Array | string): string => createHash('sha1').update(data).digest('hex');

/** Sorts in an order that is as good as random, and the same in every run. */
export function shuffled<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: digestOf(nameOf(item)) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ item }) => item);
}

/** Nothing here asks Mojiscope. U+FFFD is the one damage that can be told without judging. */
export function qualifies(bytes: Buffer): boolean {
  const text = bytes.subarray(bytes.subarray(0, 3).equals(Buffer.from('\ufeff')) ? 3 : 0);
  return (
    bytes.length <= LARGEST_FILE && !isAscii(text) && isUtf8(text) && !text.includes(0) && !text.includes('\ufffd')
  );
}

function contentsOf(path: string): Buffer {
  if (statSync(path).size > LARGEST_FILE) return Buffer.alloc(0);
  const bytes = readFileSync(path);
  return path.endsWith('.gz') && bytes[0] === 0x1f ? gunzipSync(bytes) : bytes;
}

function takeFiles(from: string, to: string, seen: Set<string>): void {
  const names = filesIn(from)
    .map((path) => relative(from, path))
    // A name that is not UTF-8 cannot be opened as it was listed.
    .filter((name) => !name.includes('\ufffd'));
  let taken = 0;
  for (const name of shuffled(names, String)) {
    if (taken === MOST_FILES_OF_A_SOURCE) return;
    const bytes = contentsOf(join(from, name));
    if (!qualifies(bytes) || seen.has(digestOf(bytes))) continue;
    seen.add(digestOf(bytes));
    const target = join(to, name.replace(/\.gz$/, ''));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
    taken++;
  }
}

function unpackers(part: Part, cache: string, clones?: string): [name: string, unpack: () => string][] {
  const { debian, npm, repositories } = SOURCES[part];
  return [
    ...debian.map((name): [string, () => string] => [name, () => debianPackage(cache, name)]),
    ...npm.map((spec): [string, () => string] => [spec.replace('/', '+'), () => npmPackage(cache, spec)]),
    ...repositories.map((name): [string, () => string] => [
      name.replace('/', '+'),
      () => checkedOut(cloneOf(clones, name), cache),
    ]),
  ];
}

/** Fills `folder/PART/SOURCE` for each source that is not there yet. No two files are the same. */
export function buildCorpus(folder: string, clones?: string): void {
  const scratch = join(folder, 'unpacked');
  const present = PARTS.map((part) => join(folder, part)).filter(existsSync);
  let seen: Set<string> | undefined;
  for (const part of PARTS) {
    mkdirSync(join(folder, part), { recursive: true });
    for (const [name, unpack] of unpackers(part, scratch, clones)) {
      if (existsSync(join(folder, part, name))) continue;
      try {
        const unpacked = unpack();
        seen ??= new Set(present.flatMap(filesIn).map((path) => digestOf(readFileSync(path))));
        mkdirSync(join(scratch, '.taken'));
        takeFiles(unpacked, join(scratch, '.taken'), seen);
        renameSync(join(scratch, '.taken'), join(folder, part, name));
      } catch (error) {
        console.error(`Left out ${name}: ${String(error).split('\n')[0]}`);
      } finally {
        rmSync(scratch, { recursive: true, force: true });
      }
    }
  }
}
