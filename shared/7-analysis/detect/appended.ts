// PowerShell's >> adds UTF-16LE to a file of UTF-8, and other tools add UTF-8 to what its > wrote.

import { isUtf8 } from 'node:buffer';
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { wholeCharacters } from '../../1-text/utf8';
import { hasBom } from '../../2-codecs/base/bom';
import { textCost } from '../../3-language/plausibility';
import { CHANGE_OF_FORM, PAR } from '../../3-language/weights';
import { asBuffer, BLOCK_SIZE } from '../../6-pipeline/mixed/blocks';
import type { DetectOptions } from './sampling';

/** How many bytes on either side of a possible change are judged. */
const LOOK = 160;
const MOST_STRETCHES = 5000;
/** After this many false alarms in one stretch, its NULs or line feeds are taken to be its own. */
const MOST_ALARMS = 200;
/** In bytes. */
const SHORT_LINE = 64;
const CONTROLS = /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f]/;

/** The bytes may be cut inside a character, or be in a legacy set that is not known yet. */
function narrowCost(bytes: Buffer): number {
  const whole = asBuffer(wholeCharacters(bytes));
  if (isUtf8(whole)) return textCost(whole.toString()) + PAR.byte * (bytes.length - whole.length);
  const text = bytes.toString('latin1');
  const ascii = text.replace(/[\x80-\xff]+/g, '');
  return Math.min(textCost(text), textCost(ascii) + PAR.byte * (text.length - ascii.length));
}

function wideCost(bytes: Buffer): number {
  return textCost(bytes.toString('utf16le').replace(/^\ufeff/, ''));
}

/** Finds the stretches of UTF-16LE in a file that otherwise has one byte for each ASCII character. */
class WideFinder {
  private block: Buffer = Buffer.alloc(0);
  private blockStart = 0;
  private readonly buffer: Buffer;

  constructor(
    private readonly source: ByteSource,
    private readonly onProgress: DetectOptions['onProgress'],
  ) {
    this.buffer = Buffer.allocUnsafe(Math.min(source.size, BLOCK_SIZE));
  }

  /** The next place of a byte, or the end of the source. */
  private find(byte: number, from: number): number {
    for (let offset = from; offset < this.source.size; offset = this.blockStart + this.block.length) {
      if (offset < this.blockStart || offset >= this.blockStart + this.block.length) {
        if (offset > 0) this.onProgress?.(offset, this.source.size);
        this.block = this.buffer.subarray(0, this.source.readInto(this.buffer, offset));
        this.blockStart = offset;
      }
      const index = this.block.indexOf(byte, offset - this.blockStart);
      if (index >= 0) return this.blockStart + index;
    }
    return this.source.size;
  }

  private byteAt(offset: number): number | undefined {
    return this.block[offset - this.blockStart] ?? readRange(this.source, offset, offset + 1)[0];
  }

  private read(start: number, end: number): Buffer {
    return asBuffer(readRange(this.source, start, end));
  }

  /** The best place for UTF-16 to start, given its first NUL: a BOM, a line's start, or that very character. */
  private startNear(nul: number, floor: number): number | undefined {
    const from = Math.max(floor, nul - LOOK);
    const bytes = this.read(from, nul + LOOK);
    const at = nul - from;
    const lastNul = bytes.lastIndexOf(0);
    if (bytes[at + 1] === 0 && bytes[at + 2] === 0) return undefined;
    const lineEnd = bytes.indexOf('\n\0', at - 1);
    const end = lineEnd >= 0 ? lineEnd + 2 : lastNul + 1;
    let best: number | undefined;
    let bestGain = CHANGE_OF_FORM;
    for (let start = 0; start <= at; start++) {
      const bom = hasBom(bytes, 'utf-16le', start);
      const opensLine = from + start === floor || bytes[start - 1] === 0x0a;
      if ((end - start) % 2 !== 0 || !(bom || opensLine || start === at - 1)) continue;
      // Bytes in a program's string are full of NULs too, but text has none of its own.
      if (bytes.toString('utf16le', start, end).includes('\0')) continue;
      const changed = narrowCost(bytes.subarray(0, start)) + wideCost(bytes.subarray(start, end));
      const gain = narrowCost(bytes.subarray(0, end)) - changed + (bom || opensLine ? 0 : -CHANGE_OF_FORM);
      if (gain > bestGain) [best, bestGain] = [from + start, gain];
    }
    return best;
  }

