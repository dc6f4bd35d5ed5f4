import { lineAround } from '../../../1-text/byte-lines';
import type { ByteRange } from '../../../1-text/byte-source';
import type { CutChooser } from '../../../1-text/edits/line-wise';
import type { MojibakeStep } from '../chain/schema';
import { GARBLED_REPLACEMENTS } from '../gate/garbled-replacements';
import { marksAscii } from '../gate/marks';
import { visibleLosses } from '../lost/lost';
import { type LineRepairer, LONG_LINE, repairerFor } from '../search/line-repairer';
import { byteTable } from '../undo/byte-table';
import { showsItself } from '../undo/undo-chain';
import { Blanked } from './blanked';
import { SieveKernel } from './sieve-kernel';

/** The shortcut tries each line out in the output first. */
const GROWTH = 2;

/** What may be lost text in a line that the kernel settles. In misread UTF-8 it sees U+FFFD by itself. */
function signsOfLoss({ shortcut }: LineRepairer): string[] {
  const codes = shortcut && !shortcut.hops.every(showsItself) ? byteTable(shortcut.hops[0].readAs)?.codes : undefined;
  const canBeRead = (looks: string): boolean => Array.from(looks).every((unit) => codes?.[unit.charCodeAt(0)]);
  return ['???', ...GARBLED_REPLACEMENTS.map(([looks]) => looks).filter(canBeRead)];
}

/** Finds the garbled places in valid UTF-8 as bytes, and takes them out of the way of other counts. */
export class Blanker {
  readonly chooseCut: CutChooser;
  private readonly kernel: SieveKernel;
  private readonly signsOfLoss: string[];
  /** From a place in the kernel's input to the same in its output. */
  private shift = 0;

  private constructor(private readonly repairer: LineRepairer) {
    this.chooseCut = repairer.chooseCut;
    this.kernel = new SieveKernel(repairer.marks, repairer.shortcut, repairer.words);
    this.kernel.exports.blanks.value = 1;
    this.signsOfLoss = signsOfLoss(repairer);
  }

  /** Undefined for a plan that the kernel cannot tell sound lines by. */
  static of(step: MojibakeStep): Blanker | undefined {
    const repairer = repairerFor(step);
    return marksAscii(repairer.marks) ? undefined : new Blanker(repairer);
  }

  /**
   * The parts follow one another, and each is whole lines or a long line's piece. What lies outside them is blank, and a
   * line with one of the `signs` is unsettled. The result lasts until the next call.
   */
  blank(utf8: Buffer, parts: readonly ByteRange[], signs: readonly string[] = []): Blanked {
    const { kernel } = this;
    const placement = kernel.place(utf8, kernel.exports.INPUT.value, GROWTH);
    const { start, output } = placement;
    this.shift = output - start;
    const allSigns = [...this.signsOfLoss, ...signs];
    const unsettled = parts.flatMap((part) => this.blankPart(start + part.start, start + part.end, allSigns));
    kernel
      .memory()
      .fill(' ', output, output + parts[0].start)
      .fill(' ', output + parts[parts.length - 1].end, output + utf8.length);
    const lines = unsettled.map((line) => ({ start: line.start - start, end: line.end - start }));
    return new Blanked(kernel, placement, utf8, lines);
  }

  /** Returns the lines that it leaves. */
  private blankPart(start: number, end: number, signs: readonly string[]): ByteRange[] {
    const memory = this.kernel.memory();
    const left = signs.flatMap((sign) => [...linesWith(memory.subarray(start, end), sign)]);
    const lines = left.map((line) => ({ start: start + line.start, end: start + line.end }));
    for (const line of lines) memory.fill(' ', line.start, line.end);
    const next = (from: number): ByteRange | undefined => this.nextUnsettled(from, end, LONG_LINE - 1);
    for (let line = next(start); line; line = next(line.end)) {
      if (line.end - line.start < LONG_LINE || !this.blankByPassage(line)) lines.push(line);
    }
    return lines;
  }

  /** Blanks the lines before it. A suspect line of more than `longest` bytes is one. */
  private nextUnsettled(start: number, end: number, longest = end - start): ByteRange | undefined {
    const { kernel } = this;
    const { exports } = kernel;
    for (let at = start; at < end; ) {
      exports.repair(at, end, at + this.shift, kernel.utf8Layers, longest);
      at = exports.stopStart.value;
      if (at < end && !kernel.learn()) return { start: at, end: exports.stopEnd.value };
    }
    return undefined;
  }

  /** One open word must not cost the finder's time for all of a long line. */
  private blankByPassage({ start, end }: ByteRange): boolean {
    const { kernel, repairer } = this;
    const line = kernel.memory().subarray(start, end);
    let at = start;
    let isByKernel = true;
    for (const length of repairer.passageEndsIn(line) ?? [line.length]) {
      if (this.nextUnsettled(at, start + length)) {
        isByKernel = false;
        const passage = line.toString('utf8', at - start, length);
        const edits = repairer.edits(passage, 0);
        // Garbled U+FFFD is a finding of its own.
        if (edits.some(({ text }) => text.includes('\ufffd'))) return false;
        if (!kernel.writeBlanked(at, passage, edits, at + this.shift)) return false;
      }
      at = start + length;
    }
    return isByKernel || visibleLosses(line.toString(), repairer).length === 0;
  }
}

function* linesWith(utf8: Buffer, text: string): Iterable<ByteRange> {
  for (let at = utf8.indexOf(text); at >= 0; ) {
    const line = lineAround(utf8, { start: at, end: at });
    yield line;
    at = utf8.indexOf(text, line.end);
  }
}
