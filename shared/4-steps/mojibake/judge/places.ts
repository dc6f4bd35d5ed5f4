import { countCodePoints } from '../../../1-text/caret';
import type { Hop } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { changes, type Piece, REPLACEMENT } from '../undo/piece';
import { isPlainUtf8, showsItself } from '../undo/undo-chain';
import { knownCost, unknownCost, unknownReadingCost } from './cost';
import { isHabit, isList, saysNothing } from './habits';

/** A word that a chain changes, or text beyond ASCII that the chain cannot have produced, which has no pieces. */
export interface Place {
  from: number;
  to: number;
  pieces: Piece[];
  /** The whole word, as it stands and with the pieces undone. */
  word: string;
  reading: string;
  /** In bits, how much better the word reads repaired. */
  gain: number;
  /** It is UTF-8 in a single-byte set with no byte guessed, which sound text seldom is. */
  isValid?: boolean;
}

/** What words cost as they stand, and repaired. */
export interface Scale {
  before(word: string): number;
  after(reading: string): number;
  /** Characters that the file has shown to be garbled wherever they stand. */
  telltales?: string;
}

/** Takes each word by itself, so that its gain is the same wherever it stands. */
export function inAnyLanguage(telltales?: string): Scale {
  return { before: knownCost, after: knownCost, telltales };
}

/** The distinct characters that a repair takes out of a word. */
export function changedCharacters({ word, reading }: Pick<Place, 'word' | 'reading'>): string[] {
  return [...new Set(word)].filter((character) => character > '\x7f' && !reading.includes(character));
}

function changesOnly(telltales: string, word: string, reading: string): boolean {
  for (const character of word)
    if (character > '\x7f' && !telltales.includes(character) && !reading.includes(character)) return false;
  return true;
}

/** How many units on each side of a place are scored with it, if its word goes on that far. */
const CONTEXT = 12;

function inWord(unit: number): boolean {
  return unit >= 0xc0 || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
}

/** Being valid speaks for UTF-8, so its reading may be in no language that the model knows. */
function utf8Gain({ word, reading }: Place, scale: Scale): number {
  const trailBytes = Math.max(1, word.length - countCodePoints(reading));
  const before = Math.min(scale.before(word), unknownCost(word) + WEIGHTS.trailByte * trailBytes);
  return before - Math.min(scale.after(reading), unknownReadingCost(reading));
}

/** Signs that join names or end one, where the model expects letters: `runtime·open`, `mc²`, `%dµs`. */
const SIGNS_OF_CODE = /[·•´¬–—]|²(?!\p{L})|µ(?=[gmsl]\b)/gu;

const MIXED_SCRIPTS = /[A-Za-z][\u0370-\u0e7f](?![\u0370-\u0e7f])|(?<![\u0370-\u0e7f])[\u0370-\u0e7f][A-Za-z]/;

/** Any text is valid in a legacy set, so the reading has to be good in a known language, and not only better. */
function legacyGain({ word, reading }: Place, scale: Scale): number {
  const parted = word.replace(SIGNS_OF_CODE, ' ');
  const asParts = parted === word ? Number.POSITIVE_INFINITY : scale.before(parted) + WEIGHTS.newCharacter;
  const before = Math.min(scale.before(word), unknownCost(word), asParts);
  // An abbreviation or a name is no better for being repaired, but not much worse either.
  const gain = Math.max(
    before - scale.after(reading),
    Math.min(0, before - unknownReadingCost(reading)) - WEIGHTS.habit,
  );
  const { telltales } = scale;
  const isTold = telltales && changesOnly(telltales, word, reading);
  // Among Russian words the model finds `Genève` no better than `Genиve`.
  const mixing = MIXED_SCRIPTS.test(reading) && !MIXED_SCRIPTS.test(word) ? WEIGHTS.wordBorder : 0;
  return gain - mixing + (isTold ? WEIGHTS.strangeLetter : 0);
}

/** A letter or two inside a word that the chain cannot have produced. */
function isScrap({ from, to, word }: Place): boolean {
  return to - from <= 2 && word.replace(/[\0-\xff]/g, '').length > to - from;
}

/** `room` lies between the neighbouring places, whose garbled text is no part of this one's word. */
function weigh(place: Place, room: Pick<Place, 'from' | 'to'>, line: string, hops: readonly Hop[], scale: Scale): void {
  let [start, end] = [place.from, place.to];
  while (start > Math.max(room.from, place.from - CONTEXT) && inWord(line.charCodeAt(start - 1))) start--;
  while (end < Math.min(room.to, place.to + CONTEXT) && inWord(line.charCodeAt(end))) end++;
  let fees = 0;
  let copied = start;
  for (const { from, to, judged, fee } of place.pieces) {
    place.reading += line.slice(copied, from) + judged;
    copied = to;
    fees += fee;
  }
  place.reading += line.slice(copied, end);
  place.word = line.slice(start, end);
  const isUtf8 = hops.every(showsItself);
  place.isValid = fees === 0 && isPlainUtf8(hops);
  const gain = isUtf8 ? utf8Gain(place, scale) : legacyGain(place, scale);
  const looksSound =
    isList(place.word) ||
    (hops.some(showsItself) && place.pieces.every((piece) => isHabit(line, piece))) ||
    (!isUtf8 && (saysNothing(place.word, place.reading, line) || isScrap(place)));
  // Garbled neighbours speak for a habit, but not for one letter of another script with none of them right beside it.
  const isApart =
    (room.from === 0 || place.from - room.from > 2) && (room.to === line.length || room.to - place.to > 2);
  if (looksSound && isUtf8 && isApart && /[\u0370-\u1dff]/.test(place.reading)) fees += WEIGHTS.wordBorder;
  place.gain = (looksSound ? Math.min(gain, -WEIGHTS.habit) : gain) - fees;
}

/** Pieces stand or fall together if only letters are between them and neither rests on a guess. */
function continues(place: Place, piece: Piece, line: string): boolean {
  if (piece.fee > 0 || place.pieces.at(-1)?.fee !== 0) return false;
  for (let index = place.to; index < piece.from; index++) if (!inWord(line.charCodeAt(index))) return false;
  return true;
}

/** The places of a line in order, given the pieces in which a chain can be undone. */
export function placesOf(
  line: string,
  hops: readonly Hop[],
  pieces: readonly Piece[],
  scale = inAnyLanguage(),
): Place[] {
  const places: Place[] = [];
  const open = (from: number, to: number, own: Piece[]): void => {
    places.push({ from, to, pieces: own, word: '', reading: '', gain: Number.NEGATIVE_INFINITY });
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
  places
    .filter((place) => place.pieces.length > 0)
    .forEach((place, next, changed) => {
      weigh(place, { from: changed[next - 1]?.to ?? 0, to: changed[next + 1]?.from ?? line.length }, line, hops, scale);
    });
  return places;
}
