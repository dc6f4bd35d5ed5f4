// Among much sound text, a formula or a list of letters will fit some mistake. This says when a fit is more than that.
import type { Hop } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { KIND } from '../gate/character-kind';
import { cachedKindOf } from '../gate/oddness';
import { isPlainUtf8, isWesternUtf8 } from '../undo/undo-chain';
import { beyondAscii, isChanceFit, isGibberish, isQuoted } from './chance';
import type { Ruling } from './judge';
import type { Place } from './places';
import { isStripped } from './stripped';
import { distinct, speaksAlone } from './witnesses';

/** A mistake, and what some lines have to say of it. */
export interface Hearing {
  hops: readonly Hop[];
  /** In bits. */
  rarity: number;
  lines: readonly string[];
  /** More text in which the file shows its own letters. */
  repaired?: string;
  rulings: readonly (Ruling | undefined)[];
  /** How many places beyond ASCII stay as they are. */
  sound: number;
  /** It fits few of the file's lines. */
  isScattered?: boolean;
}

export function takenPlaces(rulings: Hearing['rulings']): Place[] {
  return rulings.flatMap((ruling) => (ruling && ruling.score > 0 ? ruling.places : []));
}

/** The distinct characters that a repair writes into a word. */
function writtenCharacters({ word, pieces }: Place): string[] {
  const written = [...new Set(pieces.flatMap(({ text }) => beyondAscii(text)))];
  // Sets of one script swap letters, and Latin sets share some.
  return /[A-Za-z]/.test(word) ? written.filter((character) => !word.includes(character)) : written;
}

function bringsForeignLetters(places: readonly Place[], own: ReadonlySet<string>): boolean {
  const brought = [...new Set(places.flatMap(({ reading }) => beyondAscii(reading)))];
  return 2 * brought.filter((letter) => own.has(letter)).length < brought.length;
}

/** Latin and Greek letters, punctuation, signs and emoji, which turn up alone in any text. */
const AT_HOME_ANYWHERE =
  /^[\0-\u03ff\u1e00-\u1eff\u2000-\u27bf\u2b00-\u2bff\u3000-\u303f\ufb00-\uffff\u{1f000}-\u{1faff}]*$/u;

/**
 * The commonest mistake needs one word, if no byte of it is a guess or the guess ends a word, as in `voilÃ le`.
 * One character alone has to be common, or of a script that the file has.
 */
function isPlainProof({ word, pieces }: Place, own: ReadonlySet<string>): boolean {
  const certain = pieces.flatMap(({ text, fee }) => (fee === 0 ? Array.from(text) : []));
  if (certain.length === 0) return /[a-z][ÂÃ]/.test(word);
  const [character] = certain;
  if (certain.length > 1 || AT_HOME_ANYWHERE.test(character)) return true;
  const unit = character.charCodeAt(0);
  return cachedKindOf(unit) === KIND.ideograph || [...own].some((other) => other.charCodeAt(0) >> 7 === unit >> 7);
}

/** In bits. The model is too sure of one word, so each proves only so much for a letter, and less for one met before. */
function proofOf(witnesses: readonly Place[], own: ReadonlySet<string>): number {
  const met = new Map<string, number>();
  let proof = 0;
  for (const place of [...witnesses].sort((a, b) => b.gain - a.gain)) {
    let most = place.pieces.some(({ fee }) => fee === 0) ? 0 : -WEIGHTS.spaceForByte;
    for (const character of writtenCharacters(place)) {
      met.set(character, (met.get(character) ?? 0) + 1);
      most += (own.has(character) ? WEIGHTS.ownLetterProof : WEIGHTS.letterProof) / (met.get(character) ?? 1);
    }
    proof += Math.max(0, speaksAlone(place) ? place.gain : Math.min(place.gain, most));
  }
  return proof;
}

/** Whether most of the witnesses show something other than the mistake: text about it, or damage beyond repair. */
function isExplainedAway(witnesses: readonly Place[], { hops, lines, rulings, sound }: Hearing): boolean {
  const quoted = rulings.flatMap((ruling, index) =>
    takenPlaces([ruling]).filter((place) => sound > 0 && isQuoted(place, hops, lines, index)),
  );
  if (quoted.length > 1 && 2 * distinct(quoted).length > witnesses.length) return true;
  return !isPlainUtf8(hops) && 2 * witnesses.filter(({ word }) => isStripped(word)).length >= witnesses.length;
}

/** Whether the words that a mistake repairs outweigh its rarity and the sound text around them. If not, it is only offered. */
export function isBorneOut(hearing: Hearing): boolean {
  const { hops, rarity, lines, repaired = '', rulings, sound, isScattered } = hearing;
  const witnesses = distinct(takenPlaces(rulings)).filter(
    (place) => !isChanceFit(place, hops) && !isGibberish(place, hops),
  );
  if (witnesses.length === 0 || isExplainedAway(witnesses, hearing)) return false;
  if (sound === 0) return true;
  const own = new Set(beyondAscii(lines.join('') + repaired));
  const isWestern = hops.every(isWesternUtf8);
  if (isWestern && isPlainUtf8(hops) && witnesses.some((place) => isPlainProof(place, own))) return true;
  if (!isWestern && isScattered && bringsForeignLetters(witnesses, own)) return false;
  return proofOf(witnesses, own) > rarity + Math.log2(1 + sound);
}
