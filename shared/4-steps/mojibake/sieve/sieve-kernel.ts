import { Buffer } from 'node:buffer';
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { Kernel } from '../../../1-text/wasm/kernel';
import { causeOf } from '../chain/explain';
import type { Hop } from '../chain/schema';
import { kindOf } from '../gate/character-kind';
import { KIND_LIMIT, ODD, pairWeights } from '../gate/oddness';
import { KINDS } from '../search/plain-words';
import type { Shortcut } from '../search/shortcut';
import { STANDING, type WordRuler } from '../search/words';
import { byteTable, isC1 } from '../undo/byte-table';
import { withPieces } from '../undo/piece';
import { wasmBase64 } from './sieve.wasm.generated';

type Global = { value: number };

/** See assembly/sieve.kernel.ts. */
interface Exports
  extends Record<
    'BYTES' | 'CHARACTERS' | 'FIRST_SCRATCH' | 'FIRST_STAMP' | 'INPUT' | 'TELLTALES' | 'UNITS' | 'WEIGHTS',
    Global
  > {
  markMask: Global;
  oddBefore: Global;
  oddAfter: Global;
  doubleByte: Global;
  byWords: Global;
  knowsEveryday: Global;
  byTelltales: Global;
  blanks: Global;
  unknownUnit: Global;
  stopStart: Global;
  stopEnd: Global;
  places: Global;
  plainDepths: Global;
  isNoise: Global;
  westernKinds: Global;
  latinKinds: Global;
  smallLatinKinds: Global;
  eastAsianKinds: Global;
  remember(start: number, end: number, standing: number, repairLength: number, places: number): number;
  countStamps(start: number, end: number, cause: number): number;
  copyUnstamped(to: number, from: number, length: number): void;
  findSuspect(start: number, end: number): void;
  findUnsound(start: number, end: number, scratch: number, longestLine: number): void;
  repair(start: number, end: number, output: number, utf8Layers: number, longestLine: number): number;
}

/** Characters are looked up this many at a time, when the kernel first meets one of them. */
const PAGE = 128;
const HIGHEST_WEIGHT = 127;
const NO_CHAIN = -1;

/** The gate in WebAssembly, with the tables of one plan. */
export class SieveKernel extends Kernel<Exports> {
  /** How `repair` is told of the shortcut's chain. */
  readonly utf8Layers: number;
  /** By the numbers of their stamps. Those of the shortcut's mistake come first, by depth. */
  readonly causes: string[];
  readonly firstStamp: number = this.exports.FIRST_STAMP.value;
  /** All of the memory; empty once that has grown. */
  private bytes = Buffer.alloc(0);

  constructor(
    private readonly marks: Uint8Array | undefined,
    shortcut: Shortcut | undefined,
    private readonly words: WordRuler | undefined,
  ) {
    super(wasmBase64, { words: { learn: (start: number, end: number): number => this.learnWord(start, end) } });
    const weights = this.view(0, this.exports.INPUT.value).subarray(this.exports.WEIGHTS.value);
    weights.set(new Uint8Array(pairWeights().buffer));
    // A character that has not been looked up stops the scan.
    for (let first = 0; first < KIND_LIMIT; first++) weights[first * KIND_LIMIT] = HIGHEST_WEIGHT;
    this.lookUpPage(0);
    this.exports.markMask.value = marks ? 0xff : 0;
    this.utf8Layers = shortcut ? this.loadChain(shortcut.hops) : NO_CHAIN;
    const hops = this.utf8Layers === NO_CHAIN ? [] : (shortcut?.hops ?? []);
    const deepest = Math.max(hops.length, 31 - Math.clz32(words?.plain?.depths ?? 0));
    this.causes = Array.from({ length: deepest }, (_, depth) => causeOf(new Array(depth + 1).fill(hops[0])));
    this.exports.isNoise.value = Number(words?.plain?.isNoise ?? false);
    this.exports.plainDepths.value = words?.plain?.depths ?? 0;
    for (const name of ['western', 'latin', 'smallLatin', 'eastAsian'] as const)
      this.exports[`${name}Kinds`].value = KINDS[name];
    // The words come after the shortcut, so a kernel that cannot take it cannot go by them either.
    this.exports.byWords.value = Number(words !== undefined && (!shortcut || this.utf8Layers !== NO_CHAIN));
    this.exports.knowsEveryday.value = Number(words?.knowsEveryday ?? false);
    if (shortcut?.telltales) this.loadTelltales(shortcut.telltales, shortcut.hops[0]);
    this.exports.oddBefore.value = shortcut?.oddBefore ?? ODD;
    this.exports.oddAfter.value = shortcut?.oddAfter ?? ODD;
  }

