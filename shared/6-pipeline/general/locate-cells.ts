import type { ByteSource } from '../../1-text/byte-source';
import type { CellPlace } from '../../3-syntax/cell-place';
import { tableOf } from '../../3-syntax/format';
import type { Recipe } from '../../5-recipe/recipe';
import { namesOfColumns } from './read-table';
import type { ConversionReport, Tally } from './report';
import type { Checkpoints } from './resume';
import { patient, stateReader } from './syntax-at';

export type CellLocator = (offset: number) => CellPlace | undefined;

/** Quickest for offsets in order. It gives nothing where the file is no table, or the rows before are not counted. */
export function cellLocator(source: ByteSource, recipe: Recipe, checkpoints?: Checkpoints): CellLocator {
  const table = tableOf(recipe.format);
  let names: string[] | undefined;
  const stateAt = table && stateReader(source, recipe.read, table, checkpoints);
  return (offset) => {
    const state = stateAt?.(offset);
    if (!table || !state) return undefined;
    const { record, field } = state;
    names ??= namesOfColumns(source, recipe);
    const columnName = record + 1 >= table.firstRow ? names[field] : undefined;
    return { row: record + 1, column: field + 1, ...(columnName && { columnName }) };
  };
}

/** A refusal of a table, with the cell of the first of each loss. */
export function withCells(
  report: ConversionReport,
  source: ByteSource,
  recipe: Recipe,
  check = (): void => {},
): ConversionReport {
  const table = tableOf(recipe.format);
  if (!table || !report.refused) return report;
  const { invalid, unmappable, structure } = report;
  const locate = cellLocator(source, recipe, patient(source, recipe.read, table, check));
  const located = <Kind extends Tally>(tally: Kind): Kind => ({ ...tally, cell: locate(tally.firstOffset) });
  return {
    ...report,
    invalid: invalid && located(invalid),
    unmappable: unmappable.map(located),
    structure: structure?.unwritable ? { ...structure, unwritable: located(structure.unwritable) } : structure,
  };
}
