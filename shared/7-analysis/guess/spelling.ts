// Words that no list holds, spelt letter by letter.
import { textCost } from '../../3-language/plausibility';
import type { LetterModel } from '../../3-language/word-lists/letter-model';
import { type Lexicon, letterModelOf } from '../../3-language/word-lists/lists';
import { type Hole, isHole, type Slot } from './slots';
import { Candidate, fitOfWord } from './vocabulary';

/** The share of a text's words that its language's list lacks. */
const UNLISTED = 0.03;
/** How likely an unlisted form is beside the list's rarest words, if it is spelt as plausibly as a listed one. */
const JUST_MISSED = 0.5;
/** The character model knows no words, so it flatters any short run of common letters. */
const BY_CHARACTERS = 1e-4;
const BEAM = 5;
/** A start that is this much less likely than the best is dropped. */
const HOPELESS = 1e-3;

function best<Spelt extends { chance: number }>(starts: Spelt[]): Spelt[] {
  starts.sort((a, b) => b.chance - a.chance);
  return starts.slice(0, BEAM).filter(({ chance }) => chance > HOPELESS * starts[0].chance);
}

const alphabets = new WeakMap<Lexicon, string[]>();

function alphabetOf(lexicon: Lexicon): string[] {
  let alphabet = alphabets.get(lexicon);
  if (!alphabet) {
    const { language, common, rare } = lexicon;
    const letters = common.alphabet.length > 8 ? common.alphabet : rare().alphabet;
    alphabet = [...letters.slice(0, language === 'vi' ? 70 : 22)].filter((letter) => letter !== '’');
    alphabets.set(lexicon, alphabet);
  }
  return alphabet;
}

/** The start of a word, and the letter model's state before its last letter or after it. */
interface Start {
  word: string;
  chance: number;
  state: readonly number[];
  letter: string;
}

function afterHole(starts: readonly Start[], hole: Hole, lexicon: Lexicon, model: LetterModel): Start[] {
  const longer: Start[] = [];
  let most = 0;
  for (const letter of alphabetOf(lexicon)) {
    const fit = hole.length ? fitOfWord([hole], letter) : 1;
    for (let start = 0; fit > 0 && start < starts.length; start++) {
      const { word, state } = starts[start];
      const chance = starts[start].chance * fit * model.probability(state, letter);
      if (chance > HOPELESS * most) longer.push({ word, chance, state, letter });
      most = Math.max(most, chance);
    }
  }
  const kept = best(longer);
  for (const start of kept) {
    start.state = model.after(start.state, start.letter);
    start.word += start.letter;
  }
  return kept;
}

function afterLetter(starts: Start[], letter: string, model: LetterModel): Start[] {
  let most = 0;
  let probability = 0;
  let longest = -1;
  let next: number[] = [];
  for (const start of starts) {
    // A few letters after a hole, all starts are in one state.
    if (start.state[start.state.length - 1] !== longest) {
      longest = start.state[start.state.length - 1];
      next = [];
      probability = model.probability(start.state, letter, next);
    }
    start.chance *= probability;
    start.word += letter;
    start.state = next;
    most = Math.max(most, start.chance);
  }
  return starts.length > 1 ? starts.filter(({ chance }) => chance > HOPELESS * most) : starts;
}

function spellOut(slots: readonly Slot[], lexicon: Lexicon, weight: number): Candidate[] {
  const model = letterModelOf(lexicon);
  let starts: Start[] = [{ word: '', chance: UNLISTED * weight, state: model.start, letter: '' }];
  for (const slot of slots)
    starts = isHole(slot) ? afterHole(starts, slot, lexicon, model) : afterLetter(starts, slot, model);
  return starts
    .sort((a, b) => b.chance - a.chance)
    .map(
      ({ word, chance, state }) => new Candidate(word, chance * model.probability(state), 'spelling', lexicon.language),
    );
}

/**
 * If a listed word fits, so may a form of it that was just too rare for the list. That is likelier than its letters
 * alone say, so the unlisted words are measured against the listed one.
 */
export function spellAs(lexicon: Lexicon, weight: number, slots: readonly Slot[], listed: Candidate[]): Candidate[] {
  const spelt = spellOut(slots, lexicon, weight);
  const isListed = ({ word }: Candidate): boolean =>
    listed.some((other) => other.word === word && other.language === lexicon.language);
  const known = spelt.find(isListed);
  if (!known) return spelt;
  const missed = weight * lexicon.rare().rarest;
  return spelt
    .filter((candidate) => !isListed(candidate))
    .map((rival) => rival.with(missed * Math.min(1, Math.sqrt(rival.chance / known.chance)) * JUST_MISSED));
}

/** For a script that has no word list: by the character model, with the letters that the text has elsewhere. */
export function spellByCharacters(slots: readonly Slot[], alphabet: readonly string[]): Candidate[] {
  let starts = [{ word: '', chance: 1 }];
  slots.forEach((slot, at) => {
    const ahead = slots.slice(at + 1);
    const known = ahead.slice(0, ahead.some(isHole) ? ahead.findIndex(isHole) : undefined).join('');
    const letters = isHole(slot) ? alphabet.filter((letter) => fitOfWord([slot], letter) > 0) : [slot];
    const longer = starts.flatMap(({ word, chance }) =>
      letters.map((letter) => ({
        word: word + letter,
        chance: isHole(slot) ? 2 ** -textCost(word + letter + known) : chance,
      })),
    );
    starts = best(longer);
  });
  return starts.map(({ word }) => new Candidate(word, BY_CHARACTERS * 2 ** -textCost(word), 'spelling'));
}
