// Lines go straight to the descriptors: process.stdout takes milliseconds to set up and buffers without bound.
import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { unicodeEscape } from '../../shared/1-text/printable';
import { ClosedPipe } from '../engine/1-files/io-errors';
import { writeOutput } from '../engine/1-files/output';

export const STDOUT = 1;
export const STDERR = 2;

let statusShown = false;
let listingAbandoned = false;

/** Whoever read the printed lines has seen enough, as `head` does. Unlike converted text cut short, that needs no message. */
export function wasListingAbandoned(): boolean {
  return listingAbandoned;
}

export function isTerminal(fd: number): boolean {
  try {
    return fstatSync(fd).isCharacterDevice() && isatty(fd);
  } catch {
    return false;
  }
}

export function writeText(fd: number, text: string): void {
  // A Windows console takes UTF-16 through its stream; bytes would be read in its code page.
  if (process.platform === 'win32' && isTerminal(fd)) (fd === STDOUT ? process.stdout : process.stderr).write(text);
  else writeOutput({ fd, name: 'standard output', seekable: false }, Buffer.from(text), 0);
}

/** Shows a line on the terminal until the next one replaces it. An empty one clears it. */
export function showStatus(line: string): void {
  if (line !== '' || statusShown) process.stderr.write(`\r${line}\x1b[K`);
  statusShown = line !== '';
}

/** Writes a line, or several, to standard output. Text from a file or its name must be `printable` first. */
export function print(line: string): void {
  showStatus('');
  try {
    writeText(STDOUT, `${line}\n`);
  } catch (error) {
    listingAbandoned = error instanceof ClosedPipe;
    throw error;
  }
}

export function printError(line: string): void {
  showStatus('');
  try {
    writeText(STDERR, `${line}\n`);
  } catch {
    // There is nowhere left to say it, and the exit status still tells.
  }
}

export function warn(message: string): void {
  printError(`mojiscope: ${message}`);
}

/** One line of JSON in which nothing can steer a terminal. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(/[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g, unicodeEscape);
}
