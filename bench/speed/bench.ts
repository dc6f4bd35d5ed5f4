import { existsSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { type Texts, writeTiled } from './texts';

export interface Settings {
  /** What stands for 1 GB; the other sizes follow it. */
  size: number;
  runs: number;
  /** Folders of the bench's own: one in memory, and one on a disk for the files ten times the size. */
  ram: string;
  disk: string;
  texts: Texts;
  /** Which everyday jobs to run, and a folder that keeps their inputs. */
  jobs?: string[];
  keep?: string;
}

export type Row = (bench: Bench) => void | Promise<void>;

export const MEMORY_LIMIT_MB = 256;

export const megabytes = (value: number): string => `${value.toFixed(0)} MB`;
export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const milliseconds = (value: number): string => `${value.toFixed(0)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
export const sizeLabel = (bytes: number): string => (bytes >= 1e9 ? `${bytes / 1e9} GB` : `${bytes / 1e6} MB`);

/** What the rows share: their files, and the report, which is printed as Markdown while it grows. */
export class Bench {
  readonly missed: string[] = [];

  constructor(readonly settings: Settings) {}

  file(name: string): string {
    return path.join(this.settings.ram, name);
  }

  /** Russian in Windows-1251 on the disk. It is kept for the rows that follow. */
  diskFile(size: number, lineEnd: '\n' | ' ' = '\n'): string {
    const { disk, texts } = this.settings;
    const file = path.join(disk, `${size}-${lineEnd === ' ' ? 'one-line' : 'lines'}.txt`);
    if (!existsSync(file))
      writeTiled(file, iconv.encode(texts.tile('ru', size).replaceAll('\n', lineEnd), 'cp1251'), size);
    return file;
  }

  table(title: string, ...columns: string[]): void {
    console.log(`\n### ${title}\n`);
    this.line(...columns);
    this.line(...columns.map(() => '---'));
  }

  line(...cells: string[]): void {
    console.log(`| ${cells.join(' | ')} |`);
  }

  /** The cell for a figure that has a target. */
  judge(what: string, figure: string, holds: boolean): string {
    if (!holds) this.missed.push(`${what}: ${figure}`);
    return holds ? figure : `${figure} (missed)`;
  }
}
