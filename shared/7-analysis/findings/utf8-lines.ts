import { isUtf8 } from 'node:buffer';
import type { ByteRange } from '../../1-text/byte-source';
import { CUT_REACH, type CutChooser, cutsInUtf8, gridPointsIn, piecesOf } from '../../1-text/edits/line-wise';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { indexAtOffset, type MappedText, sliceText } from '../../1-text/mapped-text';
import { countUnits, isContinuation, wholeCharacters } from '../../1-text/utf8';
import type { Codec } from '../../2-codecs/base/codec';
import { toUtf8 } from '../../2-codecs/kernels/to-utf8';

/** Some of a document's text as valid UTF-8, with the way between its offsets there and its indices here. */
export interface Utf8Lines {
  bytes: Buffer;
  /** Some U+FFFD in it stands for an invalid byte. */
  hidesInvalid?: boolean;
  /** Where long lines are cut. */
  cuts(choose: CutChooser): number[];
  /** Takes the start of a character. Both are quickest for an offset near the last one. */
  inSource(index: number): number;
  /** Of the first character that does not start before the offset. */
  indexOf(offset: number): number;
  /** Takes indices. */
  textOf(lines: ByteRange): MappedText;
}

/** Whether a source's bytes become UTF-8 without being decoded. */
export function hasUtf8Lines({ family, asciiCompatible, decodeOnly, nelEndsLine }: Codec): boolean {
  return family === 'utf-8' || (family === 'single-byte' && asciiCompatible && !decodeOnly && !nelEndsLine);
}

/** Goes between the indices of UTF-8 and those of the same text's UTF-16 units. */
class UnitCursor {
  private index = 0;
  private unit = 0;

  constructor(
    private readonly utf8: Buffer,
    private readonly units: number,
  ) {}

  unitAt(wanted: number): number {
    this.startNear(wanted, this.index, this.utf8.length);
    const { utf8, index } = this;
    this.unit += wanted > index ? countUnits(utf8, index, wanted) : -countUnits(utf8, wanted, index);
    this.index = wanted;
    return this.unit;
  }

  indexOf(wanted: number): number {
    const { utf8 } = this;
    this.startNear(wanted, this.unit, this.units);
    // A unit takes a byte at least, so a step of as many bytes as there are units to go is not too far.
    while (this.unit > wanted) {
      let index = this.index - (this.unit - wanted);
      while (isContinuation(utf8[index])) index--;
      this.unitAt(index);
    }
    while (this.unit < wanted) {
      let index = this.index + (wanted - this.unit);
      while (isContinuation(utf8[index])) index++;
      this.unitAt(index);
    }
    return this.index;
  }

  /** Moves to an end of the text if that is nearer. */
  private startNear(wanted: number, current: number, last: number): void {
    const distance = Math.abs(wanted - current);
    if (wanted < distance) [this.index, this.unit] = [0, 0];
    else if (last - wanted < distance) [this.index, this.unit] = [this.utf8.length, this.units];
  }
}

type Transcoded = Pick<Utf8Lines, 'bytes' | 'inSource' | 'indexOf'> & { range: ByteRange };

function ofUtf8(source: Buffer, position: number): Transcoded | undefined {
  const { byteOffset, length } = wholeCharacters(source);
  const skipped = byteOffset - source.byteOffset;
  const [bytes, start] = [source.subarray(skipped, skipped + length), position + skipped];
  const indexOf = (offset: number): number => {
    let index = offset - start;
    while (isContinuation(bytes[index])) index++;
    return index;
  };
  const range = { start, end: start + length };
  return isUtf8(bytes) ? { bytes, range, inSource: (index) => start + index, indexOf } : undefined;
}

function ofSingleBytes(codec: Codec, source: Buffer, position: number): Transcoded | undefined {
  const utf8 = toUtf8(codec, source);
  if (!utf8) return undefined;
  const bytes = Buffer.from(utf8);
  const cursor = new UnitCursor(bytes, source.length);
  return {
    bytes,
    range: { start: position, end: position + source.length },
    inSource: (index) => position + cursor.unitAt(index),
    indexOf: (offset) => cursor.indexOf(offset - position),
  };
}

/** Leaves out a character that is cut at either end. Undefined if any other byte is invalid. */
export function utf8LinesOf(codec: Codec, source: Buffer, position: number): Utf8Lines | undefined {
  const lines = codec.family === 'utf-8' ? ofUtf8(source, position) : ofSingleBytes(codec, source, position);
  if (!lines) return undefined;
  const textOf = ({ start, end }: ByteRange): MappedText => {
    const offset = lines.inSource(start);
    const own = source.subarray(offset - position, lines.inSource(end) - position);
    return codec.createDecoder({ offset, state: 0 }).decode(own, true);
  };
  // Finding a point's index takes longer than seeing that its line ends soon.
  const mayBeCut = (point: number): boolean =>
    !source
      .subarray(point - position)
      .subarray(0, CUT_REACH)
      .includes(0x0a);
  const cuts = (choose: CutChooser): number[] =>
    cutsInUtf8(lines.bytes, gridPointsIn(lines.range).filter(mayBeCut).map(lines.indexOf), choose);
  return { ...lines, cuts, textOf };
}

/** The same for text that has been decoded. */
export function utf8LinesOfText(mapped: MappedText): Utf8Lines {
  const bytes = Buffer.from(mapped.text);
  const cursor = new UnitCursor(bytes, mapped.text.length);
  return {
    bytes,
    hidesInvalid: hasInvalid(mapped.text),
    cuts: (choose) =>
      piecesOf(mapped, choose)
        .slice(1)
        .map(([from]) => cursor.indexOf(from)),
    inSource: (index) => mapped.starts[cursor.unitAt(index)] ?? mapped.ends.at(-1),
    indexOf: (offset) => cursor.indexOf(indexAtOffset(mapped, offset)),
    textOf: ({ start, end }) => sliceText(mapped, cursor.unitAt(start), cursor.unitAt(end)),
  };
}
