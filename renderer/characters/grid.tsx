// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents lint/a11y/useSemanticElements: the table is one grid, which has the focus
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { range } from '../../shared/1-text/range';
import { codePointsLabel, type Listed } from '../../shared/7-analysis/characters/table';
import { Glyph } from './glyph';

interface Props {
  cells: (Listed | undefined)[];
  /** Rows and columns stand for hex digits. */
  placed: boolean;
  active: number;
  onMove(cell: number): void;
}

const SIDE = 16;
const PLACES = range(0, SIDE - 1);

const digit = (place: number): string => place.toString(16).toUpperCase();

/** Sixteen by sixteen cells, without the empty rows at either end. */
export function Grid({ cells, placed, active, onMove }: Props): ReactNode {
  const id = useId();
  const rows = range(Math.floor(cells.findIndex(Boolean) / SIDE), Math.floor(cells.findLastIndex(Boolean) / SIDE));
  const onKeyDown = (event: KeyboardEvent): void => {
    const column = active % SIDE;
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -SIDE,
      ArrowDown: SIDE,
      Home: -column,
      End: SIDE - 1 - column,
    }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (!rows.includes(Math.floor((active + step) / SIDE))) return;
    onMove(active + step);
    document.getElementById(`${id}-${active + step}`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  const cellAt = (cell: number): ReactNode => {
    const listed = cells[cell];
    const label = listed ? `${codePointsLabel(listed.text)} ${listed.name}` : 'No character';
    return (
      <td
        key={cell}
        id={`${id}-${cell}`}
        role="gridcell"
        aria-label={label}
        aria-selected={cell === active}
        title={listed && label}
        onClick={() => onMove(cell)}
      >
        {listed && <Glyph text={listed.text} />}
      </td>
    );
  };
  return (
    <div className="chars-grid">
      <table
        role="grid"
        aria-label="Characters"
        aria-activedescendant={`${id}-${active}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {placed && (
          <thead>
            <tr>
              <th>
                <span className="visually-hidden">Row</span>
              </th>
              {PLACES.map((column) => (
                <th key={column} scope="col">
                  {digit(column)}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {placed && <th scope="row">{digit(row)}0</th>}
              {PLACES.map((column) => cellAt(row * SIDE + column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
