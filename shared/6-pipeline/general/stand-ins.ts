import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { INVALID_SEQUENCES } from '../../1-text/invalid-bytes';
import type { Codec } from '../../2-codecs/base/codec';
import { AS_ESCAPE } from '../../3-syntax/respell';

export interface StandIns {
  /** Undefined leaves the character where it is. */
  forUnmappable(codePoint: number): string | undefined;
  isEscape(codePoint: number): boolean;
}

export const AS_VARIANT = 'variant';

/** Makes an edit of each stand-in that the encoder would write, so that it can be spelled first. Needs whole clusters. */
export function standInFinder(target: Codec, { forUnmappable, isEscape }: StandIns): EditFinder {
  return {
    find({ text }) {
      const edits: TextEdit[] = [];
      const add = (from: number, codePoint: number, standIn: string | undefined, cause?: string): void => {
        if (standIn !== undefined) edits.push({ from, to: from + (codePoint > 0xffff ? 2 : 1), text: standIn, cause });
      };
      const withoutMarkers = text.replace(INVALID_SEQUENCES, (markers) => ' '.repeat(markers.length));
      target.createEncoder().encode(withoutMarkers, true, {
        unmappable(index, codePoint) {
          add(index, codePoint, forUnmappable(codePoint), isEscape(codePoint) ? AS_ESCAPE : undefined);
          return '';
        },
        variant(index, codePoint, readsBackAs) {
          if (readsBackAs < '\x80') add(index, codePoint, readsBackAs, AS_VARIANT);
        },
      });
      return { edits, settled: text.length };
    },
  };
}