  /** Looks up the character that stopped the last call. False if it was not that which stopped it. */
  learn(): boolean {
    const unit = this.exports.unknownUnit.value;
    if (unit !== 0) this.lookUpPage(unit - (unit % PAGE));
    return unit !== 0;
  }

  /** All of it, until it next grows. */
  memory(): Buffer {
    if (this.bytes.length === 0) this.bytes = Buffer.from(this.exports.memory.buffer);
    return this.bytes;
  }

  /** Copies the text at `start` to `target` with its edits blanked. False if one of them cannot be stamped. */
  writeBlanked(start: number, text: string, edits: readonly TextEdit[], target: number): boolean {
    const memory = this.memory();
    memory.copy(memory, target, start, start + Buffer.byteLength(text));
    let [unit, at] = [0, target];
    for (const { from, to, cause = '' } of edits) {
      if (!this.causes.includes(cause) && this.firstStamp + this.causes.length <= 0xff) this.causes.push(cause);
      if (!this.causes.includes(cause) || from === to) return false;
      const first = at + Buffer.byteLength(text.slice(unit, from));
      [unit, at] = [to, first + Buffer.byteLength(text.slice(from, to))];
      memory.fill(0x20, first, at)[first] = this.firstStamp + this.causes.indexOf(cause);
    }
    return true;
  }

  private learnWord(start: number, end: number): number {
    const { exports } = this;
    const word = this.memory().toString('utf8', start, end);
    const { kind, edits } = this.words?.standing(word) ?? { kind: STANDING.open, edits: [] };
    if (edits.length === 0) return exports.remember(start, end, kind, 0, 0);
    const scratch = exports.FIRST_SCRATCH.value;
    if (!exports.blanks.value) {
      const length = this.memory().write(withPieces(word, edits, 'text'), scratch);
      return exports.remember(start, end, kind, length, edits.length);
    }
    if (this.writeBlanked(start, word, edits, scratch))
      return exports.remember(start, end, kind, end - start, edits.length);
    return exports.remember(start, end, STANDING.open, 0, 0);
  }

  private lookUpPage(first: number): void {
    const entries = new Uint16Array(this.exports.memory.buffer, this.exports.CHARACTERS.value, 0x10000);
    for (let unit = first; unit < first + PAGE; unit++) entries[unit] = kindOf(unit) | ((this.marks?.[unit] ?? 0) << 8);
  }

  private loadTelltales(telltales: string, { readAs }: Hop): void {
    const flags = new Uint8Array(this.exports.memory.buffer, this.exports.TELLTALES.value, 0x100);
    for (const character of telltales) flags[byteTable(readAs)?.codes[character.charCodeAt(0)] ?? 0] = 1;
    this.exports.byTelltales.value = 1;
  }

  private loadChain(hops: readonly Hop[]): number {
    const [{ writtenAs, readAs }] = hops;
    const read = byteTable(readAs);
    if (!read || read.doubleByte || hops.some((hop) => hop.writtenAs !== writtenAs || hop.readAs !== readAs))
      return NO_CHAIN;
    const { memory, BYTES, UNITS } = this.exports;
    new Uint8Array(memory.buffer, BYTES.value).set(read.codes);
    if (writtenAs === 'utf-8') return hops.length;
    const written = byteTable(writtenAs);
    if (!written || hops.length > 1) return NO_CHAIN;
    new Uint16Array(memory.buffer, UNITS.value, 0x10000).set(written.units.map((unit) => (isC1(unit) ? 0 : unit)));
    this.exports.doubleByte.value = Number(written.doubleByte);
    return 0;
  }
}
