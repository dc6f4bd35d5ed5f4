// What some lines prove together. The judge says how a line reads best; this says whether to believe it.
import { WEIGHTS } from '../chain/weights';
import { ODD } from '../gate/oddness';
import { withPieces } from '../undo/piece';
import { costAmong, illFormedness, knownCost, unknownCost } from './cost';
import { piecesIn, type Ruling } from './judge';
import { changedCharacters, type Place } from './places';

const WORD = /[\p{L}\p{M}]{2,}/gu;
const MANY_WORDS = /[\u0e00-\u0e7f\u3000-\u9fff]{3}|\S \S+ \S/;

export function distinct(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [place.word.toLowerCase(), place])).values()];
}

/** The score of each ruling that has a new word, without the words that came before: one that recurs counts once. */
export function freshScores(rulings: readonly (Ruling | undefined)[]): number[] {
  const heard = new Set<string>();
  return rulings.flatMap((ruling) => {
    const before = heard.size;
    let [all, repeated] = [0, 0];
    for (const place of ruling?.places ?? []) {
      const word = place.word.toLowerCase();
      all += place.gain;
      if (heard.has(word)) repeated += place.gain;
      heard.add(word);
    }
    if (!ruling || heard.size === before) return [];
    // Words that recur have paid for their share of the borders.
    return [ruling.score > 0 && repeated > 0 ? ruling.score * (1 - repeated / all) : ruling.score - repeated];
  });
}

/**
 * A text that is consistent with itself is left alone. If all that a letter gains in its words is what any letter
 * would that the model has not met, it belongs to a language that the model does not know, and its words gain nothing.
 */
export function withoutOwnLetters(lines: readonly Place[][]): Place[][] {
  const gains = new Map<string, number>();
  for (const place of distinct(lines.flat())) {
    for (const letter of changedCharacters(place))
      gains.set(letter, (gains.get(letter) ?? WEIGHTS.strangeLetter) + place.gain - WEIGHTS.strangeLetter);
  }
  const isOwn = (letter: string): boolean => (gains.get(letter) ?? 0) <= 0;
  const isExcused = (place: Place): boolean =>
    illFormedness(place.word) < 2 * ODD && changedCharacters(place).some(isOwn);
  return lines.map((places) =>
    places.map((place) => (isExcused(place) ? { ...place, gain: Math.min(place.gain, 0) } : place)),
  );
}

/**
 * The characters that several words, and all that have them, read better without. Where the chain prevails, a word
 * need only not be much worse; but then they are Latin letters alone, since any stray `é` would pass for a Cyrillic one.
 */
export function telltalesOf(lines: readonly Place[][], prevails: boolean): string {
  const gains = new Map<string, number[]>();
  for (const place of distinct(lines.flat())) {
    const gain = prevails && /[\u0250-\u1dff]/.test(place.reading) ? Number.NEGATIVE_INFINITY : place.gain;
    for (const letter of changedCharacters(place)) gains.set(letter, [...(gains.get(letter) ?? []), gain]);
  }
  const least = prevails ? -WEIGHTS.prevailing : 0;
  const telling = [...gains].filter(
    ([, own]) => own.filter((gain) => gain > 0).length > 1 && own.every((gain) => gain > least),
  );
  return telling.map(([letter]) => letter).join('');
}

const isLatin = (word: string): boolean => /\p{sc=Latn}/u.test(word);

/** Some letters in a row spell a word of some other script by chance, but seldom a good one. */
function isGoodWord({ reading }: Place): boolean {
  return isLatin(reading) || knownCost(reading) + WEIGHTS.strangeLetter <= unknownCost(reading);
}

/** No language spells so in several places of one word, and in some scripts one run is many words. */
export function speaksAlone(place: Place): boolean {
  if (place.gain <= WEIGHTS.loneWitness) return false;
  const isIllFormed = illFormedness(place.word) >= ODD && changedCharacters(place).length > 1;
  return MANY_WORDS.test(place.reading) || (isIllFormed && place.reading.length > 3 && isGoodWord(place));
}

/**
 * Whether several distinct words speak for a mistake between legacy sets. Most of the repaired words must be good in
 * one language; the words beside them count if they are of that language too, as English, which is everywhere, is not.
 */
export function hasSeveralWitnesses(lines: readonly string[], rulings: readonly (Ruling | undefined)[]): boolean {
  const taken = rulings.map((ruling) => (ruling && ruling.score > 0 ? ruling : undefined));
  const text = taken.map((ruling, index) => (ruling ? withPieces(lines[index], piecesIn(ruling), 'judged') : ''));
  const [inLanguage, inEnglish] = [costAmong(text.join('\n')), costAmong('this should be the thing')];
  const fits = (word: string, slack = 0): boolean =>
    inLanguage(word) < unknownCost(word) - 2 * illFormedness(word) + slack;
  const changed = distinct(taken.flatMap((ruling) => ruling?.places ?? []));
  const witnesses = changed.filter(({ word, reading }) =>
    fits(reading, Math.min(illFormedness(word), WEIGHTS.strangeLetter)),
  );
  if (2 * witnesses.length <= changed.length) return false;
  if (witnesses.length > 1 || speaksAlone(witnesses[0])) return true;
  const [{ reading, gain }] = witnesses;
  const others = (text.join('\n').match(WORD) ?? []).filter((word) => !reading.includes(word));
  if (gain > WEIGHTS.loneWitness && isGoodWord(witnesses[0])) return others.length > 0;
  return others.some((word) => isLatin(word) === isLatin(reading) && fits(word) && inLanguage(word) < inEnglish(word));
}
