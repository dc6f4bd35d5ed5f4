// Which languages a text is in, from the words that are whole and the outlines of those that are not.
import { lexicons, MOST_MODELS, NAMES } from '../../3-language/word-lists/lists';
import { outlineOf } from '../../3-language/word-lists/word-list';
import { type Punctuation, punctuationOf } from './signs';
import { hasSingleMark, withPlainMarks } from './slots';

const WORDS = /[\p{L}\ufffd]+(?:\?+\p{L}+)*/gu;
const MOST_WORDS = 4000;
const ROUNDS = 12;
/** What a word is worth in a language whose list lacks it. */
const UNLISTED = 5e-7;
/** Any text may hold a word of any language, and names more often than that. */
const FOREIGN_WORD = 2e-4;
const NAME = 0.02;
const SURNAME = 20;
/** How often a word's neighbour is in another language than itself. */
const SWITCH = 0.3;

const MOST_MAIN = 10;
const LEAST_MAIN = 0.015;

/** A weight for each lexicon. They add up to about 1. */
export type Mixture = Float64Array;

/** What follows from the weightiest languages of a mixture. */
export interface Idiom {
  language: string;
  /** In English. */
  title: string;
  punctuation: Punctuation;
  /** The number of the lexicon whose spelling to go by. */
  speller: number;
}

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

/** English spells few accents, so it counts for less. */
function spellersBy(mixture: Mixture, among: readonly number[] = [...mixture.keys()]): number[] {
  const weightOf = (list: number): number => (lexicons()[list].language === 'en' ? 0.05 : 1) * mixture[list];
  return [...among].sort((a, b) => weightOf(b) - weightOf(a));
}

function normalised(weights: Float64Array): Mixture {
  const sum = weights.reduce((total, weight) => total + weight, 0);
  return weights.map((weight) => weight / sum);
}

function wordsOf(text: string): string[] {
  return withPlainMarks(text).toLowerCase().match(WORDS) ?? [];
}

export class Languages {
  readonly overall: Mixture;
  /** The numbers of the lexicons whose rare words count too. */
  readonly main: ReadonlySet<number>;
  private readonly chances = new Map<string, Float64Array | undefined>();
  private readonly isMixed: boolean;
  /** Learning a spelling is slow, so only the text's main ones are learnt. */
  private readonly spellers: number[];
  private last?: { mixture: Mixture; idiom: Idiom };
  private readonly idioms = new Map<number, Idiom>();

  /** Each distinct word is one witness. */
  constructor(sample: string) {
    const witnesses = [...new Set(wordsOf(sample))].slice(0, MOST_WORDS).flatMap((word) => {
      const chances = word.length > 1 && this.chancesOf(word);
      return chances ? [chances] : [];
    });
    const lists = lexicons();
    let mixture = normalised(new Float64Array(lists.length).fill(1));
    for (let round = 0; round < ROUNDS; round++) {
      const shares = new Float64Array(lists.length).fill(0.02);
      for (const chances of witnesses) {
        let sum = 0;
        for (let list = 0; list < shares.length; list++) sum += mixture[list] * chances[list];
        for (let list = 0; list < shares.length; list++) shares[list] += (mixture[list] * chances[list]) / sum;
      }
      mixture = normalised(shares);
    }
    this.overall = mixture.map((weight, list) => weight + (lists[list].language === NAMES ? NAME : FOREIGN_WORD));
    const ranked = [...mixture.keys()].sort((a, b) => mixture[b] - mixture[a]);
    const weighty = ranked.filter((list, rank) => rank < MOST_MAIN && mixture[list] > LEAST_MAIN);
    // English has the foreign words that everyone knows.
    this.main = new Set([...weighty, ...ranked.filter((list) => ['en', NAMES].includes(lists[list].language))]);
    this.spellers = spellersBy(this.overall).slice(0, MOST_MODELS);
    // Markup and code are English in any text.
    const others = mixture.filter((_, list) => !['en', NAMES].includes(lists[list].language));
    this.isMixed = Math.max(...others) < 0.85 * others.reduce((sum, weight) => sum + weight, 0);
  }

  /** The mixture for a word that stands in this text. */
  around(neighbours: readonly string[]): Mixture {
    if (!this.isMixed) return this.overall;
    const { overall } = this;
    const lists = lexicons();
    const weights = overall.slice();
    for (const word of new Set(wordsOf(neighbours.join(' ')))) {
      const chances = this.chancesOf(word);
      if (!chances) continue;
      let anywhere = 0;
      for (let list = 0; list < weights.length; list++) anywhere += overall[list] * chances[list];
      for (let list = 0; list < weights.length; list++) {
        if (lists[list].language !== NAMES) weights[list] *= SWITCH + ((1 - SWITCH) * chances[list]) / anywhere;
      }
    }
    // The neighbours are those of one occurrence, so the whole text keeps a say.
    return normalised(weights).map((weight, list) => 0.9 * weight + 0.1 * overall[list]);
  }

  idiomOf(mixture: Mixture): Idiom {
    if (this.last?.mixture === mixture) return this.last.idiom;
    const lists = lexicons();
    let leader = 0;
    for (let list = 1; list < lists.length; list++) {
      if (mixture[list] > mixture[leader] && lists[list].language !== NAMES) leader = list;
    }
    const [speller] = spellersBy(mixture, this.spellers);
    const key = leader * lists.length + speller;
    let idiom = this.idioms.get(key);
    if (!idiom) {
      const { language } = lists[leader];
      idiom = {
        language,
        title: languageNames.of(language) ?? language,
        punctuation: punctuationOf(language),
        speller,
      };
      this.idioms.set(key, idiom);
    }
    this.last = { mixture, idiom };
    return idiom;
  }

  /** The same for a word that has a capital and follows another such word, as a surname does. */
  favouringNames(mixture: Mixture): Mixture {
    return mixture.map((weight, list) =>
      lexicons()[list].language === NAMES ? Math.min(SURNAME * weight, Math.max(weight, 0.5)) : weight,
    );
  }

  /** The word's probability in each list; undefined if none has it. */
  private chancesOf(word: string): Float64Array | undefined {
    if (this.chances.has(word)) return this.chances.get(word);
    const marked = word.replaceAll('?', '\ufffd');
    const outline = outlineOf(marked);
    const isWhole = !marked.includes('\ufffd');
    const isByLetter = hasSingleMark(marked);
    const lists = lexicons();
    const chances = new Float64Array(lists.length).fill(UNLISTED);
    let isListed = false;
    lists.forEach(({ common: list }, number) => {
      for (let index = list.find(outline); index >= 0; index = list.find(outline, index)) {
        const listed = list.word(index);
        if (isWhole ? listed !== word : isByLetter && listed.length !== word.length) continue;
        chances[number] += list.probability(index);
        isListed = true;
      }
    });
    const known = isListed && /[a-z]/.test(word) ? chances : undefined;
    if (this.chances.size < 5 * MOST_WORDS) this.chances.set(word, known);
    return known;
  }
}
