import { TableReader } from '../../../../shared/7-analysis/table/table-reader';
import { sourceOf } from '../../1-files/open-file';
import { ScanIndex } from '../../3-scan/scan-index';
import type { ScanParams } from '../../3-scan/scanner';

/** A reader that never waits for rows to be counted. */
export function readerOf({ doc, recipe, scanMemory }: ScanParams): { reader: TableReader; index: ScanIndex } {
  const source = sourceOf(doc, recipe.byteEdits);
  const index = new ScanIndex(scanMemory, source.size);
  return { reader: new TableReader(source, recipe, index.checkpoints), index };
}
