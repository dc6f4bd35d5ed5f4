import { byLine } from '../../../1-text/edits/by-line';
import { once } from '../../../1-text/once';
import { encodingTitle } from '../../../2-codecs/base/catalogue';
import { chainOfCause } from '../chain/explain';
import type { MojibakeStep } from '../chain/schema';
import { ODD, oddness } from '../gate/oddness';
import { type LineRepairer, repairerFor } from '../search/line-repairer';

export interface LostText {
  from: number;
  to: number;
  message: string;
}

/** How the UTF-8 bytes of U+FFFD look in other encodings. In double-byte sets it takes two of them to come out even. */
export const GARBLED_REPLACEMENTS: readonly (readonly [looks: string, readAs: string])[] = [
  ['ï¿½', 'Windows-1252'],
  ['Ã¯Â¿Â½', 'Windows-1252, twice'],
  ['ďż˝', 'Windows-1250'],
  ['пїЅ', 'Windows-1251'],
  ['οΏ½', 'Windows-1253'],
  ['ן¿½', 'Windows-1255'],
  ['ï؟½', 'Windows-1256'],
  ['ļæ½', 'Windows-1257'],
  ['∩┐╜', 'IBM 437'],
  ['´┐¢', 'IBM 850'],
  ['я┐╜', 'IBM 866'],
  ['О©╫', 'KOI8-R'],
  ['ÔøΩ', 'Mac Roman'],
  ['锟斤拷', 'GBK'],
  ['嚙踝蕭', 'Big5'],
  ['占쏙옙', 'EUC-KR'],
];

const GONE = 'The original characters are gone from this file.';
const QUESTION_MARKS = `These question marks probably stand for text that was saved in an encoding that cannot hold it. ${GONE}`;

const lostPattern = once(
  () =>
    new RegExp(`(${GARBLED_REPLACEMENTS.map(([looks]) => looks).join('|')})\\1*|\\?+(?:(?:[,;] ?|[ \t])\\?+)*`, 'g'),
);

/** `What???` is emphasis and `a ?? b` is code; `title=????` and `???? ??` are what is left of words. */
function standsForText(line: string, from: number, run: string): boolean {
  if (!run.includes('???')) return false;
  const [before, after] = [line.slice(Math.max(0, from - 2), from), line[from + run.length] ?? ''];
  const endsSentence = /[\p{L}\p{N}!.)\]»”]\s?$/u.test(before) && !/\p{L}/u.test(after);
  if (/\?{3}[^?]+\?{2}|\?{2}[^?]+\?{3}/.test(run)) return true;
  // Three alone are the usual way to write "unknown".
  return endsSentence ? /\s$/.test(before) && run.length > 4 : run.length > 3 || /\p{L}/u.test(after);
}

function visibleLosses(line: string): LostText[] {
  const found: LostText[] = [];
  for (const { 0: run, 1: garbled, index: from } of line.matchAll(lostPattern())) {
    const readAs = GARBLED_REPLACEMENTS.find(([looks]) => looks === garbled)?.[1];
    if (!readAs && !standsForText(line, from, run)) continue;
    const message = readAs
      ? `A program replaced bytes that it could not read with U+FFFD, and that was later read as ${readAs}. ${GONE}`
      : QUESTION_MARKS;
    found.push({ from, to: from + run.length, message });
  }
  return found;
}

/** Question marks inside garbled text, which stand for a byte of a character. */
function lostBytes(line: string, repairer: LineRepairer): LostText[] {
  if (!/[^\0-\x7f]\?/.test(line)) return [];
  return repairer.edits(line, 0).flatMap(({ from, text, widths = [], cause = '' }) => {
    const readAs = encodingTitle(chainOfCause(cause)?.at(-1)?.readAs ?? '');
    const message = `When this text was misread as ${readAs}, a byte that means nothing there became a question mark. The character that it belonged to is gone; the text around it can be repaired.`;
    let to = from;
    return Array.from(text).flatMap((character, index) => {
      const start = to;
      to += widths[index];
      return character === '\ufffd' && line.slice(start, to).includes('?') ? [{ from: start, to, message }] : [];
    });
  });
}

/** The places where text was destroyed before it reached this file, apart from plain U+FFFD. */
export function findLost(lines: string, plan: MojibakeStep): LostText[] {
  const repairer = repairerFor(plan);
  return byLine(lines, (line, offset) => {
    const visible = oddness(line) < ODD ? [] : visibleLosses(line);
    const others = lostBytes(line, repairer).filter((lost) =>
      visible.every(({ from, to }) => lost.to <= from || lost.from >= to),
    );
    return [...visible, ...others]
      .sort((a, b) => a.from - b.from)
      .map(({ from, to, message }) => ({ from: from + offset, to: to + offset, message }));
  });
}
