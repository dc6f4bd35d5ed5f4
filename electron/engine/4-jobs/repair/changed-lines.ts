import type { TextEdit } from '../../../../shared/1-text/edits/edit-finder';
import { rangeOfEdit } from '../../../../shared/1-text/edits/edit-stream';
import type { MappedText } from '../../../../shared/1-text/mapped-text';
import { cutMark, leadOf, trailOf } from '../../../../shared/7-analysis/search/hit';
import type { ChangedLine } from '../../../../shared/9-protocol/repair';

const CONTEXT_UNITS = 120;
/** A very long line is shown as several excerpts of about this length. */
const LONGEST_EXCERPT = 600;

/** Groups edits by line, and gives each line as it is and as it would be. */
export function* changedLines(mapped: MappedText, edits: readonly TextEdit[]): Generator<Omit<ChangedLine, 'line'>> {
  const { text } = mapped;
  let shownTo = 0;
  for (let index = 0; index < edits.length; ) {
    const first = edits[index];
    const lead = leadOf(text, first.from, Math.min(CONTEXT_UNITS, first.from - shownTo));
    let last = first;
    let after = lead + first.text;
    for (index++; index < edits.length && edits[index].from - first.from < LONGEST_EXCERPT; index++) {
      const between = text.slice(last.to, edits[index].from);
      if (/[\r\n]/.test(text.slice(last.from, edits[index].from))) break;
      last = edits[index];
      after += between + last.text;
    }
    const room = /[\r\n]$/.test(text.slice(last.from, last.to)) ? 0 : (edits[index]?.from ?? text.length) - last.to;
    const trail = trailOf(text, last.to, Math.min(CONTEXT_UNITS, room));
    shownTo = last.to + trail.length;
    const shownFrom = first.from - lead.length;
    const opening = cutMark(text, shownFrom - 1);
    const closing = /[\r\n]/.test(text.charAt(shownTo - 1)) ? '' : cutMark(text, shownTo);
    yield {
      start: rangeOfEdit(first, mapped).start,
      end: rangeOfEdit(last, mapped).end,
      before: opening + text.slice(shownFrom, shownTo) + closing,
      after: opening + after + trail + closing,
    };
  }
}
