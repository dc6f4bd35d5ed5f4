import { type ReactNode, useMemo } from 'react';
import { MARKS, type Mark } from '../../shared/7-analysis/findings/marks';
import { CONTROL_DOT } from '../text/stand-ins';
import type { Page } from './page';

const MEANINGS: Record<Mark, string> = {
  invalid: 'invalid in this encoding',
  lost: 'lost: stored in the file',
  mojibake: 'garbled',
  doubtful: 'doubtful',
  warning: 'suspect',
  guessed: 'guessed',
  changed: 'changed',
  note: 'invisible',
};

/** Inserted text has no bytes to carry its mark. */
function hasMark({ marks, view }: Page, mark: Mark): boolean {
  return marks.includes(mark) || (mark === 'changed' && view.changed.length > 0);
}

/** What the marks in this part of the file mean. */
export function Legend({ page }: { page: Page | undefined }): ReactNode {
  const shown = useMemo(() => MARKS.filter((mark) => page && hasMark(page, mark)).reverse(), [page]);
  return (
    <ul className="legend" aria-label="Marks">
      {shown.map((mark) => (
        <li key={mark}>
          <span className={`swatch mark-${mark}`} />
          {MEANINGS[mark]}
        </li>
      ))}
      {page?.crowded && <li>{CONTROL_DOT} control character</li>}
    </ul>
  );
}
