import type { ByteRange } from '../../shared/1-text/byte-source';
import { indexAtOffset, type MappedText } from '../../shared/1-text/mapped-text';
import { wordPart } from '../../shared/4-steps/replace/pattern';
import { leadOf, trailOf } from '../../shared/7-analysis/search/hit';

/** The text that the user types over, and the rest of the word that it stands in. */
export interface TypedOver {
  range: ByteRange;
  text: string;
  wordStart: string;
  wordEnd: string;
}

/** Widens a selection to whole characters. A cursor stands for the character after it. */
export function typedOverIn(mapped: MappedText, selection: ByteRange): TypedOver | undefined {
  const { text, starts, ends } = mapped;
  const from = ends.findIndex((end) => end > selection.start);
  if (from < 0) return undefined;
  const to = indexAtOffset(mapped, Math.max(selection.end, ends[from]));
  const selected = text.slice(from, to);
  const part = wordPart(selected);
  return {
    range: { start: starts[from], end: ends[to - 1] },
    text: selected,
    wordStart: new RegExp(`${part}*$`, 'u').exec(leadOf(text, from))?.[0] ?? '',
    wordEnd: new RegExp(`^${part}*`, 'u').exec(trailOf(text, to))?.[0] ?? '',
  };
}
