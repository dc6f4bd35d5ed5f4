import { type ByteRange, readRange } from '../../../shared/1-text/byte-source';
import { indexAfter } from '../../../shared/1-text/caret';
import { indexAtOffset, type MappedText } from '../../../shared/1-text/mapped-text';
import { changedRanges } from '../../../shared/6-pipeline/general/changed-ranges';
import { keptLineEndTest } from '../../../shared/6-pipeline/general/kept-line-ends';
import { readWithContext } from '../../../shared/6-pipeline/general/read-text';
import { nelEndsLine } from '../../../shared/6-pipeline/general/stretches';
import type { Change } from '../../../shared/6-pipeline/general/text-stream';
import { lineEndsIn, usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import { listSightings } from '../../../shared/7-analysis/findings/list-findings';
import { doubterOf } from '../../../shared/7-analysis/findings/plan';
import { continuesAt, endsLine } from '../../../shared/7-analysis/findings/walk-text';
import { MAX_VIEW_FINDINGS, type View } from '../../../shared/9-protocol/inspect';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { lineAt } from '../3-scan/lines';
import { ScanIndex } from '../3-scan/scan-index';
import type { ScanParams } from '../3-scan/scanner';

/** Read beyond what is asked, to see the characters and changes that lie across its edges. */
const MARGIN = 64;

function isInsideCharacter({ text, starts, ends }: MappedText, index: number): boolean {
  return index > 0 && index < text.length && (starts[index] < ends[index - 1] || continuesAt(text, index));
}

/** Widens a range to whole characters, and gives their units. */
function widen(mapped: MappedText, { start, end }: ByteRange): ByteRange & { from: number; to: number } {
  const { starts, ends } = mapped;
  let from = indexAtOffset(mapped, start);
  if (from > 0 && ends[from - 1] > start) from--;
  while (isInsideCharacter(mapped, from)) from--;
  let to = indexAfter(mapped, { start, end });
  while (isInsideCharacter(mapped, to)) to++;
  return { from, to, start: Math.min(start, starts[from] ?? start), end: Math.max(end, ends[to - 1] ?? end) };
}

export default function view({ doc, recipe, scanMemory, ...asked }: TaskParams<'view'> & ScanParams): View {
  const source = sourceOf(doc, recipe.byteEdits);
  const { size } = source;
  const index = new ScanIndex(scanMemory, size);
  const wanted = { start: Math.min(size, asked.start), end: Math.min(size, asked.start + asked.length) };
  const changes: Change[] = [];
  const mapped = readWithContext(
    source,
    recipe,
    { start: Math.max(0, wanted.start - MARGIN), end: Math.min(size, wanted.end + MARGIN) },
    { checkpoints: index.checkpoints, onChange: (change) => changes.push(change) },
  );
  const { from, to, start, end } = widen(mapped, wanted);
  const line = lineAt(source, recipe, index, start);
  const total = index.counts();
  const usual = lineEndsIn(total) > 0 ? usualLineEnding(total) : undefined;
  const plan = index.readPlan();
  const isKept = keptLineEndTest(source, recipe, index.checkpoints);
  const sightings = listSightings(
    mapped,
    { start, end },
    { reading: recipe.read, plan, doubter: plan && doubterOf(plan, source, recipe), usual, firstLine: line },
  ).filter(({ type, offset }) => type !== 'line-ending' || !isKept(offset));
  return {
    start,
    end,
    size,
    bytes: readRange(source, start, end),
    // Copies, because a view of a larger array would take all of it across to the window.
    text: {
      text: mapped.text.slice(from, to),
      starts: mapped.starts.slice(from, to),
      ends: mapped.ends.slice(from, to),
    },
    findings: sightings.slice(0, MAX_VIEW_FINDINGS).map((sighting) => sighting.describe()),
    ...changedRanges(mapped, { start, end }, recipe, changes),
    line,
    startsLine: from === 0 || endsLine(mapped.text.charCodeAt(from - 1), nelEndsLine(recipe.read)),
    nelEndsLine: nelEndsLine(recipe.read),
  };
}
