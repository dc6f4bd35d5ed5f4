import type { ByteRange, ByteSource } from '../../../shared/1-text/byte-source';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { readWithContext } from '../../../shared/6-pipeline/general/read-text';
import { nelEndsLine } from '../../../shared/6-pipeline/general/stretches';
import { isLineEnding, lineEndsIn } from '../../../shared/7-analysis/findings/counts';
import { inspectText } from '../../../shared/7-analysis/findings/inspect-text';
import { RangeCounter } from '../../../shared/7-analysis/findings/range-counter';
import type { ScanIndex } from './scan-index';
import type { Scanner } from './scanner';

/** The line that an offset is on, if the scan has come that far. Counts from the nearer edge of its block. */
export function lineAt(source: ByteSource, recipe: Recipe, index: ScanIndex, offset: number): number | undefined {
  if (offset === 0) return 1;
  const block = index.blockAt(offset);
  const firstLine = index.firstLine(block);
  if (firstLine === undefined) return undefined;
  const { start, end } = index.rangeOf(block);
  const counter = new RangeCounter(source, recipe, { checkpoints: index.checkpoints });
  const lineEnds = (range: ByteRange): number => lineEndsIn(counter.count(range).counts);
  if (offset - start < end - offset || !index.isScanned(block)) return firstLine + lineEnds({ start, end: offset });
  return firstLine + lineEndsIn(index.counts(block, block + 1)) - lineEnds({ start: offset, end });
}

/** Less than this is counted sooner as text than as bytes. */
const SHORT_STEP = 512;

/** Gives the line of each offset of a scanned document. They must come in order. */
export function lineFollower({ source, recipe, index }: Scanner): (offset: number) => number {
  const counter = new RangeCounter(source, recipe, { checkpoints: index.checkpoints, pieceSize: SHORT_STEP });
  let [block, blockLine, start, line] = [0, 1, 0, 1];
  return (end) => {
    const own = index.blockAt(end);
    if (own > block) {
      blockLine += lineEndsIn(index.counts(block, own));
      [block, start, line] = [own, index.rangeOf(own).start, blockLine];
    }
    if (end > start) line += lineEndsIn(counter.count({ start, end }).counts);
    start = end;
    return line;
  };
}

function lineStartsIn({ source, recipe, index }: Scanner, block: number): number[] {
  const range = index.rangeOf(block);
  const text = readWithContext(source, recipe, range, { checkpoints: index.checkpoints });
  const starts: number[] = [];
  inspectText(text, range, { nelEndsLine: nelEndsLine(recipe.read) }, (counter, _from, to) => {
    if (isLineEnding(counter)) starts.push(text.ends[to - 1]);
  });
  return starts;
}

/** Where a line starts; undefined if the document has fewer. */
export function offsetOfLine(scanner: Scanner, line: number, onBlock: (offset: number) => void): number | undefined {
  if (line === 1) return 0;
  let toPass = line - 1;
  for (let block = 0; block < scanner.index.blocks; block++) {
    const lineEnds = lineEndsIn(scanner.countsOf(block));
    if (toPass <= lineEnds) return lineStartsIn(scanner, block)[toPass - 1];
    toPass -= lineEnds;
    onBlock(scanner.index.rangeOf(block).end);
  }
  return undefined;
}
