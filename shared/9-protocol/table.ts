import { z } from 'zod';
import { MAX_EDIT_LENGTH } from '../4-steps/frame/limits';
import type { Hop } from '../4-steps/mojibake/chain/schema';
import type { Step } from '../5-recipe/recipe';
import { offsetSchema } from '../5-recipe/schema';
import type { ColumnDamage } from '../7-analysis/findings/structure-survey';
import { type GridPiece, MAX_COLUMNS } from '../7-analysis/table/grid';
import { call, onDocument } from './call';

const onRows = {
  ...onDocument,
  offset: offsetSchema,
  side: z.enum(['after', 'before', 'from']),
  count: z.number().int().min(1).max(1000),
};
/** From 0. */
const columnSchema = offsetSchema.max(MAX_COLUMNS - 1);
const valueSchema = z.string().max(MAX_EDIT_LENGTH);

export const tableCalls = {
  tableRows: call<GridPiece>()('quick', onRows),
  /** Reads on where the scan has not been. Progress is the offset that it has come to. */
  rowsWithFindings: call<GridPiece, number>()('job', onRows),
  /** Afterwards the rows up to the offset have numbers, and none is a guess. Progress is the share that is done. */
  countRows: call<true, number>()('job', { ...onDocument, offset: offsetSchema }),
  /** In the whole file. Progress is the counts so far, and the share of the file that they are for. */
  countByColumn: call<ColumnDamage[], { columns: ColumnDamage[]; share: number }>()('job', onDocument),
  /** The recipe's steps once the cell has the value. Undefined if it has it already. */
  editCell: call<Step[] | undefined>()('quick', {
    ...onDocument,
    row: z.object({ offset: offsetSchema, later: offsetSchema }),
    column: columnSchema,
    before: valueSchema,
    value: valueSchema,
  }),
  /** The likeliest mistake in a column, from samples spread over the file and around the offset `near`. */
  judgeColumn: call<Hop[] | undefined>()('job', { ...onDocument, column: columnSchema, near: offsetSchema }),
};
