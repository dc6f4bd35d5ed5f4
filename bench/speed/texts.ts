// The bench's inputs: the work of Debian's translators, in an order drawn by lot, repeated up to the size wanted.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { packageLines } from '../../build/language/corpus';
import { Random } from '../../build/language/random';

export const LEGACY = { fr: 'cp1252', ru: 'cp1251', ja: 'cp932', pl: 'cp1250' } as const;
export const LANGUAGE_NAMES = { fr: 'French', ru: 'Russian', ja: 'Japanese', pl: 'Polish' } as const;
export type Language = keyof typeof LEGACY;

/** None of them is among those that the language model is trained on. */
const PACKAGES = [
  'nautilus-data',
  'gnome-control-center-data',
  'audacity-data',
  'rhythmbox-data',
  'k3b-i18n',
  'caja-common',
  'shotwell-common',
];
/** Far more than a branch predictor can learn by heart. */
const TILE_CHARACTERS = 8_000_000;

/** Whether the language's legacy encoding holds the text. */
export function fits(text: string, language: Language): boolean {
  return iconv.decode(iconv.encode(text, LEGACY[language]), LEGACY[language]) === text;
}

/** As Windows does it: the five bytes that 1252 lacks become C1 controls. */
export function readAs1252(bytes: Buffer): string {
  return iconv.decode(bytes, 'cp1252').replace(/\ufffd/g, (_, index) => String.fromCharCode(bytes[index]));
}

export class Texts {
  private all?: Map<string, string[]>;
  private readonly usable = new Map<Language, string[]>();

  constructor(readonly cache: string) {}

  /** The lines that the language's legacy encoding holds. */
  lines(language: Language): string[] {
    this.all ??= packageLines(PACKAGES, this.cache);
    const lines = this.usable.get(language) ?? (this.all.get(language) ?? []).filter((line) => fits(line, language));
    this.usable.set(language, lines);
    return lines;
  }

  /** Some megabytes of text, or `size` bytes if that is less. */
  tile(language: Language, size: number): string {
    return drawText(this.lines(language), Math.min(TILE_CHARACTERS, size / 4));
  }
}

export function drawText(lines: readonly string[], characters: number, random: Random = new Random()): string {
  let text = '';
  while (text.length < characters) text += `${random.pick(lines)}\n`;
  return text;
}

/** Writes whole tiles up to at least `size` bytes, and returns their number. */
export function writeTiled(path: string, tile: Uint8Array, size: number): number {
  const count = Math.ceil(size / tile.length);
  const fd = openSync(path, 'w');
  for (let written = 0; written < count; written++) writeFileSync(fd, tile);
  closeSync(fd);
  return count;
}
