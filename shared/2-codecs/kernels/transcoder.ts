import { isUtf8 } from 'node:buffer';
import { Kernel } from '../../1-text/wasm/kernel';
import type { Codec, CodecFamily } from '../base/codec';
import { HighByteSet } from './high-byte-set';
import { wasmBase64 } from './transcode.wasm.generated';

type Loop = (start: number, end: number, output: number, keepsAscii: boolean) => number;
type LoopName =
  `from${`${'Single' | 'Double'}Bytes` | `${'Valid' | 'Damaged' | 'Watched'}Utf8` | `Utf16${'Le' | 'Be'}`}`;
type GlobalName = 'NEW_ENTRY' | 'LEADS' | 'TABLE_END' | 'outputEnd' | 'missingKey' | 'missingLength';

interface Exports extends Record<LoopName, Loop>, Record<GlobalName, WebAssembly.Global> {
  define(key: number, length: number, counted: boolean): void;
  fillPackings(): void;
  forget(key: number): void;
  takeCount(key: number): number;
}

const FAMILIES: readonly CodecFamily[] = ['single-byte', 'multi-byte', 'utf-8', 'utf-16'];
const LONGEST_ENTRY = 7;

/** What to write for a character wherever it stands. Those with a `note` are counted. */
export interface Translation<Note> {
  bytes: Uint8Array;
  note?: Note;
}

/** Gets the bytes of one character, or of one malformed sequence. Undefined means that it needs the general path. */
export type Translate<Note> = (character: Uint8Array) => Translation<Note> | undefined;

export function hasKernel(source: Codec): boolean {
  return FAMILIES.includes(source.family) && !source.decodeOnly;
}

function isUnfinished(source: Codec, bytes: Uint8Array): boolean {
  const decoder = source.createDecoder({ offset: 0, state: 0 });
  decoder.decode(bytes, false);
  return decoder.resumePoint().offset < bytes.length;
}

/** Converts bytes to bytes by a table that it fills as it meets each character, so that no table is built in vain. */
export class Transcoder<Note = never> {
  private readonly kernel = new Kernel<Exports>(wasmBase64);
  private readonly notes = new Map<number, Note>();
  private readonly bigEndian: boolean;
  private readonly keepsAscii: boolean;

  constructor(
    private readonly source: Codec,
    private readonly translate: Translate<Note>,
    /** From UTF-8 to UTF-8: valid characters above ASCII are their own translation unless they open with one of these. */
    private readonly watchedLeads?: readonly number[],
  ) {
    this.bigEndian = source.family === 'utf-16' && source.bom?.[0] === 0xfe;
    this.keepsAscii = Array.from({ length: 0x80 }, (_, code) => code).every((code) => this.keeps(code));
    const { LEADS, TABLE_END } = this.kernel.exports;
    const leads = new HighByteSet();
    for (let byte = 0x80; byte <= 0xff; byte++) {
      const opensPair = source.family === 'multi-byte' && isUnfinished(source, Uint8Array.of(byte));
      if (opensPair || watchedLeads?.includes(byte)) leads.add(byte);
    }
    this.kernel.view(LEADS.value, TABLE_END.value).set(leads.bits);
    this.kernel.exports.fillPackings();
  }

  /** Takes whole characters. The result is valid until the next call, and undefined if any was unusual. */
  run(input: Uint8Array): Uint8Array | undefined {
    const { exports } = this.kernel;
    const name = this.loopFor(input);
    if (name === 'fromWatchedUtf8' && this.watchedLeads?.length === 0) return input;
    const loop = exports[name];
    const { start, end, output } = this.kernel.place(input, exports.TABLE_END.value, LONGEST_ENTRY);
    let at = loop(start, end, output, this.keepsAscii);
    while (at < end) {
      if (!this.learn(input.subarray(at - start, at - start + exports.missingLength.value))) return undefined;
      at = loop(at, end, exports.outputEnd.value, this.keepsAscii);
    }
    return this.kernel.view(output, exports.outputEnd.value);
  }

  /** How often each noted character has been met since the last time of asking, in failed runs too. */
  takeCounts(): { note: Note; count: number }[] {
    const counts = Array.from(this.notes, ([key, note]) => ({ note, count: this.kernel.exports.takeCount(key) }));
    return counts.filter(({ count }) => count > 0);
  }

  forgetNoted(): void {
    for (const key of this.notes.keys()) this.kernel.exports.forget(key);
    this.notes.clear();
  }

  private keeps(code: number): boolean {
    const unit = this.bigEndian ? [0, code] : [code, 0];
    const found = this.translate(Uint8Array.from(this.source.family === 'utf-16' ? unit : [code]));
    return found !== undefined && found.note === undefined && found.bytes.length === 1 && found.bytes[0] === code;
  }

  private loopFor(input: Uint8Array): LoopName {
    const { family } = this.source;
    if (family === 'utf-8' && !isUtf8(input)) return 'fromDamagedUtf8';
    if (family === 'utf-8') return this.watchedLeads && this.keepsAscii ? 'fromWatchedUtf8' : 'fromValidUtf8';
    if (family === 'utf-16') return this.bigEndian ? 'fromUtf16Be' : 'fromUtf16Le';
    return family === 'multi-byte' ? 'fromDoubleBytes' : 'fromSingleBytes';
  }

  private learn(character: Uint8Array): boolean {
    const { exports } = this.kernel;
    const key: number = exports.missingKey.value;
    // In the Unicode forms the kernel knows how long a sequence is. In the others it may have cut a longer one.
    if (character.length === 0 || (!this.source.family.startsWith('utf') && isUnfinished(this.source, character))) {
      return false;
    }
    const found = this.translate(character);
    if (!found || found.bytes.length > LONGEST_ENTRY) return false;
    const { bytes, note } = found;
    if (note !== undefined) this.notes.set(key, note);
    this.kernel.view(exports.NEW_ENTRY.value, exports.NEW_ENTRY.value + LONGEST_ENTRY).set(bytes);
    exports.define(key, bytes.length, note !== undefined || bytes.length === 0);
    return true;
  }
}
