import type { ByteRange } from '../../../1-text/byte-source';
import { CUT_GRID, CUT_REACH } from '../../../1-text/edits/line-wise';
import type { MojibakeStep } from '../chain/schema';
import { GARBLED_REPLACEMENTS } from '../gate/garbled-replacements';
import { marksAscii } from '../gate/marks';
import { findLost } from '../lost/lost';
import { type LineRepairer, repairerFor } from '../search/line-repairer';
import { byteTable } from '../undo/byte-table';
import { showsItself } from '../undo/undo-chain';
import { SieveKernel } from './sieve-kernel';

/** The shortcut tries each line out in the output first. */
const GROWTH = 2;
const SPACE = 0x20;
const LINE_ENDS = [0x0a, 0x0d];

export interface Blanked {
  /** The same length as the input, with spaces for garbled places and for unsettled lines. Valid until the next call. */
  bytes: Buffer;
  /** The number of garbled places by their cause. */
  causes: Record<string, number>;
  /** The lines, without their line ends, that only the finder can judge. In order. */
  unsettled: ByteRange[];
}

/** What may be lost text in a line that the kernel settles. In misread UTF-8 it sees U+FFFD by itself. */
function signsOfLoss({ shortcut }: LineRepairer): string[] {
  const codes = shortcut && !shortcut.hops.every(showsItself) ? byteTable(shortcut.hops[0].readAs)?.codes : undefined;
  const canBeRead = (looks: string): boolean => Array.from(looks).every((unit) => codes?.[unit.charCodeAt(0)]);
  return ['???', ...GARBLED_REPLACEMENTS.map(([looks]) => looks).filter(canBeRead)];
}

/** Counts the garbled places in valid UTF-8 as bytes, and takes them out of the way of other counts. */
export class Blanker {
  private readonly kernel: SieveKernel;
  private readonly signsOfLoss: string[];

  private constructor(
    private readonly step: MojibakeStep,
    private readonly repairer: LineRepairer,
  ) {
    this.kernel = new SieveKernel(repairer.marks, repairer.shortcut, repairer.words);
    this.kernel.exports.blanks.value = 1;
    this.signsOfLoss = signsOfLoss(repairer);
  }

  /** Undefined for a plan that the kernel cannot tell sound lines by. */
  static of(step: MojibakeStep): Blanker | undefined {
    const repairer = repairerFor(step);
    return marksAscii(repairer.marks) ? undefined : new Blanker(step, repairer);
  }

  /** Takes whole lines. Where a long one is cut depends on `position`, their offset in a UTF-8 source. */
  blank(utf8: Buffer, position?: number): Blanked {
    const { kernel } = this;
    const { exports } = kernel;
    const { start, end, output } = kernel.place(utf8, exports.INPUT.value, GROWTH);
    const memory = kernel.memory();
    const result: Blanked = { bytes: memory.subarray(output, output + utf8.length), causes: {}, unsettled: [] };
    const leave = (line: ByteRange): void => {
      result.unsettled.push(line);
      memory.fill(SPACE, start + line.start, start + line.end);
    };
    const input = memory.subarray(start, end);
    for (const sign of this.signsOfLoss) for (const line of linesWith(input, sign)) leave(line);
    const gridOf = (at: number): number => Math.floor(((position ?? Number.NaN) + at - start) / CUT_GRID);
    for (let at = start; at < end; ) {
      exports.repair(at, end, output + at - start, kernel.utf8Layers, CUT_REACH - 1);
      kernel.places(result.causes);
      at = exports.stopStart.value;
      if (at === end || kernel.learn()) continue;
      const lineEnd = exports.stopEnd.value;
      const target = output + at - start;
      const isSettled =
        lineEnd - at < CUT_REACH
          ? this.blankAsText(at, lineEnd, target, result)
          : gridOf(at) === gridOf(lineEnd) && this.blankLong(at, lineEnd, target, result);
      if (isSettled) at = lineEnd;
      else leave({ start: at - start, end: lineEnd - start });
    }
    result.unsettled.sort((a, b) => a.start - b.start);
    return result;
  }

  private blankAsText(start: number, end: number, output: number, { causes }: Blanked): boolean {
    const line = this.kernel.memory().toString('utf8', start, end);
    const edits = this.repairer.edits(line, 0);
    // Garbled U+FFFD is a finding of its own.
    if (edits.some(({ text }) => text.includes('\ufffd')) || findLost(line, this.step).length > 0) return false;
    this.kernel.writeBlanked(start, line, edits, output);
    for (const { cause = '' } of edits) causes[cause] = (causes[cause] ?? 0) + 1;
    return true;
  }

  /** A long line counts only if nothing suspect is left of it, since no quick test for doubt would pass it then. */
  private blankLong(start: number, end: number, output: number, { causes }: Blanked): boolean {
    const { kernel } = this;
    const { exports } = kernel;
    do exports.repair(start, end, output, kernel.utf8Layers, end - start);
    while (exports.stopStart.value < end && kernel.learn());
    if (exports.stopStart.value < end) return false;
    const last = output + end - start;
    do exports.findSuspect(output, last);
    while (kernel.learn());
    if (exports.stopStart.value < last) return false;
    kernel.places(causes);
    return true;
  }
}

function* linesWith(utf8: Buffer, text: string): Iterable<ByteRange> {
  for (let at = utf8.indexOf(text); at >= 0; ) {
    let [start, end] = [at, at];
    while (start > 0 && !LINE_ENDS.includes(utf8[start - 1])) start--;
    while (end < utf8.length && !LINE_ENDS.includes(utf8[end])) end++;
    yield { start, end };
    at = utf8.indexOf(text, end);
  }
}
