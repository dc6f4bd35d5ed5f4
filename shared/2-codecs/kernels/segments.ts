import { isUtf8 } from 'node:buffer';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { Kernel } from '../../1-text/wasm/kernel';
import type { Codec } from '../base/codec';
import { wasmBase64 } from './segments.wasm.generated';

interface Exports extends Record<'TABLE_SIZE' | 'OPENS_PAIR' | 'input' | 'output' | 'segment', WebAssembly.Global> {
  convert(segmentsEnd: number): number;
}

const LONGEST_ENTRY = 3;

/** Converts to UTF-8 bytes whose segments are each in one of a few sets. Its tables fill as it meets each character. */
export class SegmentTranscoder {
  private readonly kernel = new Kernel<Exports>(wasmBase64);
  private readonly tableSize: number = this.kernel.exports.TABLE_SIZE.value;
  private readonly tables: number[];

  constructor(private readonly codecs: readonly Codec[]) {
    this.tables = codecs.map(({ family }, set) => (family === 'utf-8' ? -1 : set * this.tableSize));
  }

  static takes({ family, asciiCompatible, decodeOnly }: Codec): boolean {
    return asciiCompatible && !decodeOnly && ['utf-8', 'single-byte', 'multi-byte'].includes(family);
  }

  /**
   * `segments` holds an end and a set for each. The result is valid until the next call, and undefined if any character
   * is malformed or unusual.
   */
  run(bytes: Uint8Array, segments: Int32Array): Uint8Array | undefined {
    const { exports } = this.kernel;
    const list = this.codecs.length * this.tableSize;
    const { start, output } = this.kernel.place(bytes, list + segments.byteLength, LONGEST_ENTRY);
    const words = new Int32Array(exports.memory.buffer);
    for (let at = 0; at < segments.length; at += 2) {
      words[list / 4 + at] = start + segments[at];
      words[list / 4 + at + 1] = this.tables[segments[at + 1]];
    }
    exports.input.value = start;
    exports.output.value = output;
    exports.segment.value = list;
    for (let key = exports.convert(start); key !== 0; key = exports.convert(start)) {
      const set = segments[(exports.segment.value - list) / 4 + 1];
      const entry = key > 0 && this.entryFor(this.codecs[set], key);
      if (!entry) return undefined;
      words[this.tables[set] / 4 + key] = entry;
    }
    const converted = this.kernel.view(output, exports.output.value);
    return this.tables.includes(-1) && !isUtf8(converted) ? undefined : converted;
  }

  private entryFor(codec: Codec, key: number): number | undefined {
    const character = key > 0xff ? Uint8Array.of(key >> 8, key & 0xff) : Uint8Array.of(key);
    const decoder = codec.createDecoder({ offset: 0, state: 0 });
    const { text } = decoder.decode(character, false);
    if (decoder.resumePoint().offset < character.length)
      return key > 0xff ? undefined : this.kernel.exports.OPENS_PAIR.value;
    const utf8 = Buffer.from(text);
    if (hasInvalid(text) || utf8.length === 0 || utf8.length > LONGEST_ENTRY) return undefined;
    return utf8.readUIntLE(0, utf8.length) | (utf8.length << 24);
  }
}
