// Chooses a reading for each distinct damaged word, and says how sure that is and why.
import { counted } from '../../1-text/notation';
import { lexicons } from '../../3-language/word-lists/lists';
import { withCapital } from '../../4-steps/guess/marks';
import { POSITIONS, type Position } from '../../4-steps/guess/schema';
import { type Habits, habitsOf } from './habits';
import { type Idiom, Languages } from './languages';
import { ListedWords } from './listed-words';
import type { Proposal, Proposals } from './proposal';
import { readingsOf, type Setting, type WordReading, wholeReadingsOf, withChance } from './readings';
import { mayElide } from './signs';
import { isHole, type Pattern, patternsOf, type Slot, withPlainMarks } from './slots';
import { spellAs, spellByCharacters } from './spelling';
import { type DamagedWord, neighboursOf, type Survey } from './survey';
import { type Candidate, EVIDENCE, type Surroundings, Vocabulary, type WordCounts } from './vocabulary';

/** The share of all the chances that a sure reading has. */
const SURE = 0.98;
/** The same for the case of a lost first letter. */
const SURE_CASE = 0.96;
/** The share of the capitals inside sentences that are those of titles, where any word may have one. */
const TITLES = 0.15;
/** That a word whose case nobody has seen is a name. */
const UNSEEN_NAME = 0.1;
/** A word that is this many times commoner than its list's rarest has nothing to fear from unlisted ones. */
const COMMON = 30;
/** That a word has a real `?` after it: where a question could end, the same in a table, and in the middle of a sentence. */
const QUESTION = { atEnd: 0.05, inColumn: 5e-3, inside: 1e-3 };
/** That a `?` is a loss, in a text with no other sign of that. */
const LONE_QUESTION_LOSS = 0.01;
/** A `?` that is real with this chance stays. */
const MAY_ASK = 0.05;
/** A pattern this much less likely than another gets no unlisted words. */
const UNLIKELY = 0.02;
const RUNNERS_UP = 3;

function reasonFor({ filled, chance }: WordReading, { language: leader, title }: Idiom): string {
  const [weakest] = [...filled].sort((a, b) => EVIDENCE.indexOf(b.evidence) - EVIDENCE.indexOf(a.evidence));
  if (!weakest) return 'a sign fits here, and no word does as well';
  const { evidence, count = 0, language, isName } = weakest;
  const intact = `appears intact ${count === 1 ? 'once' : counted(count, 'time')}`;
  if (evidence === 'column') return `${intact} in its column`;
  if (evidence === 'file') return intact;
  if (evidence === 'given') return 'is among the words that you gave';
  const where = language === leader ? ` in ${title}` : '';
  if (evidence === 'spelling') return `is in no word list; the likeliest spelling${where}`;
  return `the ${chance >= SURE ? 'only common' : 'commonest'} ${isName ? 'name' : `word${where}`} that fits`;
}

/** Those that follow no remnant of a garbled character. */
function bareQuestions(word: string): number {
  return word.match(/(?<![ÃÄÅ€»º])\?/g)?.length ?? 0;
}

/** Best first, each text once, with chances that add up to 1. */
function ranked(readings: WordReading[], weigh: (reading: WordReading) => number): WordReading[] {
  const byText = new Map<string, WordReading>();
  let sum = 0;
  const weighed = readings.map((reading) => withChance(reading, reading.chance * weigh(reading)));
  for (const reading of weighed.sort((a, b) => b.chance - a.chance)) {
    const same = byText.get(reading.text);
    if (same) same.chance += reading.chance;
    else byText.set(reading.text, reading);
    sum += reading.chance;
  }
  const all = [...byText.values()].filter(({ chance }) => chance > 0);
  for (const reading of all) reading.chance /= sum;
  return all.sort((a, b) => b.chance - a.chance);
}

class Guesser {
  private readonly languages: Languages;
  private readonly vocabulary: Vocabulary;
  private readonly habits: Habits;
  private readonly capitalShares: Record<Position, number>;
  private readonly mainLanguages: string[];

