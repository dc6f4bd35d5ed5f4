// What looks garbled in a line, where no repair is sure.
import type { Hop } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { ODD, oddness } from '../gate/oddness';
import { illFormedness, knownCost, unknownCost } from '../judge/cost';
import { isList } from '../judge/habits';
import { judge } from '../judge/judge';
import { type Place, placesOf } from '../judge/places';
import { withPieces } from '../undo/piece';
import { undoChain } from '../undo/undo-chain';
import type { Lead } from './leads';
import { accountsOf } from './unplanned';

export interface Suspicion {
  from: number;
  to: number;
  /** What the stretch may have been, the likeliest first. */
  readings: { text: string; hops: readonly Hop[] }[];
}

/** A word that is this ill-formed, and that no language accounts for, is garbled even if no reading is known. */
const BEYOND_SPELLING = 4 * ODD;
const WORD_BEYOND_ASCII = /[A-Za-z]*[^\0-\x7f─-╿][^\0-@[-`{-\x7f─-╿]*/g;
/** A letter, then signs, over and over: the shape of UTF-8 that was read a byte at a time. */
const MANY_LETTERS = /(?:\p{L}\P{L}{0,3}){4}/u;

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

function misspelled(line: string): Suspicion[] {
  return [...line.matchAll(WORD_BEYOND_ASCII)]
    .filter(({ 0: word }) => illFormedness(word) >= Math.max(BEYOND_SPELLING, (word.length * ODD) / 3))
    .filter(
      ({ 0: word }) =>
        MANY_LETTERS.test(word) && !isList(word) && knownCost(word) > unknownCost(word) - illFormedness(word),
    )
    .map(({ 0: word, index }) => ({ from: index, to: index + word.length, readings: [] }));
}

/** In order, and apart. `leads` are the chains that the file as a whole hints at. */
export function suspicionsIn(line: string, leads: readonly Lead[]): Suspicion[] {
  const isOdd = oddness(line) >= ODD;
  const hinted = leads.flatMap(({ hops, evidence }) => {
    const ruling = judge(line, placesOf(line, hops, undoChain(line, hops)), evidence);
    return ruling && ruling.score > 0 ? [{ ...ruling, hops }] : [];
  });
  const own = isOdd ? [...accountsOf(line)].filter(({ score }) => score > -WEIGHTS.doubt / 2) : [];
  const found: Suspicion[] = [];
  const overlapping = ({ from, to }: Pick<Place, 'from' | 'to'>) =>
    found.find((other) => other.from < to && from < other.to);
  const accounts = [...hinted, ...own].sort((a, b) => b.score - a.score);
  for (const { places, hops, score } of accounts) {
    for (const place of places.filter(({ gain }) => gain > 0)) {
      const word = wordAround(line, place);
      const readings = readingsOf(line, place, word).map((text) => ({ text, hops }));
      const earlier = overlapping(word);
      if (!earlier) found.push({ ...word, readings });
      else if (earlier.from === word.from && earlier.to === word.to && score > accounts[0].score - WEIGHTS.doubt)
        earlier.readings.push(...readings.filter(({ text }) => earlier.readings.every((old) => old.text !== text)));
    }
  }
  if (isOdd) found.push(...misspelled(line).filter((word) => !overlapping(word)));
  return found.sort((a, b) => a.from - b.from);
}
