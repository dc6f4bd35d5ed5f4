import { WEIGHTS } from '../chain/weights';
import type { Piece } from '../undo/piece';
import type { Place } from './places';

/** The places of a line that read better with a chain undone. */
export interface Ruling {
  places: Place[];
  /** In bits, with the borders paid for and the file's evidence counted. Above 0, the places are repaired. */
  score: number;
}

interface Path {
  score: number;
  last?: { place: Place; earlier: Path['last'] };
}

function borderFee(gap: string): number {
  if (/^[a-z]*$/i.test(gap)) return WEIGHTS.wordBorder;
  return /[\t"(),/:;<=>[\]|]| - | {2}/.test(gap) ? WEIGHTS.fieldBorder : WEIGHTS.phraseBorder;
}

const better = (stay: Path, other: Path, fee: number): Path =>
  other.score - fee > stay.score ? { score: other.score - fee, last: other.last } : stay;

/**
 * The best choice of places to repair, by dynamic programming; undefined if there is none to choose. A chain that
 * prevails in the file speaks for each word, and for whatever is valid; a rare one is paid for once in the line.
 */
export function judge(line: string, places: readonly Place[], evidence = 0): Ruling | undefined {
  const favour = Math.min(Math.max(evidence, 0), WEIGHTS.prevailing);
  let kept: Path = { score: 0 };
  let repaired = kept;
  /** The best path that repairs something, even at a loss: how narrowly a line is left alone is evidence too. */
  let nearest: Path = { score: Number.NEGATIVE_INFINITY };
  // A line that the chain explains from end to end has seldom been through it only in part.
  const wholeness = places.every(({ pieces }) => pieces.length > 0) ? 2 : 1;
  const gapFee = (index: number): number =>
    index > 0 && index < places.length
      ? wholeness * borderFee(line.slice(places[index - 1].to, places[index].from))
      : 0;
  places.forEach((place, index) => {
    const fee = gapFee(index);
    const into = better(repaired, kept, fee);
    kept = better(kept, repaired, fee);
    const least = place.isValid && favour === WEIGHTS.prevailing ? WEIGHTS.habit : Number.NEGATIVE_INFINITY;
    repaired = { score: into.score + Math.max(place.gain + favour, least), last: { place, earlier: into.last } };
    nearest = better(nearest, repaired, gapFee(index + 1));
  });
  if (!nearest.last) return undefined;
  const chosen: Place[] = [];
  for (let step: Path['last'] = nearest.last; step; step = step.earlier) chosen.push(step.place);
  return { places: chosen.reverse(), score: nearest.score + Math.min(evidence, 0) };
}

export function piecesIn({ places }: Ruling): Piece[] {
  const pieces: Piece[] = [];
  for (const place of places) for (const piece of place.pieces) pieces.push(piece);
  return pieces;
}
