import { memorySource, readRange, unionOf } from '../../../shared/1-text/byte-source';
import { decodeAll } from '../../../shared/2-codecs/base/whole';
import { getCodec } from '../../../shared/2-codecs/registry';
import { chainOfCause } from '../../../shared/4-steps/mojibake/chain/explain';
import type { Hop } from '../../../shared/4-steps/mojibake/chain/schema';
import { encodingsOf } from '../../../shared/5-recipe/reading';
import { sampleAround, sampleRanges } from '../../../shared/6-pipeline/general/samples';
import { detect } from '../../../shared/7-analysis/detect/detect';
import { suggestRepairs } from '../../../shared/7-analysis/suggestions/repairs';
import { bytesOf, type TableReader } from '../../../shared/7-analysis/table/table-reader';
import type { TaskParams } from '../2-threads/task';
import type { ScanParams } from '../3-scan/scanner';
import { readerOf } from '../4-jobs/table/reader-of';

const MOST_CELLS = 2000;

/** Cells of the column that hold more than ASCII. */
function sampleCells(reader: TableReader, column: number, near: number): { text: string; bytes: Uint8Array }[] {
  const { source } = reader;
  const ranges = unionOf([...sampleRanges(source), sampleAround(Math.min(near, source.size))]);
  const cells = ranges.flatMap((range) => {
    const read = reader.read(range);
    return (read?.rows ?? []).flatMap(({ cells }) => {
      const cell = cells.at(column);
      if (!read || !cell || !/[^\0-\x7f]/.test(cell.value)) return [];
      return { text: read.text.text.slice(cell.from, cell.to), ...bytesOf(read.text, cell) };
    });
  });
  return cells.slice(0, MOST_CELLS).map(({ text, start, end }) => ({ text, bytes: readRange(source, start, end) }));
}

/** Garbled text comes first. Otherwise the column's bytes are detected as if they were a file of their own. */
export default async function judgeColumn(params: TaskParams<'judgeColumn'> & ScanParams): Promise<Hop[] | undefined> {
  const { read } = params.recipe;
  const cells = sampleCells(readerOf(params).reader, params.column, params.near);
  if (cells.length === 0) return undefined;
  const repairs = suggestRepairs([cells.map(({ text }) => text).join('\n')], read.encoding);
  const garbled = repairs.find(({ sure, cause }) => sure && chainOfCause(cause));
  if (garbled) return chainOfCause(garbled.cause);

  const cellsReadAs = (encoding: string): number =>
    cells.filter(({ text, bytes }) => decodeAll(getCodec(encoding), bytes) === text).length;
  const [readAs] = encodingsOf(read).sort((first, second) => cellsReadAs(second) - cellsReadAs(first));
  const lines = Buffer.concat(cells.flatMap(({ bytes }) => [bytes, Buffer.from('\n')]));
  const { candidates } = await detect(memorySource(lines), { thorough: false });
  const writtenAs = candidates.find(({ encoding }) => encoding !== readAs)?.encoding;
  return writtenAs ? [{ writtenAs, readAs }] : undefined;
}
