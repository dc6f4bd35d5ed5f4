import { closeSync, existsSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Bench } from '../bench';
import { remove } from '../measure';
import { writeTiled } from '../texts';
import type { Input } from './damage';
import { Prose } from './prose';

/** Repeated up to the size. It has more lines than a cache of lines could hold. */
const TILE_BYTES = 25e6;
const LEAST_VOCABULARY = 50_000;
/** A smaller file has no room for that many words. */
const SIZE_WITH_VOCABULARY = 10e6;

export interface InputFile {
  path: string;
  /** What one tile must become, and the number of tiles. */
  expected: string;
  tiles: number;
  /** Removes the files, unless they are to be kept. */
  release(): void;
}

function makeTile(input: Input, prose: Prose, size: number): { bytes: Buffer; expected: string } {
  const parts: Buffer[] = [];
  const expected: string[] = [];
  for (let length = 0; length < size; ) {
    const sample = input.sample(prose, parts.length);
    const bytes = Buffer.from(sample.input);
    parts.push(bytes);
    expected.push(sample.expected);
    length += bytes.length;
  }
  if (!input.isNoise && size >= SIZE_WITH_VOCABULARY) {
    const words = new Set<string>();
    for (const text of expected) {
      if (words.size >= LEAST_VOCABULARY) break;
      for (const word of text.match(/\p{L}+/gu) ?? []) words.add(word);
    }
    if (words.size < LEAST_VOCABULARY) throw new Error(`${input.name} has only ${words.size} distinct words.`);
  }
  return { bytes: Buffer.concat(parts), expected: expected.join('') };
}

/** A job's sizes share their tile, and so do neighbouring jobs. */
let lastTile: { input: Input; size: number; bytes: Buffer; expected: string } | undefined;

/** The input at a size, made now or found in the folder of kept inputs. */
export function inputFile({ settings }: Bench, input: Input, size: number): InputFile {
  const stem = path.join(settings.keep ?? settings.ram, `${input.name}-${size / 1e6}`);
  const [file, expectedFile] = [`${stem}.${input.extension}`, `${stem}.expected`];
  const tiles = Math.ceil(size / TILE_BYTES);
  if (!existsSync(file) || !existsSync(expectedFile)) {
    if (lastTile?.input !== input || lastTile.size !== size / tiles)
      lastTile = { input, size: size / tiles, ...makeTile(input, new Prose(settings.texts), size / tiles) };
    const { bytes, expected } = lastTile;
    writeTiled(file, bytes, tiles * bytes.length);
    writeFileSync(expectedFile, expected);
  }
  const release = (): void => (settings.keep ? undefined : remove(file, expectedFile));
  return { path: file, expected: readFileSync(expectedFile, 'utf8'), tiles, release };
}

/** One sample is told from the next by what ends the last. */
export function samplesOf(text: string): string[] {
  return text.split(text.slice(-1)).slice(0, -1);
}

/** The share of samples that came out as expected. Throws if any was lost or added. */
export function shareRight(output: string, { expected, tiles }: InputFile): number {
  const wanted = samplesOf(expected).map((sample) => Buffer.from(sample).toString('latin1'));
  const buffer = Buffer.allocUnsafe(Math.min(2 ** 24, statSync(output).size));
  const fd = openSync(output, 'r');
  let [count, right, rest] = [0, 0, ''];
  for (let length = readSync(fd, buffer); length > 0; length = readSync(fd, buffer)) {
    const samples = (rest + buffer.toString('latin1', 0, length)).split(expected.slice(-1));
    rest = samples.pop() ?? '';
    for (const sample of samples) if (sample === wanted[count++ % wanted.length]) right++;
  }
  closeSync(fd);
  if (count !== tiles * wanted.length || rest !== '') throw new Error('The output has lost or gained lines.');
  return right / count;
}
