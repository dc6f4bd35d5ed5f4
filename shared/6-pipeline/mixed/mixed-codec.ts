import { isLineEnd } from '../../1-text/byte-lines';
import { joinTexts, type MappedText } from '../../1-text/mapped-text';
import { countSequences, wholeLength } from '../../1-text/utf8';
import type { Codec, Decoder, ResumePoint } from '../../2-codecs/base/codec';
import { type HighLine, highLineOf, highLineSearch } from '../../2-codecs/kernels/high-lines';
import { getCodec } from '../../2-codecs/registry';
import type { MixedSet } from '../../5-recipe/recipe';
import { type MixedRule, ruleFor } from './mixed-rule';
import type { OnRun } from './mixed-runs';

/** A longer line is judged by word or field, and a longer one of those piece by piece, which bounds what a decoder holds back. */
const LONGEST_UNIT = 2048;
const AT_LINE_START = 0;
const IN_LONG_LINE = 1;

/** Walks mixed text from a resume point and says which set each run is in, the same way however the bytes are cut. */
export class MixedWalker {
  constructor(
    private readonly rule: MixedRule,
    public state: number,
  ) {}

  /** Returns how many bytes are settled. The rest must come again. */
  walk(bytes: Uint8Array, final: boolean, onRun: OnRun): number {
    const { endsUnit } = this.rule;
    const search = highLineSearch(bytes, LONGEST_UNIT);
    const onLine = (found: HighLine): void => this.rule.split(bytes, found, true, onRun);
    let start = 0;
    while (start < bytes.length) {
      const line = this.state === AT_LINE_START;
      if (line) start = search(start, onLine);
      const limit = Math.min(bytes.length, start + LONGEST_UNIT);
      let end = start;
      if (line) while (end < limit && !isLineEnd(bytes[end])) end++;
      else while (end < limit && !endsUnit(bytes[end])) end++;
      if (end - start === LONGEST_UNIT) {
        if (!line) start += this.walkPiece(bytes, start, onRun);
        this.state = IN_LONG_LINE;
        continue;
      }
      if (end === bytes.length && !final) break;
      const unit = highLineOf(bytes, start, end);
      if (unit) this.rule.split(bytes, unit, line, onRun);
      if (isLineEnd(bytes[end])) this.state = AT_LINE_START;
      start = Math.min(end + 1, bytes.length);
    }
    return start;
  }

  private walkPiece(bytes: Uint8Array, start: number, onRun: OnRun): number {
    const piece = bytes.subarray(start, start + LONGEST_UNIT);
    let length = wholeLength(piece);
    const sequences = countSequences(piece, 0, length);
    if (sequences === 0) return length;
    const { utf8, codecs } = this.rule;
    const set = sequences > 0 && utf8 >= 0 ? utf8 : this.rule.legacyOf(piece);
    if (set !== utf8) {
      const decoder = codecs[set].createDecoder({ offset: 0, state: 0 });
      decoder.decode(piece, false);
      length = decoder.resumePoint().offset || piece.length;
    }
    onRun(start, start + length, set);
    return length;
  }
}

class MixedDecoder implements Decoder {
  private readonly walker: MixedWalker;
  private offset: number;
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly rule: MixedRule,
    from: ResumePoint,
  ) {
    this.walker = new MixedWalker(rule, from.state);
    this.offset = from.offset;
  }

  decode(more: Uint8Array, final: boolean): MappedText {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, more]) : more;
    const parts: MappedText[] = [];
    let decoded = 0;
    let current = 0;
    const decodeUpTo = (end: number): void => {
      if (end === decoded) return;
      const decoder = this.rule.codecs[current].createDecoder({
        offset: this.offset + decoded,
        state: 0,
      });
      parts.push(decoder.decode(bytes.subarray(decoded, end), true));
      decoded = end;
    };
    const settled = this.walker.walk(bytes, final, (start, _end, set) => {
      if (set !== current) decodeUpTo(start);
      current = set;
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

function lastResumePoint({ endsUnit }: MixedRule, bytes: Uint8Array, position: number): ResumePoint | undefined {
  const lineStart = bytes.findLastIndex(isLineEnd) + 1;
  const wordStart = bytes.length - lineStart >= LONGEST_UNIT ? bytes.findLastIndex(endsUnit) + 1 : 0;
  if (wordStart > lineStart) return { offset: position + wordStart, state: IN_LONG_LINE };
  return lineStart > 0 ? { offset: position + lineStart, state: AT_LINE_START } : undefined;
}

/** Reads text in which each line or field is in one of `sets`. */
export function mixedCodec(sets: readonly MixedSet[]): Codec {
  const rule = ruleFor(sets);
  const utf8 = getCodec('utf-8');
  return {
    name: rule.codecs.map(({ name }) => name).join('+'),
    title: rule.codecs.map(({ title }) => title).join(' and '),
    group: utf8.group,
    aliases: [],
    family: 'stateful',
    asciiCompatible: true,
    nelEndsLine: false,
    decodeOnly: true,
    createDecoder: (from) => new MixedDecoder(rule, from),
    createEncoder: () => utf8.createEncoder(),
    lastResumePoint: (bytes, position) => lastResumePoint(rule, bytes, position),
  };
}
