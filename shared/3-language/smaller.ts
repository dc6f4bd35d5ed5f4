// The smaller languages have a model of their own. Saved recipes depend on the main one's costs, so it stays as it is,
// and text that it explains well never pays for a second look.
import { MAIN_MODEL, Scorer, Tally } from './plausibility';
import { SMALLER_GRAMS, SMALLER_LANGUAGES } from './smaller.generated';

/** Bits against each of them. */
const RARITY = 7;

const SMALLER = new Scorer({
  languages: SMALLER_LANGUAGES,
  rarity: SMALLER_LANGUAGES.map((name) => (name === 'en' ? 0 : RARITY)),
  characterCosts: MAIN_MODEL.characterCosts,
  grams: SMALLER_GRAMS,
});

/** Its costs are on the same scale as those of the main model, so the lesser of the two counts. */
export function smallerTally(): Tally {
  return new Tally(undefined, SMALLER);
}

export function smallerTextCost(text: string): number {
  return SMALLER.costOf(text);
}
