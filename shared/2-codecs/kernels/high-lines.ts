import { once } from '../../1-text/once';
import { wellFormedLength } from '../../1-text/utf8';
import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './high-lines.wasm.generated';

interface Exports extends Record<'LIST' | 'INPUT' | 'listEnd', WebAssembly.Global> {
  list(start: number, end: number, tooLong: number): number;
}

/** A line, or a piece of one, with bytes beyond ASCII. */
export interface HighLine {
  start: number;
  end: number;
  /** From the first such byte to after the last. */
  highStart: number;
  highEnd: number;
  /** How many characters of UTF-8 those make, and how many of the bytes are in none. */
  sequences: number;
  strays: number;
}

const FIELDS = 6;

const kernel = once(() => new Kernel<Exports>(wasmBase64));

/** Undefined if the range is ASCII. */
export function highLineOf(bytes: Uint8Array, start: number, end: number): HighLine | undefined {
  let line: HighLine | undefined;
  for (let at = start; at < end; at++) {
    if (bytes[at] < 0x80) continue;
    line ??= { start, end, highStart: at, highEnd: at, sequences: 0, strays: 0 };
    const length = wellFormedLength(bytes, at, end);
    if (length > 0) line.sequences++;
    else line.strays++;
    at += Math.max(0, length - 1);
    line.highEnd = at + 1;
  }
  return line;
}

/**
 * Gives a search that reports such lines from a line's start on, all in one object. It returns the start of the first
 * line that has no end or has `tooLong` bytes, and is valid until the next call.
 */
export function highLineSearch(
  bytes: Uint8Array,
  tooLong: number,
): (from: number, onLine: (line: HighLine) => void) => number {
  const { exports } = kernel();
  const { start, end } = kernel().place(bytes, exports.INPUT.value, 0);
  const list = new Int32Array(exports.memory.buffer, exports.LIST.value);
  const line: HighLine = { start: 0, end: 0, highStart: 0, highEnd: 0, sequences: 0, strays: 0 };
  return (from, onLine) => {
    for (let next = from; ; ) {
      const stop = exports.list(start + next, end, tooLong) - start;
      if (stop === next) return stop;
      const length = (exports.listEnd.value - list.byteOffset) / 4;
      for (let at = 0; at < length; at += FIELDS) {
        line.start = list[at];
        line.end = list[at + 1];
        line.highStart = list[at + 2];
        line.highEnd = list[at + 3];
        line.sequences = list[at + 4];
        line.strays = list[at + 5];
        onLine(line);
      }
      next = stop;
    }
  };
}
