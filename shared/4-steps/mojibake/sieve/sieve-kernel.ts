import { Buffer } from 'node:buffer';
import { Kernel } from '../../../1-text/wasm/kernel';
import { causeOf } from '../chain/explain';
import type { Hop } from '../chain/schema';
import { kindOf } from '../gate/character-kind';
import { KIND_LIMIT, ODD, pairWeights } from '../gate/oddness';
import type { Shortcut } from '../search/shortcut';
import type { WordRuler } from '../search/words';
import { byteTable, isC1 } from '../undo/byte-table';
import { withPieces } from '../undo/piece';
import { wasmBase64 } from './sieve.wasm.generated';

type Global = { value: number };

/** See assembly/sieve.kernel.ts. */
interface Exports
  extends Record<'BYTES' | 'CHARACTERS' | 'FIRST_SCRATCH' | 'INPUT' | 'TELLTALES' | 'UNITS' | 'WEIGHTS', Global> {
  markMask: Global;
  oddBefore: Global;
  oddAfter: Global;
  doubleByte: Global;
  byWords: Global;
  knowsEveryday: Global;
  byTelltales: Global;
  blanks: Global;
  unknownUnit: Global;
  unknownStart: Global;
  unknownEnd: Global;
  stopStart: Global;
  stopEnd: Global;
  changes: Global;
  remember(verdict: number, repairLength: number, places: number, otherCause: boolean): void;
  findSuspect(start: number, end: number): void;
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
  /** The cause of what the shortcut changes. */
  readonly cause: string;
  /** All of the memory; empty once that has grown. */
  private bytes = Buffer.alloc(0);

  constructor(
    private readonly marks: Uint8Array | undefined,
    shortcut: Shortcut | undefined,
    private readonly words: WordRuler | undefined,
  ) {
    super(wasmBase64);
    const weights = this.view(0, this.exports.INPUT.value).subarray(this.exports.WEIGHTS.value);
    weights.set(new Uint8Array(pairWeights().buffer));
    // A character that has not been looked up stops the scan.
    for (let first = 0; first < KIND_LIMIT; first++) weights[first * KIND_LIMIT] = HIGHEST_WEIGHT;
    this.lookUpPage(0);
    this.exports.markMask.value = marks ? 0xff : 0;
    this.utf8Layers = shortcut ? this.loadChain(shortcut.hops) : NO_CHAIN;
    this.cause = causeOf(shortcut?.hops ?? []);
    // The words come after the shortcut, so a kernel that cannot take it cannot go by them either.
    this.exports.byWords.value = Number(words !== undefined && (!shortcut || this.utf8Layers !== NO_CHAIN));
    this.exports.knowsEveryday.value = Number(words?.knowsEveryday ?? false);
    if (shortcut?.telltales) this.loadTelltales(shortcut.telltales, shortcut.hops[0]);
    this.exports.oddBefore.value = shortcut?.oddBefore ?? ODD;
    this.exports.oddAfter.value = shortcut?.oddAfter ?? ODD;
  }

  /** Looks up the character or the word that stopped the last call. False if it was not that which stopped it. */
  learn(): boolean {
    const wordStart = this.exports.unknownStart.value;
    if (wordStart !== 0 && this.words) {
      this.learnWord(wordStart, this.words);
      return true;
    }
    const unit = this.exports.unknownUnit.value;
    if (unit !== 0) this.lookUpPage(unit - (unit % PAGE));
    return unit !== 0;
  }

  private learnWord(start: number, words: WordRuler): void {
    const { exports } = this;
    if (this.bytes.length === 0) this.bytes = Buffer.from(exports.memory.buffer);
    const word = this.bytes.toString('utf8', start, exports.unknownEnd.value);
    const { kind, edits } = words.verdict(word);
    const length =
      edits.length > 0 ? this.bytes.write(withPieces(word, edits, 'text'), exports.FIRST_SCRATCH.value) : 0;
    exports.remember(
      kind,
      length,
      edits.length,
      edits.some(({ cause }) => cause !== this.cause),
    );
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
