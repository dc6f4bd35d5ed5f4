import type { ByteRange } from '../1-text/byte-source';
import { unionOf } from '../1-text/byte-source';
import type { EditFinder, TextEdit } from '../1-text/edits/edit-finder';
import { rangeOfEdit } from '../1-text/edits/edit-stream';
import { indexAtOffset, type MappedText } from '../1-text/mapped-text';
import { type Group, groupKey } from './frame/group';
import { kindOf, namesGroups, type Step } from './kinds';

function firstEndingAfter(sorted: readonly ByteRange[], offset: number): ByteRange | undefined {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return sorted[low];
}

/** The same text with line ends in place of all that lies outside the ranges. */
function blankOutside(mapped: MappedText, ranges: readonly ByteRange[]): MappedText {
  let text = '';
  for (const { start, end } of ranges) {
    const from = indexAtOffset(mapped, start);
    text = text.padEnd(from, '\n') + mapped.text.slice(from, indexAtOffset(mapped, end));
  }
  return { ...mapped, text: text.padEnd(mapped.text.length, '\n') };
}

function groupTest({ onlyGroups, exceptGroups = [] }: Step): (edit: TextEdit, text: string) => boolean {
  const keysOf = (groups: Group[]): Set<string> => new Set(groups.map(({ before, after }) => groupKey(before, after)));
  const only = onlyGroups && keysOf(onlyGroups);
  const except = keysOf(exceptGroups);
  return (edit, text) => {
    const key = groupKey(text.slice(edit.from, edit.to), edit.text);
    return !except.has(key) && (only?.has(key) ?? true);
  };
}

/** Keeps a finder to the ranges and groups that the step has chosen, and out of those that it skips. */
export function withinScope(finder: EditFinder, step: Step): EditFinder {
  if (!step.only && !step.except && !namesGroups(step)) return finder;
  const isInGroups = namesGroups(step) ? groupTest(step) : () => true;
  const only = step.only && unionOf(step.only);
  const except = unionOf(step.except ?? []);
  const allows = ({ start, end }: ByteRange): boolean => {
    const skipped = firstEndingAfter(except, start);
    if (skipped && skipped.start < Math.max(end, start + 1)) return false;
    if (!only) return true;
    const chosen = firstEndingAfter(only, start);
    return chosen !== undefined && chosen.start <= start && end <= chosen.end;
  };
  return {
    find(text, final) {
      const seen = only && kindOf(step).readsSelectionAlone ? blankOutside(text, only) : text;
      const { edits, settled } = finder.find(seen, final);
      return { edits: edits.filter((edit) => allows(rangeOfEdit(edit, text)) && isInGroups(edit, text.text)), settled };
    },
  };
}
