// What a text as a whole tells of how it was damaged.

import { outlineOf } from '../../3-language/word-lists/word-list';
import type { ListedWords } from './listed-words';
import { hasSingleMark, withPlainMarks } from './slots';
import type { Survey } from './survey';
import { folded } from './vocabulary';

export interface Habits {
  /** The chance that each lost byte left a mark, rather than each lost character. */
  bytewise: number;
  /** Several words have a `?` inside where a known word has a letter. */
  losesToQuestions: boolean;
  /** Scales the chance that a mark stands for a quote or a dash. */
  signsLost: number;
  /** Most damaged words are wholly gone, so a mark by itself is one of those. */
  mostlyGone: boolean;
  /** The letters beyond Latin that it has intact, commonest first. */
  otherLetters: string[];
}

const LEAST_CHANCE = 0.01;
const MOST_OTHER_LETTERS = 40;

function otherLettersOf({ intact }: Survey): string[] {
  const counts = new Map<string, number>();
  for (const word of [...intact.keys()].slice(0, 5000)) {
    for (const letter of folded(word).replace(/\p{Script=Latin}/gu, ''))
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_OTHER_LETTERS)
    .map(([letter]) => letter);
}

export function habitsOf(survey: Survey, listed: ListedWords): Habits {
  const isListed = (word: string): boolean => listed.hasOutline(outlineOf(folded(word).replaceAll('?', '\ufffd')));
  let [asked, marked, doubled, markedPlaces, gonePlaces] = [0, 0, 0, 0, 0];
  for (const damaged of survey.damaged.values()) {
    const word = withPlainMarks(damaged.word);
    const isAsked = word.length > 3 && word.includes('?') && /\p{L}\?+\p{L}/u.test(word) && isListed(word);
    const times = Number(isAsked) + Number(word.includes('\ufffd') && /\p{L}/u.test(word));
    asked += Number(isAsked);
    marked += times;
    markedPlaces += times * damaged.count;
    if (!hasSingleMark(word)) doubled += times;
    if (times === 0 && /^\ufffd{4,}$/.test(word)) gonePlaces += damaged.count;
  }
  return {
    bytewise: Math.min(1 - LEAST_CHANCE, Math.max(LEAST_CHANCE, ((doubled + 0.5) / (marked + 1)) ** 3)),
    losesToQuestions: asked >= 3,
    signsLost: /[‘’“”„«»–—…]/.test(withPlainMarks(survey.sample)) ? 0.02 : 1,
    mostlyGone: 2 * gonePlaces > markedPlaces,
    otherLetters: otherLettersOf(survey),
  };
}
