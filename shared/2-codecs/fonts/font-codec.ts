import type { EditFinder } from '../../1-text/edits/edit-finder';
import { EditStream } from '../../1-text/edits/edit-stream';
import { UserError } from '../../1-text/errors';
import type { Codec, EncodingInfo } from '../base/codec';
import { anchorAfter } from '../base/scanner';
import { endsWord } from './glyph-edits';

/** Reads a whole file, or a region, as a font. `glyphs` is the encoding whose places the font takes. */
export function fontCodec(info: EncodingInfo, createFinder: () => EditFinder, glyphs: Codec): Codec {
  const endsCharacter = (byte: number): boolean => endsWord(byte) && (byte < 0x80 || glyphs.family === 'single-byte');
  return {
    ...info,
    createDecoder(from) {
      const decoder = glyphs.createDecoder(from);
      const syllables = new EditStream(createFinder());
      let { offset } = from;
      return {
        decode(bytes, final) {
          const text = syllables.push(decoder.decode(bytes, final), final);
          offset = text.ends.at(-1) ?? offset;
          return text;
        },
        resumePoint: () => ({ offset, state: 0 }),
      };
    },
    createEncoder() {
      throw new UserError('usage', `${info.title} can be read but not written.`);
    },
    lastResumePoint(bytes, position) {
      const index = anchorAfter(bytes, endsCharacter)?.offset ?? (position === 0 ? 0 : undefined);
      return index === undefined ? undefined : { offset: position + index, state: 0 };
    },
  };
}
