import { Buffer } from 'node:buffer';
import type { ByteRange } from '../../../1-text/byte-source';
import { CUT_GRID, CUT_REACH } from '../../../1-text/edits/line-wise';
import type { MojibakeStep } from '../chain/schema';
import { repairerFor } from '../search/line-repairer';
import { showsItself } from '../undo/undo-chain';
import { SieveKernel } from './sieve-kernel';

/** The shortcut tries each line out in the output first, where UTF-8 only gets shorter. */
const GROWTH = 1;
const SPACE = 0x20;
const LINE_ENDS = [0x0a, 0x0d];

export interface Blanked {
  /** The same length as the input, with spaces for garbled places and for unsettled lines. Valid until the next call. */
  bytes: Buffer;
  places: number;
  /** The lines, without their line ends, that only the finder can judge. In order. */
  unsettled: ByteRange[];
}

/** Counts the garbled places in valid UTF-8 as bytes, and takes them out of the way of other counts. */
export class Blanker {
  private constructor(private readonly kernel: SieveKernel) {
    kernel.exports.blanks.value = 1;
  }

  /** Undefined unless the plan is all misread UTF-8, in which every character of a garbled word is garbled. */
  static of(step: MojibakeStep): Blanker | undefined {
    const { marks, shortcut, words } = repairerFor(step);
    if (!words || !shortcut || !step.chains.every(({ hops }) => hops.every(showsItself))) return undefined;
    const kernel = new SieveKernel(marks, shortcut, words);
    return kernel.utf8Layers > 0 ? new Blanker(kernel) : undefined;
  }

  /** That of every place that is counted. */
  get cause(): string {
    return this.kernel.cause;
  }

  /** Takes whole lines, and their offset in the source, on which it depends where a long one is cut. */
  blank(utf8: Buffer, position: number): Blanked {
    const { kernel } = this;
    const { exports } = kernel;
    const { start, end, output } = kernel.place(utf8, exports.INPUT.value, GROWTH);
    const memory = Buffer.from(exports.memory.buffer);
    const result: Blanked = { bytes: memory.subarray(output, output + utf8.length), places: 0, unsettled: [] };
    const leave = (line: ByteRange): void => {
      result.unsettled.push(line);
      memory.fill(SPACE, start + line.start, start + line.end);
    };
    for (const line of linesWithQuestionMarks(utf8)) leave(line);
    for (let at = start; at < end; ) {
      exports.repair(at, end, output + at - start, kernel.utf8Layers, CUT_REACH - 1);
      result.places += exports.changes.value;
      at = exports.stopStart.value;
      if (at === end || kernel.learn()) continue;
      const line = { start: at - start, end: exports.stopEnd.value - start };
      const isUncut = Math.floor((position + line.start) / CUT_GRID) === Math.floor((position + line.end) / CUT_GRID);
      const isLong = line.end - line.start >= CUT_REACH;
      const places = isLong && isUncut ? this.blankLong(at, start + line.end, output + line.start) : undefined;
      if (places === undefined) leave(line);
      else [at, result.places] = [start + line.end, result.places + places];
    }
    result.unsettled.sort((a, b) => a.start - b.start);
    return result;
  }

  /** A long line counts only if nothing suspect is left of it, since no quick test for doubt would pass it then. */
  private blankLong(start: number, end: number, output: number): number | undefined {
    const { kernel } = this;
    const { exports } = kernel;
    do exports.repair(start, end, output, kernel.utf8Layers, end - start);
    while (exports.stopStart.value < end && kernel.learn());
    if (exports.stopStart.value < end) return undefined;
    const [places, last] = [exports.changes.value, output + end - start];
    do exports.findSuspect(output, last);
    while (kernel.learn());
    return exports.stopStart.value === last ? places : undefined;
  }
}

/** They may be lost text, which is no business of the kernel's. */
function* linesWithQuestionMarks(utf8: Buffer): Iterable<ByteRange> {
  for (let at = utf8.indexOf('???'); at >= 0; ) {
    let [start, end] = [at, at];
    while (start > 0 && !LINE_ENDS.includes(utf8[start - 1])) start--;
    while (end < utf8.length && !LINE_ENDS.includes(utf8[end])) end++;
    yield { start, end };
    at = utf8.indexOf('???', end);
  }
}
