import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import type { Escape } from './escape-names';
import { LOOK_AHEAD } from './reader';
import { READERS } from './readers';

/**
 * Decodes the escapes that start from `from` up to `limit`, in one pass: what an escape yields is never read as
 * another, so `&amp;lt;` becomes `&lt;`. `end` is where the search has to go on.
 */
export function escapeSearch(
  escapes: readonly Escape[],
  legacy: Codec,
): (text: string, from?: number, limit?: number) => { edits: TextEdit[]; end: number } {
  // RTF goes first, because its decimal \u8364 also reads as a hexadecimal escape.
  const ordered = [...escapes].sort((a, b) => Number(b === 'rtf') - Number(a === 'rtf'));
  const readers = ordered.flatMap((kind) => READERS[kind]);
  const opening = new RegExp(readers.map((reader) => `(${reader.opening})`).join('|'), 'g');
  return (text, from = 0, limit = text.length) => {
    const edits: TextEdit[] = [];
    let end = from;
    opening.lastIndex = from;
    for (let match = opening.exec(text); match && match.index < limit; match = opening.exec(text)) {
      const read = readers[match.findLastIndex((group) => group !== undefined) - 1].read(text, match.index, legacy);
      edits.push(...read.edits);
      end = read.end;
      opening.lastIndex = end;
    }
    return { edits, end: Math.max(end, limit) };
  };
}

export function unescapeFinder({
  escapes,
  legacyEncoding,
}: {
  escapes: readonly Escape[];
  legacyEncoding: string;
}): EditFinder {
  const search = escapeSearch(escapes, getCodec(legacyEncoding));
  let previous = '\n';
  return {
    find({ text }, final) {
      // Readers may look one unit back, so the last settled one is put in front.
      const seen = previous + text;
      let limit = final ? seen.length : Math.max(1, seen.length - LOOK_AHEAD);
      if (limit > 1 && (seen.codePointAt(limit - 1) ?? 0) > 0xffff) limit--;
      const { edits, end } = search(seen, 1, limit);
      previous = seen[end - 1];
      return { edits: edits.map((edit) => ({ ...edit, from: edit.from - 1, to: edit.to - 1 })), settled: end - 1 };
    },
  };
}