  nextStart(from: number): number | undefined {
    for (let alarms = 0, offset = from; alarms < MOST_ALARMS; alarms++) {
      const nul = this.find(0, offset);
      if (nul === this.source.size) break;
      const start = this.startNear(nul, from);
      if (start !== undefined) return start;
      offset = nul + (alarms < MOST_ALARMS / 2 ? 2 : BLOCK_SIZE);
    }
    return undefined;
  }

  /** Whether a line that no UTF-16 line end closes is narrow text. */
  private isNarrow(lineStart: number): boolean {
    const ahead = this.read(lineStart, lineStart + LOOK);
    const nul = ahead.indexOf(0);
    const bytes = nul < 0 ? ahead : ahead.subarray(0, ahead.lastIndexOf(0x0a, Math.max(0, nul - 2)) + 1);
    if (bytes.length < 2 || CONTROLS.test(bytes.toString('latin1'))) return false;
    const oddEnd = lineStart + bytes.length === this.source.size && bytes.length % 2 === 1;
    const gain = wideCost(bytes) - narrowCost(bytes.subarray(0, bytes.length & ~1));
    return gain > (oddEnd ? 0 : CHANGE_OF_FORM / 2);
  }

  /** Passes over the short lines of UTF-16 in the block in hand, for each of which a search would cost more. */
  private afterShortLines(lineStart: number): number {
    const { block, blockStart } = this;
    let passed = lineStart - blockStart;
    for (let at = passed; at >= 0 && at + 1 < block.length && at < passed + SHORT_LINE; at += 2) {
      if (block[at] === 0x0a && block[at + 1] === 0) passed = at + 2;
      else if (block[at] === 0x0a || block[at + 1] === 0x0a) break;
    }
    return blockStart + passed;
  }

  /** Where the UTF-16 that begins at `start` ends, which is always after a line or a BOM. */
  endOf(start: number): number {
    let lineStart = hasBom(Uint8Array.of(this.byteAt(start) ?? 0, this.byteAt(start + 1) ?? 0), 'utf-16le')
      ? start + 2
      : start;
    let judged = start;
    for (let offset = lineStart, alarms = 0; ; ) {
      const feed = this.find(0x0a, offset);
      offset = feed + 1;
      if (feed < this.source.size && (feed - start) % 2 === 0 && this.byteAt(feed + 1) === 0) {
        lineStart = this.afterShortLines(feed + 2);
        offset = lineStart - 1;
      } else if (lineStart > judged && lineStart < this.source.size) {
        judged = lineStart;
        // East Asian text has 0A in many characters; it is let off after a while, but for its last line.
        const due = alarms++ < MOST_ALARMS || feed - lineStart > 4 * LOOK || this.find(0, feed) === this.source.size;
        if (due && this.isNarrow(lineStart)) return lineStart;
      }
      if (feed === this.source.size) return feed;
    }
  }
}

export function wideStretches(
  source: ByteSource,
  startsWide: boolean,
  onProgress?: DetectOptions['onProgress'],
): ByteRange[] {
  const finder = new WideFinder(source, onProgress);
  const stretches: ByteRange[] = [];
  for (let start = startsWide ? 0 : finder.nextStart(0); start !== undefined && stretches.length < MOST_STRETCHES; ) {
    const end = finder.endOf(start);
    stretches.push({ start, end });
    start = finder.nextStart(end);
  }
  return stretches;
}
