import { ENCODINGS, encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { isMixed, readingTitle } from '../../shared/5-recipe/reading';
import { type Reading, readingOf } from '../../shared/5-recipe/recipe';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import { isSameReading } from '../state/reading';
import { searchEncodings } from '../ui/encoding-search';

const MOST_LIKELY = 6;
const LEAST_CONFIDENCE = 0.0001;
const SAME_TEXT_NAMED = 2;

export interface Choice {
  id: string;
  group: string;
  title: string;
  reading: Reading;
  /** Other encodings that give the same text. */
  note?: string;
  /** The encoding to preview it with; a mixed reading has none. */
  encoding?: string;
}

function sameTextNote(names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const more = names.length > SAME_TEXT_NAMED ? ` and ${names.length - SAME_TEXT_NAMED} more` : '';
  return `same text as ${names.slice(0, SAME_TEXT_NAMED).map(encodingTitle).join(', ')}${more}`;
}

function plainChoice(encoding: string, group: string): Choice {
  return { id: encoding, group, title: encodingTitle(encoding), reading: readingOf(encoding), encoding };
}

/** Every way to read a file: the likely ones first, then all the others by script. */
export function choicesFor({ reading, candidates }: Detection, current: Reading, query: string): Choice[] {
  const all = searchEncodings(ENCODINGS, query).map(({ name, group }) => plainChoice(name, group));
  if (query.trim() !== '') return all;
  const group = 'Likely for this file';
  const mixed = [reading, ...(isSameReading(current, reading) ? [] : [current])].filter(isMixed).map((read, index) => ({
    id: `mixed-${index}`,
    group,
    title: readingTitle(read),
    reading: read,
    note: 'each part in its own encoding',
  }));
  const likely = candidates
    .filter(({ confidence }, index) => index === 0 || confidence >= LEAST_CONFIDENCE)
    .slice(0, MOST_LIKELY)
    .map(({ encoding, sameText }) => ({ ...plainChoice(encoding, group), note: sameTextNote(sameText) }));
  return [...mixed, ...likely, ...all.filter(({ id }) => !likely.some((choice) => choice.id === id))];
}
