import type { ReactNode } from 'react';
import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import { MARKS } from '../../shared/7-analysis/findings/marks';
import { type GridRow, valueRange } from '../../shared/7-analysis/table/grid';
import { isWorkingJoiner, standInFor } from '../text/stand-ins';
import { CHARACTER_WIDTH, widthOfText } from './use-columns';

/** More than fit, since some characters take no room. */
const DRAWN_SHARE = 3;

/** Characters without a shape are named, as in the text pane. */
function spelled(text: string, from: number, to: number): ReactNode[] {
  const parts: ReactNode[] = [];
  let plain = '';
  let at = from;
  for (const character of text.slice(from, to)) {
    const codePoint = character.codePointAt(0) ?? 0;
    const name = isWorkingJoiner(text, at) ? undefined : standInFor(codePoint);
    if (name) {
      parts.push(
        plain,
        <span key={at} className="stand-in">
          {name}
        </span>,
      );
    }
    plain = name ? '' : plain + (isInvalidMarker(codePoint) ? '\ufffd' : character);
    at += character.length;
  }
  return [...parts, plain];
}

/** A cell's value with its marks. A finding beyond the cell's edge shows as a swatch there. */
export function CellText({ row, column, width }: { row: GridRow; column: number; width: number }): ReactNode {
  const { text, marks, distances } = row;
  const [start, whole] = valueRange(row, column);
  let end = Math.min(whole, start + Math.ceil((DRAWN_SHARE * width) / CHARACTER_WIDTH));
  if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
  const runs: ReactNode[] = [];
  for (let from = start, to = from + 1; from < end; from = to++) {
    while (to < end && marks[to] === marks[from]) to++;
    runs.push(
      marks[from] ? (
        <span key={from} className={`mark-${MARKS[marks[from] - 1]}`} data-offset={row.start + distances[from]}>
          {spelled(text, from, to)}
        </span>
      ) : (
        spelled(text, from, to)
      ),
    );
  }
  const isCut = marks.length > 0 && widthOfText(text.slice(start, end)) > width;
  const beyond = isCut ? marks.subarray(start + Math.floor(width / CHARACTER_WIDTH) - 2, whole) : undefined;
  const hidden = (beyond?.reduce((worst, code) => Math.max(worst, code), 0) ?? 0) - 1;
  return (
    <>
      <span className="sheet-text">{runs}</span>
      {hidden >= MARKS.indexOf('warning') && <span className={`swatch mark-${MARKS[hidden]}`} />}
    </>
  );
}
