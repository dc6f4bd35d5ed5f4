import iconv from 'iconv-lite';
import { joinTexts, type MappedText, NO_TEXT, sliceText } from '../../1-text/mapped-text';
import type { Codec, Decoder } from '../../2-codecs/base/codec';
import { isHighSurrogate } from '../../2-codecs/families/utf-16-32';
import { FILE_START } from '../general/text-stream';
import { differingRuns, iconvLabel } from './differences';

const DASH = 0x2d;
/** Stands where the two decoders disagree on the length of the text. No text holds it alone, so it never matches. */
export const UNREADABLE = '\udbff';

type Reader = Pick<Decoder, 'decode'>;

/** iconv-lite's text at our decoder's offsets, which iconv-lite does not give. Only the differing runs keep our text. */
class IconvReader implements Reader {
  private readonly ours: Decoder;
  private readonly theirs: ReturnType<typeof iconv.getDecoder>;
  private readonly differing: RegExp;
  /** The bytes that iconv-lite has yet to see, and their offset. */
  private unfed = Buffer.alloc(0);
  private offset = 0;
  /** Each decoder may be a few characters ahead of the other. */
  private ourText = NO_TEXT;
  private theirText = '';

  constructor(
    private readonly codec: Codec,
    label: string,
  ) {
    this.ours = codec.createDecoder(FILE_START);
    this.theirs = iconv.getDecoder(label as iconv.Encoding, { stripBOM: false });
    this.differing = differingRuns(codec);
  }

  decode(bytes: Uint8Array, final: boolean): MappedText {
    const more = this.ours.decode(bytes, final);
    this.ourText = joinTexts([this.ourText, more]);
    this.unfed = Buffer.concat([this.unfed, bytes]);
    this.theirText += this.codec.family === 'stateful' ? this.feedUtf7(final) : this.feedAround(more);
    return this.takeAligned(final);
  }

  private skipTo(end: number): Buffer {
    const bytes = this.unfed.subarray(0, end - this.offset);
    this.unfed = this.unfed.subarray(bytes.length);
    this.offset += bytes.length;
    return bytes;
  }

  private feedTo(end: number): string {
    return end > this.offset ? this.theirs.write(this.skipTo(end)) : '';
  }

  /** A code that iconv-lite does not know could put it out of step, so it is not shown the differing runs. */
  private feedAround({ text, starts, ends }: MappedText): string {
    let read = '';
    for (const { 0: run, index } of text.matchAll(this.differing)) {
      read += this.feedTo(starts[index]);
      this.skipTo(ends[index + run.length - 1]);
    }
    return read + this.feedTo(ends.at(-1) ?? 0);
  }

  /** Characters share bytes here, so iconv-lite sees them all. It drops some U+FEFF, and misreads a leading dash. */
  private feedUtf7(final: boolean): string {
    const held = final || this.unfed.at(-1) === DASH ? 0 : 1;
    const read = this.feedTo(this.offset + this.unfed.length - held) + ((final && this.theirs.end()) || '');
    return read.replaceAll('\ufeff', '');
  }

  private takeAligned(final: boolean): MappedText {
    const { ourText, theirText } = this;
    let text = '';
    let taken = 0;
    const takeUpTo = (end: number): boolean => {
      const part = theirText.slice(taken, taken + end - text.length);
      const isHalfPair = text.length + part.length < end && isHighSurrogate(part.charCodeAt(part.length - 1));
      text += isHalfPair ? part.slice(0, -1) : part;
      taken += part.length - Number(isHalfPair);
      return text.length === end;
    };
    for (const { 0: run, index } of ourText.text.matchAll(this.differing)) {
      if (!takeUpTo(index)) break;
      text += run;
    }
    takeUpTo(ourText.text.length);
    this.ourText = sliceText(ourText, text.length);
    this.theirText = theirText.slice(taken);
    const isUneven = final && (this.ourText.text !== '' || this.theirText !== '');
    return { ...ourText, text: isUneven ? text + UNREADABLE : text };
  }
}

/** Reads output as another program would: through iconv-lite, if that has the set. */
export function readBackWith(codec: Codec): Reader {
  const label = iconvLabel(codec);
  return label === undefined ? codec.createDecoder(FILE_START) : new IconvReader(codec, label);
}
