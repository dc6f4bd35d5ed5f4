// biome-ignore-all lint/suspicious/noArrayIndexKey: a cell is known only by its place
import type { ReactNode } from 'react';
import { printable, startOfText } from '../../shared/1-text/printable';
import { range } from '../../shared/1-text/range';
import { Checkbox } from '../ui/fields';

interface Props {
  rows: string[][];
  /** Counted from 1. */
  chosen: number[];
  onChange(chosen: number[]): void;
}

const MOST_COLUMNS = 200;

/** The first rows of a table, with a box to tick over each column. */
export function ColumnChooser({ rows, chosen, onChange }: Props): ReactNode {
  const numbers = range(1, Math.min(MOST_COLUMNS, Math.max(1, ...rows.map((row) => row.length))));
  const toggle = (toggled: number): void =>
    onChange(numbers.filter((number) => chosen.includes(number) !== (number === toggled)));
  return (
    <div className="card font-preview font-table">
      <table aria-label="Preview">
        <thead>
          <tr>
            {numbers.map((number) => (
              <th key={number} scope="col">
                <Checkbox isSelected={chosen.includes(number)} onChange={() => toggle(number)}>
                  Column {number}
                </Checkbox>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {numbers.map((number) => (
                <td key={number} data-chosen={chosen.includes(number)}>
                  <bdi>{printable(startOfText(row[number - 1] ?? '', 100))}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
