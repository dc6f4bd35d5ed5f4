// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot leave out the columns that are out of sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
import { memo, type ReactNode } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { cellBytes, type GridRow } from '../../shared/7-analysis/table/grid';
import { overlapping } from '../panes/page';
import { formatCount } from '../ui/format';
import { CellText } from './cell-text';
import type { Column } from './use-columns';

export const CURSOR_ID = 'sheet-cursor';
const CELL_PADDING = 17;

interface CellProps {
  row: GridRow;
  column: Column;
  isCursor: boolean;
  isSelected: boolean;
  isHit: boolean;
}

const Cell = memo(function Cell({ row, column, isCursor, isSelected, isHit }: CellProps): ReactNode {
  const { index, left, width } = column;
  return (
    <div
      role="gridcell"
      id={isCursor ? CURSOR_ID : undefined}
      className="sheet-cell"
      aria-colindex={index + 2}
      aria-selected={isSelected}
      data-column={index}
      data-hit={isHit || undefined}
      data-absent={index >= row.starts.length || undefined}
      style={{ left, width }}
    >
      <CellText row={row} column={index} width={width - CELL_PADDING} />
    </div>
  );
});

interface Props {
  row: GridRow;
  /** Among the rows that are read. */
  index: number;
  /** Its place among the grid's rows, counted from 1 with the header's, if that is known. */
  place?: number;
  columns: readonly Column[];
  /** The column of the cursor, if it is in this row. */
  cursor?: number;
  /** The selection, if it touches this row. */
  selection?: ByteRange;
  highlights: readonly ByteRange[];
}

export const BodyRow = memo(function BodyRow(props: Props): ReactNode {
  const { row, index, place, columns, cursor, selection, highlights } = props;
  const hits = overlapping(highlights, row);
  return (
    <div role="row" className="sheet-row" aria-rowindex={place} data-row={index}>
      <div role="rowheader" className="sheet-number" aria-colindex={1}>
        {row.number ? formatCount(row.number) : '…'}
      </div>
      {columns.map((column) => {
        const bytes = cellBytes(row, column.index);
        const isCursor = column.index === cursor;
        const isSelected =
          selection !== undefined &&
          (overlapping([selection], bytes).length > 0 || (isCursor && selection.start >= bytes.start));
        const isHit = overlapping(hits, bytes).length > 0;
        return <Cell key={column.index} {...{ row, column, isCursor, isSelected, isHit }} />;
      })}
    </div>
  );
});
