// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot leave out the columns that are out of sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
import { ChevronDown } from 'lucide-react';
import type { PointerEvent, ReactNode } from 'react';
import type { ColumnDamage } from '../../shared/7-analysis/findings/structure-survey';
import { cellValue, type GridRow } from '../../shared/7-analysis/table/grid';
import { countedFindings, toneOf, typesFound } from '../findings/counts';
import { formatCount } from '../ui/format';
import { Badge } from '../ui/notice';
import { CURSOR_ID } from './body-row';
import { CellText } from './cell-text';
import type { Column, Columns } from './use-columns';
import type { Damage } from './use-damage';

function DamageCount({ sum, isPartial }: { sum: ColumnDamage; isPartial: boolean }): ReactNode {
  const types = typesFound(sum, 'damage', 'warning');
  const total = types.reduce((count, type) => count + (sum.counts[type] ?? 0), 0);
  const [commonest] = types.toSorted((a, b) => (sum.counts[b] ?? 0) - (sum.counts[a] ?? 0));
  const words = types.map((type) => countedFindings(sum, type)).join(', ') + (isPartial ? ' so far' : '');
  return (
    <span role="img" className="row numeric" aria-label={words} title={words}>
      <Badge tone={toneOf(commonest)}>{formatCount(total) + (isPartial ? '+' : '')}</Badge>
    </span>
  );
}

function Edge({ column, resize }: { column: Column; resize: Columns['resize'] }): ReactNode {
  const drag = ({ currentTarget: edge, pointerId, clientX }: PointerEvent): void => {
    const left = edge.parentElement?.getBoundingClientRect().left ?? 0;
    if (edge.hasPointerCapture(pointerId)) resize(column.index, Math.round(clientX - left));
  };
  return (
    <span
      className="sheet-edge"
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
    />
  );
}

interface Props {
  /** Absent in a table whose columns have no names. */
  header?: GridRow;
  columns: Columns;
  damage: Damage;
  /** The column of the cursor, if it is in this row. */
  cursor?: number;
}

export function HeaderRow({ header, columns, damage, cursor }: Props): ReactNode {
  return (
    <div role="row" className="sheet-row sheet-header" aria-rowindex={1} data-row="header">
      <div role="columnheader" className="sheet-number" aria-colindex={1}>
        <span className="visually-hidden">Row</span>
      </div>
      {columns.drawn.map((column) => {
        const { index, left, width } = column;
        const sum = damage.columns.get(index);
        return (
          <div
            key={index}
            role="columnheader"
            id={index === cursor ? CURSOR_ID : undefined}
            className="sheet-cell"
            aria-colindex={index + 2}
            aria-haspopup="menu"
            data-column={index}
            style={{ left, width }}
          >
            {header && cellValue(header, index) !== '' ? (
              <CellText row={header} column={index} width={width} />
            ) : (
              <span className="sheet-text muted">{formatCount(index + 1)}</span>
            )}
            {sum && <DamageCount sum={sum} isPartial={damage.isPartial} />}
            <ChevronDown />
            <Edge column={column} resize={columns.resize} />
          </div>
        );
      })}
    </div>
  );
}