  constructor(
    survey: Survey,
    given: WordCounts,
    private readonly onlySure: boolean,
  ) {
    this.languages = new Languages(survey.sample);
    const listed = new ListedWords(this.languages.main);
    this.vocabulary = new Vocabulary(survey.intact, given, listed);
    this.habits = habitsOf(survey, listed);
    this.capitalShares = survey.capitalShares();
    this.mainLanguages = Array.from(this.languages.main, (number) => lexicons()[number].language);
  }

  private readonly mayElide = (before: string, after: string): boolean =>
    this.mainLanguages.some((language) => mayElide(before, after, language));

  propose(damaged: DamagedWord): Proposal | undefined {
    const { word, count, column, questions } = damaged;
    if (this.onlySure && !damaged.withRemnants && !this.vocabulary.mayBeSure(word, this.mayElide)) return undefined;
    const plain = withPlainMarks(word);
    const letters = plain.replace(/\P{L}/gu, '').length;
    if (letters === 0 && this.habits.mostlyGone) return undefined;
    const asked = plain.includes('?') ? bareQuestions(plain) : 0;
    const mayBeSound = asked > 0 && asked === plain.split(/[?\ufffd]/).length - 1 && !this.habits.losesToQuestions;
    if (mayBeSound && letters < 3 && !/\p{L}\?+\p{L}/u.test(plain)) return undefined;

    const around = neighboursOf(damaged);
    const local = this.languages.around(around);
    const isSurname = /^\p{Lu}/u.test(word) && /\p{Lu}[\p{L}\ufffd]+ $/u.test(around[0]);
    const mixture = isSurname ? this.languages.favouringNames(local) : local;
    const readings = this.readingsOf(damaged.withRemnants ?? word, { mixture, column }, mayBeSound);
    const isDoubted = (text: string): boolean =>
      asked > 0 && !this.habits.losesToQuestions && bareQuestions(text) < asked;
    const rank = (question: number): WordReading[] =>
      ranked(readings, ({ text, asks }) => (asks ? question : 1) * (isDoubted(text) ? LONE_QUESTION_LOSS : 1));
    const atEnd = questions > 0 ? rank(column === undefined ? QUESTION.atEnd : QUESTION.inColumn) : [];
    const inside = questions < count ? rank(QUESTION.inside) : atEnd;
    const [best, ...others] = inside;
    if (!best || best.text === word) return undefined;
    const asking = atEnd.reduce((sum, { asks, chance }) => sum + (asks ? chance : 0), 0);
    const keepsQuestions = questions > 0 && !best.asks && asking > MAY_ASK;
    if (keepsQuestions && questions === count) return undefined;
    const isSpelt = best.filled.some(({ evidence }) => evidence === 'spelling');
    if (isSpelt && mayBeSound) return undefined;

    const isForeign = best.filled.some(
      ({ evidence, language }) => evidence === 'list' && !this.mainLanguages.includes(language ?? ''),
    );
    const { capitalAt, always, isCaseSure } = this.caseOf(best, damaged);
    const shown = ({ text, opener }: WordReading): string => (always && opener ? withCapital(text) : text);
    return {
      word,
      reading: shown(best),
      capitalAt,
      keepsQuestions: keepsQuestions || undefined,
      sure:
        best.chance >= SURE &&
        (keepsQuestions || best.asks === true || asking < 1 - SURE) &&
        isCaseSure &&
        !isSpelt &&
        !isForeign &&
        letters > 0,
      reason: reasonFor(best, this.languages.idiomOf(mixture)),
      count: keepsQuestions ? count - questions : count,
      others: others
        .filter(({ text, chance }) => text !== word && chance > 1e-4)
        .slice(0, RUNNERS_UP)
        .map(shown),
      excerpt: around,
    };
  }

