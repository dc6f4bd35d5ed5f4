import { Buffer, isUtf8 } from 'node:buffer';
import type { ByteRange } from '../../../1-text/byte-source';
import { CUT_REACH, cutsInUtf8, gridPointsIn } from '../../../1-text/edits/line-wise';
import { decodeAll } from '../../../2-codecs/base/whole';
import { maskInvalid } from '../../../2-codecs/kernels/mask-invalid';
import { getCodec } from '../../../2-codecs/registry';
import type { MojibakeStep } from '../chain/schema';
import { marksAscii } from '../gate/marks';
import { findLost } from '../lost/lost';
import { type LineRepairer, repairerFor } from '../search/line-repairer';
import { withPieces } from '../undo/piece';
import { SieveKernel } from './sieve-kernel';

/** No chain makes a line this many times as long. */
const GROWTH = 6;
const ASCII_SIGN = /[\0-\x1f!-/:-@[-`{-~]/;

export interface RepairedLines {
  /** Valid until the next call. The input itself if nothing was changed. */
  bytes: Uint8Array;
  changes: number;
  /** No sign or control of ASCII came or went. */
  keepsSigns?: boolean;
}

interface Output {
  memory: Buffer;
  end: number;
  changes: number;
  keepsSigns: boolean;
}

/** A scan shows each excerpt to two sieves, and without marks they suspect the same lines. */
const oddLines = new WeakMap<Buffer, ByteRange[]>();

/** Works on valid UTF-8 as bytes, and leaves to the finder only the lines that need it. */
export class Sieve {
  private readonly repairer: LineRepairer;
  private readonly kernel: SieveKernel;

  constructor(private readonly step: MojibakeStep) {
    this.repairer = repairerFor(step);
    this.kernel = new SieveKernel(this.repairer.marks, this.repairer.shortcut, this.repairer.words);
  }

  /**
   * Whether every line in which anything could be found passes a test. A long line is judged in pieces, which only
   * the finder knows how to cut, so it does not pass. Here the bytes may be invalid: a run of such is as odd as one.
   */
  passes(utf8: Buffer, test: (line: string, bytes: Buffer) => boolean): boolean {
    if (marksAscii(this.repairer.marks)) return false;
    const isPlain = this.repairer.marks === undefined;
    const lines = (isPlain && oddLines.get(utf8)) || this.suspectLines(maskInvalid(utf8).bytes);
    if (isPlain) oddLines.set(utf8, lines);
    return lines.every(({ start, end }) => {
      const bytes = utf8.subarray(start, end);
      const line = isUtf8(bytes) ? bytes.toString() : decodeAll(getCodec('utf-8'), bytes);
      return line.length < CUT_REACH && test(line, bytes);
    });
  }

  /** The suspect lines, without their line ends, that their words do not show to be sound. */
  unsoundLines(utf8: Buffer): ByteRange[] {
    if (marksAscii(this.repairer.marks)) return [{ start: 0, end: utf8.length }];
    const { exports } = this.kernel;
    const { start, end, output } = this.kernel.place(utf8, exports.INPUT.value, GROWTH);
    const lines: ByteRange[] = [];
    for (let at = start; at < end; ) {
      exports.findUnsound(at, end, output, CUT_REACH - 1);
      at = exports.stopStart.value;
      if (at === end || this.kernel.learn()) continue;
      lines.push({ start: at - start, end: exports.stopEnd.value - start });
      at = exports.stopEnd.value;
    }
    return lines;
  }

  /** Without their line ends. */
  private suspectLines(utf8: Uint8Array): ByteRange[] {
    const { exports } = this.kernel;
    const { start, end } = this.kernel.place(utf8, exports.INPUT.value, 0);
    const lines: ByteRange[] = [];
    for (let at = start; this.findSuspect(at, end); at = exports.stopEnd.value) {
      lines.push({ start: exports.stopStart.value - start, end: exports.stopEnd.value - start });
    }
    return lines;
  }

  hasLostText(lines: string): boolean {
    return findLost(lines, this.step).length > 0;
  }

  /**
   * What the step makes of whole lines, or of a line's pieces between two of its cuts. Where a long line is cut
   * depends on `position`, the offset of the bytes in a UTF-8 source; without it, such a line gives undefined.
   */
  repairLines(utf8: Uint8Array, position?: number): RepairedLines | undefined {
    if (marksAscii(this.repairer.marks)) return undefined;
    if (this.repairer.isIdle) return { bytes: utf8, changes: 0 };
    const { exports } = this.kernel;
    const { start, end, output } = this.kernel.place(utf8, exports.INPUT.value, GROWTH);
    if (!this.findSuspect(start, end)) return { bytes: utf8, changes: 0 };
    const memory = Buffer.from(exports.memory.buffer);
    let at = exports.stopStart.value;
    // The second byte of a pair can be a sign.
    const keepsSigns = !exports.doubleByte.value;
    const result: Output = { memory, end: output + memory.copy(memory, output, start, at), changes: 0, keepsSigns };
    while (at < end) {
      at = this.repairUpTo(at, end, CUT_REACH - 1, result);
      if (at === end) break;
      if (position === undefined) return undefined;
      for (const cut of this.cutsOf(memory, at, exports.stopEnd.value, position - start)) {
        const first = at;
        for (const length of this.repairer.passageEndsIn(memory.subarray(at, cut)) ?? [cut - at])
          at = this.repairUpTo(at, first + length, length, result);
      }
    }
    const { changes } = result;
    const bytes = changes === 0 ? utf8 : new Uint8Array(memory.buffer, output, result.end - output);
    return { bytes, changes, keepsSigns: result.keepsSigns };
  }

  /** Returns `end`, or the start of a suspect line of more than `longest` bytes. */
  private repairUpTo(start: number, end: number, longest: number, output: Output): number {
    const { kernel } = this;
    const { exports } = kernel;
    for (let at = start; at < end; ) {
      output.end = exports.repair(at, end, output.end, kernel.utf8Layers, longest);
      output.changes += exports.places.value;
      at = exports.stopStart.value;
      if (at === end || kernel.learn()) continue;
      const lineEnd = exports.stopEnd.value;
      if (lineEnd - at > longest) return at;
      const line = output.memory.toString('utf8', at, lineEnd);
      const edits = this.repairer.edits(line, 0);
      output.end += output.memory.write(withPieces(line, edits, 'text'), output.end);
      output.changes += edits.length;
      output.keepsSigns &&= !edits.some(({ from, to, text }) => ASCII_SIGN.test(line.slice(from, to) + text));
      at = lineEnd;
    }
    return end;
  }

  /** Where each piece of a line ends. `shift` turns a place in memory into an offset in the source. */
  private cutsOf(memory: Buffer, start: number, end: number, shift: number): number[] {
    const line = memory.subarray(start, end);
    const gridPoints = gridPointsIn({ start: start + shift, end: end + shift }).map((point) => point - start - shift);
    return [...cutsInUtf8(line, gridPoints, this.repairer.chooseCut).map((cut) => start + cut), end];
  }

  private findSuspect(start: number, end: number): boolean {
    const { exports } = this.kernel;
    exports.findSuspect(start, end);
    while (this.kernel.learn()) exports.findSuspect(exports.stopStart.value, end);
    return exports.stopStart.value < end;
  }
}
