import type { ByteRange } from '../../shared/1-text/byte-source';
import { caretAt } from '../../shared/1-text/caret';
import { wordPart } from '../../shared/4-steps/replace/pattern';
import { endsLine } from '../../shared/7-analysis/findings/walk-text';
import { leadOf, trailOf } from '../../shared/7-analysis/search/hit';
import type { View } from '../../shared/9-protocol/inspect';
import { selectedUnits, selectionOf } from '../state/text-selection';
import { wholeCharacters } from '../typing/whole-characters';

/** The text that the user types over, and the rest of the word that it stands in. */
export interface TypedOver {
  selection: ByteRange;
  text: string;
  wordStart: string;
  wordEnd: string;
}

/** Widens a selection to whole characters. A cursor stands for the character after it, but not for a line's end. */
export function typedOverIn(view: Pick<View, 'text' | 'end' | 'nelEndsLine'>, selection: ByteRange): TypedOver {
  const { text, ends } = view.text;
  const units = selectedUnits(view.text, selection);
  const side = endsLine(text.charCodeAt(units.from), view.nelEndsLine) ? undefined : 'after';
  const { from, to } = wholeCharacters(text, units, side);
  const selected = text.slice(from, to);
  const part = wordPart(selected || 'a');
  const span = { from: caretAt(view.text, from, view.end), to: caretAt(view.text, to, view.end) };
  return {
    selection: selectionOf(span, ends[to - 1]),
    text: selected,
    wordStart: new RegExp(`${part}*$`, 'u').exec(leadOf(text, from))?.[0] ?? '',
    wordEnd: new RegExp(`^${part}*`, 'u').exec(trailOf(text, to))?.[0] ?? '',
  };
}
