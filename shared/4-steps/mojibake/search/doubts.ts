// What looks garbled in a line, where no repair is sure.
import type { Hop, MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { ODD, oddness, oddWeight } from '../gate/oddness';
import { judge } from '../judge/judge';
import { type Place, placesOf } from '../judge/places';
import { withPieces } from '../undo/piece';
import { NOISE, piecesUnlessNoise } from './noise';
import { remnantsIn } from './remnants';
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

/** In order, and apart. The plan's chains are those that the file as a whole hints at; those that it proves have evidence 0. */
export function suspicionsIn(line: string, { chains: leads, others }: MojibakeStep): Suspicion[] {
  const isOdd = oddness(line) >= ODD && (others || oddWeight(line) <= NOISE.weight);
  const hinted = leads.flatMap(({ hops, evidence }) => {
    const ruling = judge(line, placesOf(line, hops, piecesUnlessNoise(line, hops)), evidence);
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
  const known = leads.filter(({ evidence }) => evidence >= 0).flatMap(({ hops }) => hops);
  for (const word of remnantsIn(line, known)) if (!overlapping(word)) found.push({ ...word, readings: [] });
  return found.sort((a, b) => a.from - b.from);
}
