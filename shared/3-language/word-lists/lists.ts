import { once } from '../../1-text/once';
import { PACKED_LISTS } from './data/all.generated';
import { LetterModel } from './letter-model';
import { WordList } from './word-list';

/** The names of people and places count as a language. */
export const NAMES = 'names';
/** Each takes 12 MB. */
export const MOST_MODELS = 3;

/** What is known of one language's words. */
export interface Lexicon {
  language: string;
  common: WordList;
  /** Unpacked when it is first asked for. */
  rare(): WordList;
}

let unpacked: Lexicon[] | undefined;
const models = new Map<Lexicon, LetterModel>();

export function lexicons(): Lexicon[] {
  unpacked ??= Object.entries(PACKED_LISTS).map(([language, [common, rare]]) => ({
    language,
    common: new WordList(common()),
    rare: once(() => new WordList(rare())),
  }));
  return unpacked;
}

/** Frees some tens of megabytes, which take a moment to fill again. */
export function forgetLexicons(): void {
  unpacked = undefined;
  models.clear();
}

export function letterModelOf(lexicon: Lexicon): LetterModel {
  let model = models.get(lexicon);
  if (!model) {
    model = new LetterModel([lexicon.common, lexicon.rare()]);
    if (models.size >= MOST_MODELS) models.delete([...models.keys()][0]);
    models.set(lexicon, model);
  }
  return model;
}
