// What looks garbled in a line, where no repair is sure.
import type { Hop, MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { ODD, oddness, oddWeight } from '../gate/oddness';
import { isChanceFit } from '../judge/chance';
import { illFormedness, knownCost, unknownCost, unknownReadingCost } from '../judge/cost';
import { judge } from '../judge/judge';
import { inAnyLanguage, type Place, placesOf } from '../judge/places';
import { withPieces } from '../undo/piece';
import { isWesternUtf8 } from '../undo/undo-chain';
import { NOISE, piecesUnlessNoise } from './noise';
import { hasSeveralFragments, remnantsIn } from './remnants';
import { accountsOf } from './unplanned';

export interface Suspicion {
  from: number;
  to: number;
  /** What the stretch may have been, the likeliest first. */
  readings: { text: string; hops: readonly Hop[] }[];
}

function readingsOf(line: string, { pieces }: Place, { from, to }: Pick<Place, 'from' | 'to'>): string[] {
  const open = pieces.find(({ rivals }) => rivals);
  const choices = open?.rivals?.map((text) => pieces.map((piece) => (piece === open ? { ...piece, text } : piece)));
  return [pieces, ...(choices ?? [])].map((choice) => withPieces(line.slice(0, to), choice, 'text').slice(from));
}

/** The place with the letters on both sides, so that a reader sees a word. */
function wordAround(line: string, { from, to }: Place): Pick<Place, 'from' | 'to'> {
  let [start, end] = [from, to];
  while (/[A-Za-z]/.test(line[start - 1] ?? '')) start--;
  while (/[A-Za-z]/.test(line[end] ?? '')) end++;
  return { from: start, to: end };
}

/** A mistake that the file has not proved has to offer text that some language spells, or the word must be beyond spelling. */
function isWorthAsking(place: Place, hops: readonly Hop[], evidence: number): boolean {
  const { word, reading, gain } = place;
  if (evidence >= 0 || hops.every(isWesternUtf8)) return gain + Math.max(0, evidence) > 0;
  if (gain <= 0 || isChanceFit(place, hops)) return false;
  const cost = Math.min(knownCost(reading), place.isValid ? unknownReadingCost(reading) : Number.POSITIVE_INFINITY);
  return cost + illFormedness(reading) <= unknownCost(reading) + oddWeight(word);
}

/** No text of any language gets this odd. */
const BEYOND_TEXT = 4 * ODD;

/** There is no time to judge words, so a passage is in doubt as a whole. */
export function suspicionsInNoise(passage: string): Suspicion[] {
  if (oddness(passage) < BEYOND_TEXT && !hasSeveralFragments(passage)) return [];
  return [{ from: passage.length - passage.trimStart().length, to: passage.trimEnd().length, readings: [] }];
}

/** In order, and apart. The plan's chains are those that the file as a whole hints at; those that it proves have evidence of 0 or more. */
export function suspicionsIn(line: string, { chains: leads, others }: MojibakeStep): Suspicion[] {
  const isOdd = oddness(line) >= ODD && (others || oddWeight(line) <= NOISE.weight);
  const hinted = leads.flatMap(({ hops, evidence, telltales }) => {
    const ruling = judge(line, placesOf(line, hops, piecesUnlessNoise(line, hops), inAnyLanguage(telltales)), evidence);
    return ruling && ruling.score > 0 ? [{ ...ruling, hops, evidence }] : [];
  });
  const own = isOdd
    ? [...accountsOf(line)]
        .filter(({ score }) => score > -WEIGHTS.doubt / 2)
        .map((account) => ({ ...account, evidence: -account.rarity }))
    : [];
  const found: Suspicion[] = [];
  const overlapping = ({ from, to }: Pick<Place, 'from' | 'to'>) =>
    found.find((other) => other.from < to && from < other.to);
  const accounts = [...hinted, ...own].sort((a, b) => b.score - a.score);
  for (const { places, hops, score, evidence } of accounts) {
    for (const place of places.filter((one) => isWorthAsking(one, hops, evidence))) {
      const word = wordAround(line, place);
      const readings = readingsOf(line, place, word).map((text) => ({ text, hops }));
      const earlier = overlapping(word);
      if (!earlier) found.push({ ...word, readings });
      else if (earlier.from === word.from && earlier.to === word.to && score > accounts[0].score - WEIGHTS.doubt)
        earlier.readings.push(...readings.filter(({ text }) => earlier.readings.every((old) => old.text !== text)));
    }
  }
  const known = leads.filter(({ evidence }) => evidence >= 0).flatMap(({ hops }) => hops);
  for (const word of remnantsIn(line, known)) if (!overlapping(word)) found.push({ ...word, readings: [] });
  return found.sort((a, b) => a.from - b.from);
}