  private readingsOf(word: string, surroundings: Surroundings, mayBeSound: boolean): WordReading[] {
    const { mixture } = surroundings;
    const lists = lexicons();
    const { language, punctuation, speller } = this.languages.idiomOf(mixture);
    const spell = (slots: readonly Slot[], listed: Candidate[]): Candidate[] =>
      slots.some((slot) => !isHole(slot) && /[^\p{Script=Latin}\p{M}]/u.test(slot))
        ? spellByCharacters(slots, this.habits.otherLetters)
        : spellAs(lists[speller], Math.max(mixture[speller], 0.1), slots, listed);
    const setting = (spells: boolean): Setting => ({
      language,
      punctuation,
      signsLost: this.habits.signsLost,
      candidates: (slots) => this.vocabulary.candidates(slots, surroundings, spells ? spell : undefined),
    });
    const [listing, spelling] = [setting(false), setting(true)];
    const patterns = patternsOf(word, this.habits.bytewise, false);
    const likeliest = Math.max(...patterns.map(({ prior }) => prior));
    const likely = patterns.filter(({ prior }) => prior > UNLIKELY * likeliest);
    const read = (some: Pattern[], how: typeof readingsOf, where: Setting): WordReading[] => {
      const readings: WordReading[] = [];
      for (const pattern of some) readings.push(...how(pattern, where));
      return readings;
    };
    const listed = read(patterns, readingsOf, listing);
    const isWhole = listed.some(({ whole }) => whole);
    if (!isWhole && this.vocabulary.hasOutlineOf(withPlainMarks(word))) {
      const merged = patternsOf(word, this.habits.bytewise, true).filter(({ merges }) => merges);
      listed.push(...read(merged, wholeReadingsOf, listing));
    }
    // What no list or text has is never sure.
    if (this.onlySure && listed.length === 0) return listed;
    const common = COMMON * lists[speller].rare().rarest * mixture[speller];
    const isCommon = ({ chance, asks }: WordReading): boolean => chance * (asks ? QUESTION.inside : 1) > common;
    if (mayBeSound ? listed.every(({ text }) => text === word) : listed.some(isCommon)) return listed;
    if (this.onlySure && !isWhole && !word.includes('?')) {
      // Spelling each part is slow, and in vain where the parts are less likely than an unlisted whole.
      const most = (some: WordReading[]): number => Math.max(...some.map(({ chance }) => chance));
      const wholes = read(likely, wholeReadingsOf, spelling).filter(({ filled }) => filled[0]?.evidence === 'spelling');
      if (most(wholes) > most(listed)) return [];
    }
    // Against a known word, only other spellings of the whole word stand a chance.
    const spelt = read(likely, isWhole && !word.includes('?') ? wholeReadingsOf : readingsOf, spelling);
    return [...spelt, ...listed.filter(({ text }) => !spelt.some((other) => other.text === text))];
  }

  /** Where a lost first letter was a capital. */
  private caseOf(
    { opener }: WordReading,
    { positions = {} }: DamagedWord,
  ): { capitalAt?: Position[]; always?: boolean; isCaseSure: boolean } {
    if (!opener) return { isCaseSure: true };
    const own = opener.capitalShare ?? Math.max(UNSEEN_NAME, this.capitalShares.inside);
    const chanceAt = (position: Position): number =>
      own + (1 - own) * this.capitalShares[position] * (position === 'inside' ? TITLES : 1);
    const taken = POSITIONS.filter((position) => positions[position]);
    const capitalAt = POSITIONS.filter((position) => chanceAt(position) > 0.5);
    const isCaseSure = taken.every((position) => Math.abs(chanceAt(position) - 0.5) > SURE_CASE - 0.5);
    if (taken.every((position) => capitalAt.includes(position))) return { always: true, isCaseSure };
    return { capitalAt: capitalAt.length > 0 ? capitalAt : undefined, isCaseSure };
  }
}

export interface GuessOptions {
  /** The words of the user's lists and copies. */
  given?: WordCounts;
  /** Leaves out the proposals that are not sure, whose places then count as lost. It is faster. */
  onlySure?: boolean;
  /** Called before each word, to allow a stop. */
  onWord?(): void;
}

export function proposeGuesses(
  survey: Survey,
  { given = new Map(), onlySure = false, onWord }: GuessOptions = {},
): Proposals {
  const result: Proposals = { proposals: [], lost: 0, unlisted: survey.unlisted };
  if (survey.damaged.size === 0) return result;
  const guesser = new Guesser(survey, given, onlySure);
  for (const damaged of survey.damaged.values()) {
    onWord?.();
    const proposal = guesser.propose(damaged);
    if (proposal && (proposal.sure || !onlySure)) result.proposals.push(proposal);
    else if (proposal) result.lost += proposal.count;
    else if (withPlainMarks(damaged.word).includes('\ufffd')) result.lost += damaged.count;
  }
  result.proposals.sort((a, b) => b.count - a.count);
  return result;
}
