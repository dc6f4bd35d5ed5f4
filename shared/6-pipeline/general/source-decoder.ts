import { joinTexts, type MappedText, sliceText } from '../../1-text/mapped-text';
import type { Decoder, ResumePoint } from '../../2-codecs/base/codec';
import type { Reading } from '../../5-recipe/recipe';
import { type Stretch, stretchAt, stretchesOf } from './stretches';

/** Decodes a document stretch by stretch. A BOM that opens a stretch is a signature, not text, and is left out. */
export class SourceDecoder implements Decoder {
  private readonly stretches: Stretch[];
  private stretch: Stretch;
  private decoder: Decoder;
  private offset: number;

  constructor(reading: Reading, from: ResumePoint) {
    this.stretches = stretchesOf(reading);
    this.stretch = stretchAt(this.stretches, from.offset);
    this.decoder = this.stretch.codec.createDecoder(from);
    this.offset = from.offset;
  }

  decode(bytes: Uint8Array, final: boolean): MappedText {
    const parts: MappedText[] = [];
    let rest = bytes;
    while (this.offset + rest.length >= this.stretch.end) {
      const length = this.stretch.end - this.offset;
      parts.push(this.decodeInStretch(rest.subarray(0, length), true));
      rest = rest.subarray(length);
      this.stretch = stretchAt(this.stretches, this.offset);
      this.decoder = this.stretch.codec.createDecoder({ offset: this.offset, state: 0 });
    }
    parts.push(this.decodeInStretch(rest, final));
    return joinTexts(parts);
  }

  resumePoint(): ResumePoint {
    return this.decoder.resumePoint();
  }

  private decodeInStretch(bytes: Uint8Array, final: boolean): MappedText {
    this.offset += bytes.length;
    const text = this.decoder.decode(bytes, final);
    // In UTF-7 the BOM's own bytes come after the `+` that opens it.
    const slack = this.stretch.codec.family === 'stateful' ? 1 : 0;
    return text.text[0] === '\ufeff' && text.starts[0] <= this.stretch.start + slack ? sliceText(text, 1) : text;
  }
}
