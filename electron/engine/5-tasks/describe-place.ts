import { type ByteRange, type ByteSource, readRange } from '../../../shared/1-text/byte-source';
import { hexBytes } from '../../../shared/1-text/notation';
import { editedRanges } from '../../../shared/5-recipe/byte-edits';
import { readWithContext } from '../../../shared/6-pipeline/general/read-text';
import type { Change } from '../../../shared/6-pipeline/general/text-stream';
import { usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import { FINDING_TYPES } from '../../../shared/7-analysis/findings/finding';
import { hitOf } from '../../../shared/7-analysis/findings/groups';
import { listSightings, type Sighting } from '../../../shared/7-analysis/findings/list-findings';
import { doubterOf } from '../../../shared/7-analysis/findings/plan';
import type { MarkedPlace } from '../../../shared/9-protocol/review';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { ScanIndex } from '../3-scan/scan-index';
import type { ScanParams } from '../3-scan/scanner';
import { fixedText } from '../4-jobs/repair/review';

/** How far before a byte the place that it is part of is looked for. */
const REACH = 16_384;
const MOST_BYTES_SHOWN = 64;

function gravity({ type }: Sighting): number {
  return ['note', 'warning', 'damage'].indexOf(FINDING_TYPES[type].severity);
}

function describeByteEdit({
  doc,
  recipe: { byteEdits },
  offset,
}: TaskParams<'describePlace'>): MarkedPlace | undefined {
  const ranges = editedRanges(byteEdits);
  const index = ranges.findIndex(({ start, end }) => start <= offset && offset < end);
  if (index < 0) return undefined;
  const hexIn = (source: ByteSource, { start, end }: ByteRange): string =>
    hexBytes(readRange(source, start, Math.min(end, start + MOST_BYTES_SHOWN)));
  const after = hexIn(sourceOf(doc, byteEdits), ranges[index]);
  return { ...ranges[index], lead: '', match: hexIn(sourceOf(doc), byteEdits[index]), trail: '', after };
}

/** Prefers what the panes mark: a problem before a change, and a change before a note. */
export default function describePlace(params: TaskParams<'describePlace'> & ScanParams): MarkedPlace | undefined {
  const { doc, recipe, scanMemory, offset } = params;
  const source = sourceOf(doc, recipe.byteEdits);
  const index = new ScanIndex(scanMemory, source.size);
  const range = { start: Math.max(0, offset - REACH), end: Math.min(source.size, offset + 1) };
  if (offset >= source.size) return undefined;
  let change: Change | undefined;
  const onChange = (made: Change): void => {
    if (made.end > offset && made.step >= (change?.step ?? 0)) change = made;
  };
  const text = readWithContext(source, recipe, range, { checkpoints: index.checkpoints, onChange });
  const plan = index.readPlan();
  const usual = usualLineEnding(index.counts());
  const doubter = plan && doubterOf(plan, source, recipe);
  const [sighting] = listSightings(text, range, { reading: recipe.read, plan, doubter, usual })
    .filter(({ place }) => place && text.ends[place.to - 1] > offset)
    .sort((a, b) => gravity(b) - gravity(a));

  if (sighting?.place && (!change || gravity(sighting) > 0)) {
    const { type, message, doubt } = sighting.describe(true);
    const after = sighting.place.after ?? (plan && fixedText(type, sighting.place, { recipe, plan, usual }));
    return { ...hitOf(sighting.place), finding: { type, message }, after, readings: doubt?.readings };
  }
  if (!change) return describeByteEdit(params);
  const { start, end, before, after, step } = change;
  return { start, end, lead: '', match: before, trail: '', after, step };
}
