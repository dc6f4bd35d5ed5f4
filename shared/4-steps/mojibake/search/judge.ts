import type { Hop } from '../chain/schema';
import { ODD, oddness } from '../gate/oddness';
import { changes, type Piece, withPieces } from '../undo/piece';
import { explainsAll, isWesternUtf8, showsItself, undoChain } from '../undo/undo-chain';
import { clearCharacters } from './coincidences';
import { LineCost } from './cost';
import { type Place, placesOf } from './places';

/** The pieces of a line that read better with a chain undone, and by how many bits in all. */
export interface Ruling {
  pieces: Piece[];
  gain: number;
}

/** What it costs, in bits, to suppose that garbled and correct text meet inside a word, a phrase or a record. */
interface BorderFees {
  word: number;
  phrase: number;
  record: number;
}

/** UTF-8 proves itself a character at a time, and other encodings only over several words. */
const UTF8_BORDERS: BorderFees = { word: 7, phrase: 6, record: 3 };
/** A line that is valid UTF-8 from end to end has seldom been garbled only in part. */
const WHOLE_UTF8_BORDERS: BorderFees = { word: 14, phrase: 12, record: 8 };
const LEGACY_BORDERS: BorderFees = { word: 18, phrase: 12, record: 5 };

/** Bits for each character beyond those that may be valid by chance. */
const WHOLE_LINE = { bonus: 5, byChance: 2 };

function utf8Borders(line: string, pieces: readonly Piece[]): BorderFees {
  return explainsAll(line, pieces) ? WHOLE_UTF8_BORDERS : UTF8_BORDERS;
}

function borderFee(gap: string, fees: BorderFees): number {
  if (/[\t"(),/:;<=>[\]|]| - | {2}/.test(gap)) return fees.record;
  return /^[a-z]*$/i.test(gap) ? fees.word : fees.phrase;
}

/** The best choice of places to repair, by dynamic programming, with what its borders cost. */
function choose(line: string, places: readonly Place[], fees: BorderFees): { chosen: Place[]; borders: number } {
  interface Path {
    score: number;
    borders: number;
    last?: { place: Place; earlier: Path['last'] };
  }
  const cross = (path: Path, fee: number): Path => ({ ...path, score: path.score - fee, borders: path.borders + fee });
  const better = (a: Path, b: Path): Path => (b.score > a.score ? b : a);
  let kept: Path = { score: 0, borders: 0 };
  let repaired = kept;
  places.forEach((place, index) => {
    const fee = index === 0 ? 0 : borderFee(line.slice(places[index - 1].to, place.from), fees);
    const into = better(repaired, cross(kept, fee));
    kept = better(kept, cross(repaired, fee));
    repaired = { score: into.score + place.gain, borders: into.borders, last: { place, earlier: into.last } };
  });
  // A line that is all one way stays so even at a loss: the file's evidence may yet outweigh that.
  const best = kept.last ? better(repaired, kept) : repaired;
  const chosen: Place[] = [];
  if (best.score === Number.NEGATIVE_INFINITY) return { chosen, borders: 0 };
  for (let step = best.last; step; step = step.earlier) chosen.push(step.place);
  return { chosen: chosen.reverse(), borders: best.borders };
}

/** Western text is not valid UTF-8 throughout by chance, however strange that reads: `( Í¡Â° ÍœÊ– Í¡Â°)`. */
function wholeLineBonus(line: string, hops: readonly Hop[], pieces: readonly Piece[]): number {
  if (!hops.every(isWesternUtf8) || !explainsAll(line, pieces)) return 0;
  return WHOLE_LINE.bonus * Math.max(0, clearCharacters(line, pieces) - WHOLE_LINE.byChance);
}

/** The model takes a style of quotes for a sign of a language, and would make `„Priorità“` Lithuanian. */
function gainWithPlainQuotes(line: string, judged: string): number {
  const quotes = oddness(line) < ODD ? /[„“”«»]/g : /´´|´(?= |$)/g;
  const plain = (text: string): string => text.replace(quotes, '"');
  if (plain(line) === line) return Number.POSITIVE_INFINITY;
  return new LineCost(plain(line)).total - new LineCost(plain(judged)).total;
}

/** Undefined if the chain explains no part of the line. */
export function judge(
  before: LineCost,
  hops: readonly Hop[],
  pieces: readonly Piece[] = undoChain(before.line, hops),
): Ruling | undefined {
  const { line } = before;
  if (!pieces.some((piece) => changes(line, piece))) return undefined;
  const whole = new LineCost(withPieces(line, pieces, 'judged'));
  const hasUtf8 = hops.every(showsItself);
  const places = placesOf(before, whole, pieces, hasUtf8);
  const { chosen, borders } = choose(line, places, hasUtf8 ? utf8Borders(line, pieces) : LEGACY_BORDERS);
  if (chosen.length === 0) return undefined;
  const taken = chosen.flatMap((place) => place.pieces);
  const judged = withPieces(line, taken, 'judged');
  const after = judged === whole.line ? whole : new LineCost(judged);
  const adjustment = chosen.reduce((sum, place) => sum + place.adjustment, -borders);
  const gain = before.total - after.total;
  if (!hasUtf8) return { pieces: taken, gain: Math.min(gain, gainWithPlainQuotes(line, judged)) + adjustment };
  return { pieces: taken, gain: gain + adjustment + wholeLineBonus(line, hops, taken) };
}
