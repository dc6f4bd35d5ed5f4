import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import type { MappedText } from '../../shared/1-text/mapped-text';
import { continuesAt, endsLine } from '../../shared/7-analysis/findings/walk-text';
import type { Page } from '../panes/page';
import { GRID } from '../panes/viewport';
import { CONTROL_DOT, isWorkingJoiner, standInFor } from './stand-ins';

/** A line is broken at the grid only once it is this long. Deleted text has bytes but no units. */
const LONG_LINE = { bytes: 1024, units: 256 };
const TAB = 9;
const LINE_ENDING_NAMES: Record<string, string> = { '\n': 'LF', '\r': 'CR', '\r\n': 'CRLF', '\u0085': 'NEL' };

/** What the editor holds for a view: line ends are `\n`, and what cannot be seen is spelled out. */
export interface DisplayText extends MappedText {
  /** The offset that the position after the last unit stands for. */
  end: number;
  /** For each unit, the first unit of the view's text that it shows, or that it stands before. */
  sources: number[];
  /** The units that spell out an invisible character, in order. */
  standIns: { from: number; to: number }[];
  /** For each line of the editor: its number in the file, 0 if it carries on a long line, undefined if not counted. */
  lineNumbers: (number | undefined)[];
}

export function displayText({ view, crowded }: Page, showLineEndings: boolean): DisplayText {
  const source = view.text;
  const oddEndings = new Set(view.findings.filter(({ type }) => type === 'line-ending').map(({ offset }) => offset));
  const starts: number[] = [];
  const ends: number[] = [];
  const sources: number[] = [];
  const standIns: DisplayText['standIns'] = [];
  const lineNumbers = [view.startsLine ? view.line : 0];
  let text = '';
  let index = 0;
  let line = view.line;
  let lineStart = { offset: view.start, index: 0 };

  const add = (shown: string, start: number, end: number, isStandIn = false): void => {
    if (isStandIn) standIns.push({ from: text.length, to: text.length + shown.length });
    text += shown;
    for (let unit = 0; unit < shown.length; unit++) {
      starts.push(start);
      ends.push(end);
      sources.push(index);
    }
  };

  for (let next = 1; index < source.text.length; index = next++) {
    const codePoint = source.text.codePointAt(index) ?? 0;
    if (codePoint > 0xffff) next++;
    while (next < source.text.length && continuesAt(source.text, next)) next++;
    const start = source.starts[index];
    const end = source.ends[next - 1];
    const crossesGrid = index > 0 && Math.floor(start / GRID) > Math.floor(source.starts[index - 1] / GRID);

    if (endsLine(codePoint, view.nelEndsLine)) {
      const name = LINE_ENDING_NAMES[source.text.slice(index, next)];
      if (showLineEndings || oddEndings.has(start)) add(name, start, end, true);
      add('\n', start, end);
      line &&= line + 1;
      lineNumbers.push(line);
      lineStart = { offset: end, index: next };
      continue;
    }
    if (crossesGrid && start - lineStart.offset >= LONG_LINE.bytes && index - lineStart.index >= LONG_LINE.units) {
      add('\n', start, start);
      lineNumbers.push(0);
    }
    const standIn = codePoint === TAB || isWorkingJoiner(source.text, index) ? undefined : standInFor(codePoint);
    if (standIn && crowded) add(CONTROL_DOT, start, end);
    else if (standIn) add(standIn, start, end, true);
    else add(isInvalidMarker(codePoint) ? '\ufffd' : source.text.slice(index, next), start, end);
  }
  return {
    text,
    starts: Float64Array.from(starts),
    ends: Float64Array.from(ends),
    end: view.end,
    sources,
    standIns,
    lineNumbers,
  };
}
