import { byLine } from '../../../1-text/edits/by-line';
import { matchesIn } from '../../../1-text/matches';
import { once } from '../../../1-text/once';
import { encodingTitle } from '../../../2-codecs/base/catalogue';
import { chainOfCause } from '../chain/explain';
import type { MojibakeStep } from '../chain/schema';
import { GARBLED_REPLACEMENTS } from '../gate/garbled-replacements';
import { ODD, oddness } from '../gate/oddness';
import { type LineRepairer, repairerFor } from '../search/line-repairer';

export interface LostText {
  from: number;
  to: number;
  message: string;
}

const GONE = 'The original characters are gone from this file.';
const QUESTION_MARKS = `These question marks probably stand for text that was saved in an encoding that cannot hold it. ${GONE}`;

const lostPattern = once(
  () =>
    new RegExp(`(${GARBLED_REPLACEMENTS.map(([looks]) => looks).join('|')})\\1*|\\?+(?:(?:[,;] ?|[ \t])\\?+)*`, 'g'),
);

/** In code, question marks are wild cards and stand for what is not known: `????????.???`, `%luKB/???KB`, `##-????`. */
function isPattern(before: string, after: string): boolean {
  return /(?:[/\\_*#%$@~^|[-]|[\w?*]\.|0x)$/.test(before) || /^(?:[/\\_*#@~^|\]\d-]|\.[\w?*])/.test(after);
}

/** `What???` is emphasis and `a ?? b` is code; `title=?????` and `???? ??` are what is left of words. */
function standsForText(line: string, from: number, run: string): boolean {
  const [before, after] = [
    line.slice(Math.max(0, from - 2), from),
    line.slice(from + run.length, from + run.length + 2),
  ];
  // A line that holds another script was not saved in an encoding that lacks it.
  if (!run.includes('???') || isPattern(before, after) || /[\u0370-\u1dff\u2e80-\ud7ff]/.test(line)) return false;
  if (/\?{3}[^?]+\?{2}|\?{2}[^?]+\?{3}/.test(run)) return true;
  const endsSentence = /[\p{L}\p{N}!.)\]»”]$/u.test(before) && !/^\p{L}/u.test(after);
  // Three or four alone are the usual way to write "unknown", except as the whole of a value.
  const isValue = /(?:^|[=>,;\t])$/.test(before) && /^(?:$|[<,;\t])/.test(after);
  return !endsSentence && run.length > (isValue ? 3 : 4);
}

function markedLosses(line: string): LostText[] {
  const found: LostText[] = [];
  for (const { 0: run, 1: garbled, index: from } of matchesIn(line, lostPattern())) {
    const readAs = GARBLED_REPLACEMENTS.find(([looks]) => looks === garbled)?.[1];
    if (!readAs && !standsForText(line, from, run)) continue;
    const message = readAs
      ? `A program replaced bytes that it could not read with U+FFFD, and that was later read as ${readAs}. ${GONE}`
      : QUESTION_MARKS;
    found.push({ from, to: from + run.length, message });
  }
  return found;
}

const messages = new Map<string, string>();

function describeLostByte(cause: string, mark: string): string {
  let message = messages.get(mark + cause);
  if (message === undefined) {
    const readAs = encodingTitle(chainOfCause(cause)?.at(-1)?.readAs ?? '');
    message = `When this text was misread as ${readAs}, a byte that means nothing there became ${mark === '?' ? 'a question mark' : 'a middle dot'}. The character that it belonged to is gone; the text around it can be repaired.`;
    messages.set(mark + cause, message);
  }
  return message;
}

/** Question marks inside garbled text, which stand for a byte of a character. .NET writes `・` for code page 932. */
function lostBytes(line: string, repairer: LineRepairer): LostText[] {
  if (!/[^\0-\x7f]\?|\?[^\0-\x7f]|・/.test(line)) return [];
  const lost: LostText[] = [];
  for (const { from, text, widths = [], cause = '' } of repairer.edits(line, 0)) {
    if (!text.includes('\ufffd')) continue;
    let [to, index] = [from, 0];
    for (const character of text) {
      const start = to;
      to += widths[index++];
      const mark = character === '\ufffd' && /[?・]/.exec(line.slice(start, to))?.[0];
      if (mark) lost.push({ from: start, to, message: describeLostByte(cause, mark) });
    }
  }
  return lost;
}

/** UTF-8 read as Latin-1, without the bytes from 80 to 9F: lead bytes, each with no more trail bytes than it takes. */
const STRIPPED_RUN =
  /(?<![\x80-\xff])(?:[ÎÏÐÑ×-Ù][\xa0-\xbf]?|[à-í][\xa0-\xbf]{0,2}|ï[\xa0-\xbf]{1,2}){4,}(?![\x80-\xff])/g;
const STRIPPED = `This is UTF-8 that was read as ISO-8859-1 and then stripped of its C1 controls, which were bytes of its characters. ${GONE}`;

function strippedRuns(line: string, repairer: LineRepairer): LostText[] {
  const runs = matchesIn(line, STRIPPED_RUN).filter(
    ({ 0: run }) =>
      (run.match(/[À-ÿ][\xa0-\xbf]/g)?.length ?? 0) > 2 && /[ÎÏÐÑ×-Ù](?![\xa0-\xbf])|[à-ï](?![\xa0-\xbf]{2})/.test(run),
  );
  const edits = runs.length > 0 ? repairer.edits(line, 0) : [];
  return runs
    .map(({ 0: run, index }) => ({ from: index, to: index + run.length, message: STRIPPED }))
    .filter(({ from, to }) => !edits.some((edit) => edit.from <= from && edit.to >= to));
}

/** The losses in one line that show without a repair. */
export function visibleLosses(line: string, repairer: LineRepairer): LostText[] {
  return oddness(line) < ODD ? [] : [...markedLosses(line), ...strippedRuns(line, repairer)];
}

/** The places where text was destroyed before it reached this file, apart from plain U+FFFD. */
export function findLost(lines: string, plan: MojibakeStep): LostText[] {
  const repairer = repairerFor(plan);
  return byLine(lines, (line, offset) => {
    const visible = visibleLosses(line, repairer);
    const others = lostBytes(line, repairer).filter((lost) =>
      visible.every(({ from, to }) => lost.to <= from || lost.from >= to),
    );
    return [...visible, ...others]
      .sort((a, b) => a.from - b.from)
      .map(({ from, to, message }) => ({ from: from + offset, to: to + offset, message }));
  });
}
