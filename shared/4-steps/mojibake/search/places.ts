import { ODD, oddness } from '../gate/oddness';
import { changes, type Piece, REPLACEMENT } from '../undo/piece';
import { covers } from '../undo/undo-chain';
import { clearCharacters, coincidenceFee } from './coincidences';
import { type LineCost, nonsenseCost } from './cost';
import { legacyFee } from './legacy-fee';

/** A word that a chain changes, or text beyond ASCII that the chain cannot have produced, which has no pieces. */
export interface Place {
  from: number;
  to: number;
  pieces: Piece[];
  /** In bits, how much better the word reads repaired. */
  gain: number;
  /** The part of the gain that is not the language model's. */
  adjustment: number;
}

/** How many units on each side of a place are scored with it, if its word goes on that far. */
const CONTEXT = 8;
/** In bits, for each character: valid UTF-8 seldom comes about by chance, least of all in an odd word. */
const VALIDITY = { nonsense: 2.5, odd: 5 };
/** In a line that is UTF-8 throughout, this many clear characters rule out that the others are coincidences. */
const PROOF = 3;

type Kind = 'legacy' | 'utf8' | 'proven-utf8';

function inWord(unit: number): boolean {
  return unit >= 0xc0 || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
}

function utf8Adjustment(word: string, repaired: string, { pieces }: Place, line: string, kind: Kind): number {
  const fees = pieces.map((piece) => coincidenceFee(line, piece));
  if (kind !== 'proven-utf8' && !fees.includes(0)) return -fees.reduce((sum, fee) => sum + fee);
  const isWhole = pieces.every(({ fee }) => fee === 0);
  return isWhole && oddness(word) >= ODD && oddness(repaired) < ODD ? VALIDITY.odd : 0;
}

/** The model has seen few signs, and finds a lone `▪` or `¬` worse than the `â–ª` or `Â¬` that it became. */
function signRefund(word: string, repaired: string, after: LineCost): number {
  if (!/^[Ââ]/.test(word) || !/^\P{L}$/u.test(repaired) || word.includes(' ')) return 0;
  return Math.max(0, after.of(repaired) - nonsenseCost(repaired));
}

/** `ñññ` and `╔╗╔╗` say no more than `ñ` and `╔╗`. */
function withoutRepeats(word: string): string {
  return word.replace(/(.)\1{2,}|(..)\2+/g, '$1$1$2');
}

function weigh(place: Place, before: LineCost, after: LineCost, kind: Kind): void {
  const isUtf8 = kind !== 'legacy';
  const { line } = before;
  let [start, end] = [place.from, place.to];
  while (start > place.from - CONTEXT && inWord(line.charCodeAt(start - 1))) start--;
  while (end < place.to + CONTEXT && inWord(line.charCodeAt(end))) end++;
  const word = line.slice(start, end);
  let repaired = '';
  let copied = start;
  for (const { from, to, judged, fee } of place.pieces) {
    repaired += line.slice(copied, from) + judged;
    copied = to;
    place.adjustment -= fee;
  }
  repaired += line.slice(copied, end);
  if (isUtf8) place.adjustment += utf8Adjustment(word, repaired, place, line, kind) + signRefund(word, repaired, after);
  else place.adjustment -= legacyFee(word, repaired, line);
  const cost = after.of(word);
  const nonsense = isUtf8 ? nonsenseCost(word) + VALIDITY.nonsense * word.length : nonsenseCost(withoutRepeats(word));
  place.gain = Math.min(cost, nonsense) - after.of(repaired) + place.adjustment;
  if (cost > nonsense) place.adjustment -= Math.max(0, before.of(word) - nonsense);
}

/** Pieces stand or fall together if only ASCII letters are between them and neither rests on a guess. */
function continues(place: Place, piece: Piece, line: string): boolean {
  if (piece.fee > 0 || place.pieces.at(-1)?.fee !== 0) return false;
  for (let index = place.to; index < piece.from; index++) if (!inWord(line.charCodeAt(index))) return false;
  return true;
}

/** The places of a line in order. `after` is the cost of the line with all the pieces undone. */
export function placesOf(before: LineCost, after: LineCost, pieces: readonly Piece[], isUtf8: boolean): Place[] {
  const { line } = before;
  const places: Place[] = [];
  const open = (from: number, to: number, own: Piece[]): void => {
    places.push({ from, to, pieces: own, gain: Number.NEGATIVE_INFINITY, adjustment: 0 });
  };
  let index = 0;
  const passOver = (end: number): void => {
    for (; index < end; index++) {
      const unit = line.charCodeAt(index);
      if (unit < 0x80 || unit === REPLACEMENT) continue;
      const last = places.at(-1);
      if (last?.to === index && last.pieces.length === 0) last.to++;
      else open(index, index + 1, []);
    }
  };
  for (const piece of pieces) {
    passOver(piece.from);
    index = piece.to;
    if (!changes(line, piece)) continue;
    const last = places.at(-1);
    if (last && continues(last, piece, line)) {
      last.pieces.push(piece);
      last.to = piece.to;
    } else open(piece.from, piece.to, [piece]);
  }
  passOver(line.length);
  const isProven = isUtf8 && covers(line, pieces) && clearCharacters(line, pieces) >= PROOF;
  const kind = isProven ? 'proven-utf8' : isUtf8 ? 'utf8' : 'legacy';
  for (const place of places) if (place.pieces.length > 0) weigh(place, before, after, kind);
  return places;
}
