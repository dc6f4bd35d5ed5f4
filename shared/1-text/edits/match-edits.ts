import type { TextEdit } from './edit-finder';

/** One edit for each match of a global pattern that `replace` changes. */
export function matchEdits(text: string, pattern: RegExp, replace: (match: string) => string): TextEdit[] {
  const edits: TextEdit[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const replacement = replace(match[0]);
    if (replacement !== match[0]) edits.push({ from: match.index, to: pattern.lastIndex, text: replacement });
  }
  return edits;
}
