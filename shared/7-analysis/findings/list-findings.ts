import type { ByteRange } from '../../1-text/byte-source';
import type { MappedText } from '../../1-text/mapped-text';
import type { Reading } from '../../5-recipe/recipe';
import { nelEndsLine, stretchAt, stretchesOf } from '../../6-pipeline/general/stretches';
import type { Doubter } from '../doubt/doubt';
import { isLineEnding, noCounts } from './counts';
import { type Finding, type FindingType, findingOf, type LineEnding } from './finding';
import type { TextSlice } from './groups';
import { inspectText } from './inspect-text';
import { findingMessage } from './messages';
import type { InspectionPlan } from './plan';

export interface ListOptions {
  reading: Reading;
  plan?: InspectionPlan;
  doubter?: Doubter;
  /** The file's usual line ending. Without it, no line ending is a finding. */
  usual?: LineEnding;
  /** The line that the range starts on, if it is known. */
  firstLine?: number;
  /** No more than this are wanted of any type but line endings. */
  most?: number;
}

/** A finding whose message is not written until it is wanted, because a range can hold a great many. */
export interface Sighting {
  type: FindingType;
  offset: number;
  /** Its text, and the repair of garbled text. Absent for a finding that a file can have only once. */
  place?: TextSlice & { after?: string; cause?: string };
  /** A doubtful place's other readings take time, so they are worked out only on request. */
  describe(withReadings?: boolean): Finding;
}

/** The findings that start in a range of a text that has the range's context around it, by offset. */
export function listSightings(mapped: MappedText, range: ByteRange, options: ListOptions): Sighting[] {
  const { reading, plan, doubter, usual, firstLine, most = Number.POSITIVE_INFINITY } = options;
  const stretches = stretchesOf(reading);
  const sightings: Sighting[] = [];
  const lineEnds: number[] = [];
  const met = noCounts();
  const lineAfter = (ends: number): number | undefined => (firstLine === undefined ? undefined : firstLine + ends);
  inspectText(mapped, range, { plan, doubter, nelEndsLine: nelEndsLine(reading) }, (counter, from, to, damage) => {
    if (met[counter]++ >= most && !isLineEnding(counter)) return;
    const offset = mapped.starts[from];
    const line = lineAfter(lineEnds.length);
    if (isLineEnding(counter)) lineEnds.push(offset);
    if (isLineEnding(counter) && counter === (usual ?? counter)) return;
    const type = isLineEnding(counter) ? 'line-ending' : counter;
    const describe = (withReadings = false): Finding => {
      const title = stretchAt(stretches, offset).codec.title.replaceAll(' and ', ' or ');
      const text = mapped.text.slice(from, to);
      const message = findingMessage(type, text, title, damage);
      const finding = findingOf(type, { start: offset, end: mapped.ends[to - 1] }, message, line);
      if (!withReadings || damage?.type !== 'doubtful') return finding;
      return { ...finding, doubt: { text, readings: damage.readings() } };
    };
    const garbled = damage?.type === 'mojibake' ? damage : undefined;
    const place = { text: mapped, from, to, after: garbled?.text, cause: garbled?.cause };
    sightings.push({ type, offset, place, describe });
  });
  for (const { finding } of plan?.sole ?? []) {
    const { type, offset, length, message } = finding;
    if (offset < range.start || offset >= range.end) continue;
    const line = lineAfter(lineEnds.filter((end) => end < offset).length);
    sightings.push({
      type,
      offset,
      describe: () => findingOf(type, { start: offset, end: offset + length }, message, line),
    });
  }
  return sightings.sort((a, b) => a.offset - b.offset);
}
