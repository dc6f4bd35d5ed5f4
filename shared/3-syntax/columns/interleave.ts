// Line n of every column makes row n. The bytes are UTF-8, or a single-byte set that extends ASCII.
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './interleave.wasm.generated';

interface Exports {
  run(columns: number, separator: number, ending: number, limit: number): number;
}

export interface Column extends ByteRange {
  source: ByteSource;
}

export interface RowStyle {
  /** One ASCII character. */
  separator: string;
  ending: string;
}

export interface ColumnCounts {
  lines: number;
  quoted: number;
}

// The layout that the kernel describes, in 32-bit words.
const OUT = 1;
const ENTRY = 8;
const [AT, END, LAST, WRITTEN, LINES, QUOTED] = [0, 1, 2, 3, 4, 6];
const [FULL, DONE] = [-1, -2];

const ALL_BUFFERS = 4 * 1024 * 1024;
const OUTPUT = 256 * 1024;
const OVERRUN = 32;
const LONG_CHUNK = 64 * 1024;

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

class Interleaving {
  private readonly kernel = new Kernel<Exports>(wasmBase64);
  private readonly bytes: Uint8Array;
  private readonly words: Uint32Array;
  private readonly counts: Float64Array;
  private readonly bufferSize: number;
  private readonly buffers: number;
  private readonly output: number;
  /** For each column, the offset of the first byte that is not in its buffer. */
  private readonly offsets: number[];

  constructor(
    private readonly columns: readonly Column[],
    private readonly style: RowStyle,
    private readonly write: (bytes: Uint8Array) => void,
    bufferSize = Math.max(1024, Math.min(64 * 1024, Math.floor(ALL_BUFFERS / columns.length))),
  ) {
    this.bufferSize = bufferSize;
    this.buffers = 4 * ENTRY * (columns.length + 1);
    this.output = this.buffers + columns.length * bufferSize + OVERRUN;
    this.bytes = this.kernel.view(0, this.output + OUTPUT + 2 * bufferSize + OVERRUN);
    this.words = new Uint32Array(this.bytes.buffer);
    this.counts = new Float64Array(this.bytes.buffer);
    this.offsets = columns.map(({ start }) => start);
    this.words[OUT] = this.output;
    for (const index of columns.keys()) this.refill(index);
  }

  run(): ColumnCounts[] {
    const { columns, style, output } = this;
    const ending = style.ending.charCodeAt(0) + 0x100 * (style.ending.charCodeAt(1) || 0);
    for (let reason = FULL; reason !== DONE; ) {
      reason = this.kernel.exports.run(columns.length, style.separator.charCodeAt(0), ending, output + OUTPUT);
      if (reason < 0) this.flush();
      else if (this.unread(reason) < this.bufferSize) this.refill(reason);
      else this.writeLongLine(reason);
    }
    return columns.map((_, index) => ({
      lines: this.counts[countAt(index, LINES)],
      quoted: this.counts[countAt(index, QUOTED)],
    }));
  }

  private unread(index: number): number {
    return this.words[wordAt(index, END)] - this.words[wordAt(index, AT)];
  }

  private flush(): void {
    this.write(this.bytes.subarray(this.output, this.words[OUT]));
    this.words[OUT] = this.output;
  }

  private refill(index: number): void {
    const { bytes, words, offsets } = this;
    const { source, end } = this.columns[index];
    const start = this.buffers + index * this.bufferSize;
    const kept = this.unread(index);
    bytes.copyWithin(start, words[wordAt(index, AT)], words[wordAt(index, END)]);
    const length = Math.min(this.bufferSize - kept, end - offsets[index]);
    offsets[index] += source.readInto(bytes.subarray(start + kept, start + kept + length), offsets[index]);
    words[wordAt(index, AT)] = start;
    words[wordAt(index, END)] = start + kept + length;
    words[wordAt(index, LAST)] = Number(offsets[index] >= end);
  }

  /** A line that no buffer holds is read twice: to see whether it needs quotes, and to write it. */
  private writeLongLine(index: number): void {
    const { source, end } = this.columns[index];
    const start = this.offsets[index] - this.bufferSize;
    let stop = start;
    let isQuoted = false;
    for (let hasEnded = false; !hasEnded && stop < end; ) {
      const text = latin1(readRange(source, stop, Math.min(end, stop + LONG_CHUNK)));
      const line = text.split(/[\r\n]/, 1)[0];
      isQuoted ||= line.includes('"') || line.includes(this.style.separator);
      hasEnded = line.length < text.length;
      stop += line.length;
    }
    this.flush();
    const quote = Buffer.from(isQuoted ? '"' : '');
    this.write(quote);
    for (let at = start; at < stop; at += LONG_CHUNK) {
      const text = latin1(readRange(source, at, Math.min(stop, at + LONG_CHUNK)));
      this.write(Buffer.from(text.replaceAll('"', '""'), 'latin1'));
    }
    this.write(quote);
    const isPair = latin1(readRange(source, stop, Math.min(end, stop + 2))) === '\r\n';
    this.offsets[index] = Math.min(end, stop + (isPair ? 2 : 1));
    this.counts[countAt(index, LINES)]++;
    this.counts[countAt(index, QUOTED)] += Number(isQuoted);
    this.words[wordAt(index, WRITTEN)] = 1;
    this.words[wordAt(index, AT)] = this.words[wordAt(index, END)];
    this.refill(index);
  }
}

const wordAt = (index: number, field: number): number => ENTRY * (index + 1) + field;
const countAt = (index: number, field: number): number => wordAt(index, field) / 2;

/** A column that has ended gives empty cells. What `write` gets is valid until it returns. */
export function interleave(
  columns: readonly Column[],
  style: RowStyle,
  write: (bytes: Uint8Array) => void,
  bufferSize?: number,
): ColumnCounts[] {
  return new Interleaving(columns, style, write, bufferSize).run();
}
