// What is still garbled or doubtful after a recipe's steps, counted as the scan counts it.

import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { counted } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';
import type { Watch } from '../../1-text/task-context';
import { readingTitle } from '../../5-recipe/reading';
import type { Recipe } from '../../5-recipe/recipe';
import { readWithContext } from '../../6-pipeline/general/read-text';
import { FINDING_TYPES, type Finding, type FindingType } from '../../7-analysis/findings/finding';
import { listSightings } from '../../7-analysis/findings/list-findings';
import { doubterOf, planDamage } from '../../7-analysis/findings/plan';
import { RangeCounter } from '../../7-analysis/findings/range-counter';
import { TIDYINGS } from '../../7-analysis/suggestions/tidyings';

export interface Misgivings {
  /** Sentences. */
  warnings: string[];
  /** A repair, and the steps after it, leave text that was destroyed before. */
  holdsLostText?: boolean;
  /** How much of the source was searched. */
  bytesInspected: number;
}

export interface Circumstances {
  /** The encoding that the user named. */
  from?: string;
  repair?: boolean;
  unescape?: boolean;
  samplesBeforeRepair?: readonly string[];
  /** Searches a big file to its end, or to the first sign of trouble, and not only its samples. */
  thorough: boolean;
  /** Of the whole input, where the source holds only the start of a stream. */
  size: number;
}

/** Damaged text is slow to search, so beyond this much, one finding is enough. */
const MOST_COUNTED = 4 * 1024 * 1024;

function describeFirst({ message, offset, line, doubt }: Finding, count: number): string {
  const place = line === undefined ? `at offset ${offset}` : `on line ${line}`;
  const [other] = doubt?.readings ?? [];
  const reading = other ? ` It may be ${quoted(other.text)} (${other.label}).` : '';
  return `${count > 1 ? ', the first' : ','} ${place}: ${message}${reading}`;
}

export function findRemnants(
  source: ByteSource,
  recipe: Recipe,
  { ranges, samples }: { ranges: readonly ByteRange[]; samples: readonly string[] },
  { repair, size }: Circumstances,
  watch: Watch,
): Misgivings {
  // In Unicode a C1 control is stored as such. Elsewhere it comes of the reading.
  const blamesReading = !recipe.read.encoding.startsWith('utf-');
  const types: FindingType[] = ['mojibake', 'doubtful'];
  // What a repair has spared may be damage after all.
  if (repair) types.push(...TIDYINGS);
  else if (blamesReading) types.push('c1-control');
  const plan = planDamage(source, recipe, samples);
  const counter = new RangeCounter(source, recipe, { plan });
  const found = new Map<FindingType, { count: number; first: ByteRange }>();
  let bytesInspected = 0;
  let lost = 0;
  for (const range of ranges) {
    if (found.size > 0 && bytesInspected >= MOST_COUNTED) break;
    watch.signal.throwIfAborted();
    const { counts } = counter.count(range);
    lost += counts.replacement + counts['lost-text'];
    bytesInspected += range.end - range.start;
    for (const type of types.filter((type) => counts[type] > 0)) {
      const { count = 0, first = range } = found.get(type) ?? {};
      found.set(type, { count: count + counts[type], first });
    }
  }
  const firstOf = (type: FindingType, range: ByteRange): Finding | undefined =>
    listSightings(readWithContext(source, recipe, range), range, {
      reading: recipe.read,
      plan,
      doubter: doubterOf(plan, source, recipe),
      firstLine: range.start === 0 ? 1 : undefined,
    })
      .find((sighting) => sighting.type === type)
      ?.describe(true);
  const extent = bytesInspected < size ? ` in the ${counted(bytesInspected, 'byte')} that were searched` : '';
  const warnings = Array.from(found, ([type, { count, first }]) => {
    const subject = type === 'c1-control' && blamesReading ? `Read as ${readingTitle(recipe.read)}, it` : 'It';
    const finding = firstOf(type, first);
    const [singular, plural] = FINDING_TYPES[type].noun;
    const places = counted(count, singular, plural);
    return `${subject} has ${places}${extent}${finding ? describeFirst(finding, count) : '.'}`;
  });
  return { warnings, bytesInspected, holdsLostText: repair && lost > 0 };
}
