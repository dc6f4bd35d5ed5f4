import { LINE_ENDINGS, type LineEnding, type ScanSummary } from '../../shared/7-analysis/findings/finding';
import { walkText } from '../../shared/7-analysis/findings/walk-text';
import type { View } from '../../shared/9-protocol/inspect';

const CHARACTERS: Record<LineEnding, string> = { lf: '\n', crlf: '\r\n', cr: '\r', nel: '\u0085' };

function commonest(counts: Partial<Record<string, number>>): LineEnding | undefined {
  const used = LINE_ENDINGS.filter((ending) => counts[ending]);
  return used.sort((first, second) => (counts[second] ?? 0) - (counts[first] ?? 0)).at(0);
}

/** Gives new lines the ending that those around them have. In a file without any, they keep their own. */
export function withUsualEndings(typed: string, { text: { text }, nelEndsLine }: View, scan?: ScanSummary): string {
  if (!/[\r\n]/.test(typed)) return typed;
  const counts: Partial<Record<string, number>> = {};
  walkText(text, 0, text.length, nelEndsLine, (counter) => {
    counts[counter] = (counts[counter] ?? 0) + 1;
  });
  const usual = commonest(counts) ?? commonest(scan?.lineEndings ?? {});
  return usual ? typed.replace(/\r\n?|\n/g, CHARACTERS[usual]) : typed;
}
