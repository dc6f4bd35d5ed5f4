// What all decoders share. A family supplies a Scanner, which is a loop over bytes and knows nothing of chunks.
import { Buffer } from 'node:buffer';
import { invalidMarker } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec, Decoder, ResumePoint } from './codec';

/** Receives what a scanner finds. Positions count in the bytes being scanned; no byte yields more than one unit. */
export class TextSink {
  length = 0;

  constructor(
    readonly units: Uint16Array,
    readonly starts: Float64Array,
    readonly ends: Float64Array,
    readonly base: number,
    /** The state where scanning starts; the scanner leaves the state where it stops. */
    public state: number,
  ) {}

  unit(unit: number, from: number, to: number): void {
    const index = this.length++;
    this.units[index] = unit;
    this.starts[index] = this.base + from;
    this.ends[index] = this.base + to;
  }

  /** Takes one or two units as packUnits holds them. */
  packed(units: number, from: number, to: number): void {
    if (units > 0xffff) this.unit(units >>> 16, from, to);
    this.unit(units & 0xffff, from, to);
  }

  codePoint(codePoint: number, from: number, to: number): void {
    if (codePoint > 0xffff) this.unit(0xd7c0 + (codePoint >> 10), from, to);
    this.unit(codePoint > 0xffff ? 0xdc00 + (codePoint & 0x3ff) : codePoint, from, to);
  }

  invalid(bytes: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to; at++) this.unit(invalidMarker(bytes[at], at === from), at, at + 1);
  }
}

export interface Scanner {
  /** Decodes as far as it can be sure, and returns how many bytes that took. If `final`, it takes them all. */
  scan(bytes: Uint8Array, final: boolean, sink: TextSink): number;
  /** A late index in `bytes` that is a character boundary in a known state, whatever came before them. */
  anchor(bytes: Uint8Array, position: number): ResumePoint | undefined;
  /** A quicker way to the text of whole bytes, where there is one. */
  shortcut?(bytes: Uint8Array): string | undefined;
}

/** The two halves of a codec. */
export interface Implementation extends Pick<Codec, 'createEncoder' | 'listCodes'> {
  scanner(): Scanner;
}

const SCRATCH_LENGTH = 0x10000;
const NO_BYTES = new Uint8Array(0);
const scratchUnits = new Uint16Array(SCRATCH_LENGTH);
const scratchText = Buffer.from(scratchUnits.buffer);
const unwantedOffsets = new Float64Array(SCRATCH_LENGTH);

function unitsFor(length: number): Uint16Array {
  return length <= SCRATCH_LENGTH ? scratchUnits : new Uint16Array(length);
}

function textOf({ units, length }: TextSink): string {
  // Unlike TextDecoder, this keeps the lone surrogates that mark invalid bytes.
  return (units === scratchUnits ? scratchText : Buffer.from(units.buffer)).toString('utf16le', 0, 2 * length);
}

function sinkWithoutOffsets(length: number, state: number): TextSink {
  const offsets = length <= SCRATCH_LENGTH ? unwantedOffsets : new Float64Array(length);
  return new TextSink(unitsFor(length), offsets, offsets, 0, state);
}

export class ScanningDecoder implements Decoder {
  private held: Uint8Array = NO_BYTES;

  constructor(
    private readonly scanner: Scanner,
    private point: ResumePoint,
  ) {}

  decode(more: Uint8Array, final: boolean): MappedText {
    const bytes = this.held.length === 0 ? more : Buffer.concat([this.held, more]);
    const { offset, state } = this.point;
    const { length } = bytes;
    const sink = new TextSink(unitsFor(length), new Float64Array(length), new Float64Array(length), offset, state);
    const taken = this.scanner.scan(bytes, final, sink);
    this.held = taken === length ? NO_BYTES : new Uint8Array(bytes.subarray(taken));
    this.point = { offset: offset + taken, state: sink.state };
    return {
      text: textOf(sink),
      starts: sink.starts.subarray(0, sink.length),
      ends: sink.ends.subarray(0, sink.length),
    };
  }

  resumePoint(): ResumePoint {
    return this.point;
  }

  /** The text of whole bytes, without the cost of keeping its offsets. */
  wholeText(bytes: Uint8Array): string {
    const quick = this.scanner.shortcut?.(bytes);
    if (quick !== undefined) return quick;
    let text = '';
    let { state } = this.point;
    for (let at = 0; at < bytes.length; ) {
      const piece = bytes.length <= SCRATCH_LENGTH ? bytes : bytes.subarray(at, at + SCRATCH_LENGTH);
      const sink = sinkWithoutOffsets(piece.length, state);
      at += this.scanner.scan(piece, at + piece.length === bytes.length, sink);
      text += textOf(sink);
      state = sink.state;
    }
    return text;
  }
}

/** The reading half of a codec. */
export function readingWith(scanner: () => Scanner): Pick<Codec, 'createDecoder' | 'lastResumePoint'> {
  return {
    createDecoder: (from) => new ScanningDecoder(scanner(), from),
    lastResumePoint(bytes, position) {
      const anchor = scanner().anchor(bytes, position) ?? (position === 0 ? { offset: 0, state: 0 } : undefined);
      if (!anchor) return undefined;
      const sink = sinkWithoutOffsets(bytes.length - anchor.offset, anchor.state);
      const taken = scanner().scan(bytes.subarray(anchor.offset), false, sink);
      return { offset: position + anchor.offset + taken, state: sink.state };
    },
  };
}

/** An anchor in state 0 just after the last byte that `endsCharacter`. */
export function anchorAfter(
  bytes: Uint8Array,
  endsCharacter: (byte: number, index: number) => boolean,
): ResumePoint | undefined {
  const index = bytes.findLastIndex(endsCharacter);
  return index < 0 ? undefined : { offset: index + 1, state: 0 };
}
