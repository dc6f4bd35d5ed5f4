import type { TextEdit } from '../../1-text/edits/edit-finder';
import type { Codec } from '../../2-codecs/base/codec';
import type { EscapeReader } from './reader';

/** Decodes the escapes that start from `from` up to `limit`. `end` is where the search has to go on. */
export type EscapeSearch = (text: string, from: number, limit: number) => { edits: TextEdit[]; end: number };

/** One pass: what an escape yields is never read as another, so `&amp;lt;` becomes `&lt;`. Earlier readers go first. */
export function escapeSearch(readers: readonly EscapeReader[], legacy: Codec): EscapeSearch {
  const opening = new RegExp(readers.map((reader) => `(${reader.opening})`).join('|'), 'g');
  return (text, from, limit) => {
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
