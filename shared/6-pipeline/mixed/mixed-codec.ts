import { joinTexts, type MappedText } from '../../1-text/mapped-text';
import { countSequences, wholeLength } from '../../1-text/utf8';
import type { Codec, Decoder, ResumePoint } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { isLineEnd, isSeparator } from './blocks';
import { type OnRun, RunSplitter } from './mixed-runs';

/** A longer line is judged word by word, and a longer word piece by piece, which bounds what a decoder holds back. */
const LONGEST_UNIT = 2048;
const AT_LINE_START = 0;
const IN_LONG_LINE = 1;

/** Walks mixed text from a resume point and says which runs are UTF-8, the same way however the bytes are cut. */
export class MixedWalker {
  private readonly splitter: RunSplitter;

  constructor(
    private readonly legacy: Codec,
    public state: number,
  ) {
    this.splitter = new RunSplitter(legacy);
  }

  /** Returns how many bytes are settled. The rest must come again. */
  walk(bytes: Uint8Array, final: boolean, onRun: OnRun): number {
    let start = 0;
    while (start < bytes.length) {
      const line = this.state === AT_LINE_START;
      const limit = Math.min(bytes.length, start + LONGEST_UNIT);
      let end = start;
      if (line) while (end < limit && !isLineEnd(bytes[end])) end++;
      else while (end < limit && !isSeparator(bytes[end])) end++;
      if (end - start === LONGEST_UNIT) {
        if (!line) start += this.walkPiece(bytes, start, onRun);
        this.state = IN_LONG_LINE;
        continue;
      }
      if (end === bytes.length && !final) break;
      this.splitter.split(bytes, start, end, line, onRun);
      if (isLineEnd(bytes[end])) this.state = AT_LINE_START;
      start = Math.min(end + 1, bytes.length);
    }
    return start;
  }

  private walkPiece(bytes: Uint8Array, start: number, onRun: OnRun): number {
    const piece = bytes.subarray(start, start + LONGEST_UNIT);
    let length = wholeLength(piece);
    const sequences = countSequences(piece, 0, length);
    if (sequences < 0) {
      const decoder = this.legacy.createDecoder({ offset: 0, state: 0 });
      decoder.decode(piece, false);
      length = decoder.resumePoint().offset || piece.length;
    }
    if (sequences !== 0) onRun(start, start + length, sequences > 0);
    return length;
  }
}

class MixedDecoder implements Decoder {
  private readonly walker: MixedWalker;
  private offset: number;
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly legacy: Codec,
    from: ResumePoint,
  ) {
    this.walker = new MixedWalker(legacy, from.state);
    this.offset = from.offset;
  }

  decode(more: Uint8Array, final: boolean): MappedText {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, more]) : more;
    const parts: MappedText[] = [];
    let decoded = 0;
    let inUtf8 = true;
    const decodeUpTo = (end: number): void => {
      if (end === decoded) return;
      const decoder = (inUtf8 ? getCodec('utf-8') : this.legacy).createDecoder({
        offset: this.offset + decoded,
        state: 0,
      });
      parts.push(decoder.decode(bytes.subarray(decoded, end), true));
      decoded = end;
    };
    const settled = this.walker.walk(bytes, final, (start, _end, utf8) => {
      if (utf8 !== inUtf8) decodeUpTo(start);
      inUtf8 = utf8;
    });
    decodeUpTo(settled);
    this.held = new Uint8Array(bytes.subarray(settled));
    this.offset += settled;
    return joinTexts(parts);
  }

  resumePoint(): ResumePoint {
    return { offset: this.offset, state: this.walker.state };
  }
}

function lastResumePoint(bytes: Uint8Array, position: number): ResumePoint | undefined {
  const lineStart = bytes.findLastIndex(isLineEnd) + 1;
  const wordStart = bytes.length - lineStart >= LONGEST_UNIT ? bytes.findLastIndex(isSeparator) + 1 : 0;
  if (wordStart > lineStart) return { offset: position + wordStart, state: IN_LONG_LINE };
  return lineStart > 0 ? { offset: position + lineStart, state: AT_LINE_START } : undefined;
}

/** Reads UTF-8 in which some lines, fields or words are in `legacy` instead. */
export function mixedCodec(legacy: Codec): Codec {
  const utf8 = getCodec('utf-8');
  return {
    name: `utf-8+${legacy.name}`,
    title: `UTF-8 and ${legacy.title}`,
    group: utf8.group,
    aliases: [],
    family: 'stateful',
    asciiCompatible: true,
    nelEndsLine: false,
    decodeOnly: true,
    createDecoder: (from) => new MixedDecoder(legacy, from),
    createEncoder: () => utf8.createEncoder(),
    lastResumePoint,
  };
}
