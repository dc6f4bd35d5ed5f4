// Reads a whole source for its damaged words, and chooses a reading for each. The window and `--guess` both ask here.
import { type ByteSource, memorySource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import { printable } from '../../1-text/printable';
import type { Watch } from '../../1-text/task-context';
import { forgetLexicons } from '../../3-language/word-lists/lists';
import { plainRecipe, type Recipe, type Step, writingOf } from '../../5-recipe/recipe';
import { TunedConversion } from '../../6-pipeline/tuned/tuned-conversion';
import { detect } from '../../7-analysis/detect/detect';
import { type GuessOptions, proposeGuesses } from '../../7-analysis/guess/guesser';
import { describeUnlisted, guessOf, type Proposal, type Proposals } from '../../7-analysis/guess/proposal';
import { recallRemnants } from '../../7-analysis/guess/remnants';
import { Survey, type SurveyLimits } from '../../7-analysis/guess/survey';
import type { WordCounts } from '../../7-analysis/guess/vocabulary';

/** Converting this much needs the memory more than the next file needs the word lists at hand. */
const LARGE_SOURCE = 16 * 1024 * 1024;
const CHUNK_SIZE = 128 * 1024;
/** A spelling dictionary with all its forms has about this many words beyond ASCII. */
const MOST_GIVEN_WORDS = 1_000_000;

export interface GuessRequest {
  which: 'sure' | 'all';
  /** Word lists and intact copies, in any encoding. */
  words: { name: string; bytes: Uint8Array }[];
}

function read(source: ByteSource, recipe: Recipe, survey: Survey, watch: Watch): Survey {
  // An invalid byte is not lost, so it must not come out as U+FFFD.
  const write = { ...writingOf('utf-8'), onInvalid: 'escape', updateDeclaration: false } as const;
  const conversion = new TunedConversion({ ...recipe, write });
  const buffer = new Uint8Array(Math.min(CHUNK_SIZE, source.size));
  for (let offset = 0; offset < source.size; offset += buffer.length) {
    watch.signal.throwIfAborted();
    watch.progress({ done: offset, total: source.size });
    const chunk = buffer.subarray(0, source.readInto(buffer, offset));
    for (const part of conversion.push(chunk, offset + buffer.length >= source.size)) {
      survey.addBytes(Buffer.from(part.buffer, part.byteOffset, part.length));
    }
  }
  return survey.add('', true);
}

/** The words beyond ASCII in the user's lists and copies. */
export async function givenWords(sources: readonly ByteSource[], watch: Watch): Promise<WordCounts> {
  const survey = new Survey({ mostIntact: MOST_GIVEN_WORDS });
  for (const source of sources) {
    const { content, reading } = await detect(source, { thorough: true });
    const name = printable(source.name ?? 'The word list');
    if (content === 'binary') throw new UserError('usage', `Cannot take words from ${name}: it is not text.`);
    read(source, plainRecipe(reading), survey, watch).add('\n', true);
  }
  return survey.intact;
}

/** For the text as the recipe's steps leave it. The source has the recipe's byte edits already. */
export function proposeFor(
  source: ByteSource,
  recipe: Recipe,
  watch: Watch,
  { inColumns, ...options }: GuessOptions & SurveyLimits,
): Proposals {
  const survey = read(source, recipe, new Survey({ inColumns }), watch);
  recallRemnants(survey, source, recipe);
  return proposeGuesses(survey, { ...options, onWord: () => watch.signal.throwIfAborted() });
}

/** The files of a batch share their request. */
const givenByRequest = new WeakMap<GuessRequest, WordCounts>();

function placesOf(proposals: readonly Proposal[]): string {
  const count = proposals.reduce((sum, { count }) => sum + count, 0);
  return counted(count, 'place');
}

/** `warnings` say what stays lost, and what is guessed without being sure. */
export async function planGuess(
  source: ByteSource,
  recipe: Recipe,
  request: GuessRequest,
  watch: Watch,
  inColumns?: readonly number[],
): Promise<{ step: Step; warnings: string[] }> {
  const lists = request.words.map(({ name, bytes }) => ({ ...memorySource(bytes), name }));
  const given = givenByRequest.get(request) ?? (await givenWords(lists, watch));
  givenByRequest.set(request, given);
  const onlySure = request.which === 'sure';
  const { proposals, lost, unlisted } = proposeFor(source, recipe, watch, { given, onlySure, inColumns });
  if (source.size > LARGE_SOURCE) forgetLexicons();
  const unsure = proposals.filter(({ sure }) => !sure);
  const cause = onlySure ? 'no guess is sure' : 'too little is left to guess from';
  const warnings = [
    unsure.length > 0 &&
      `Guessed without being sure: ${counted(unsure.length, 'damaged word')}, in ${placesOf(unsure)}.`,
    lost > 0 && `Lost text stays in ${counted(lost, 'place')}, where ${cause}.`,
    unlisted > 0 && describeUnlisted(unlisted),
    lists.length > 0 &&
      given.size === 0 &&
      'The words that you gave have no letter beyond ASCII, so they were no help.',
  ].filter((sentence) => typeof sentence === 'string');
  const guesses = proposals.map(guessOf);
  return { step: { kind: 'guess', enabled: true, guesses }, warnings };
}
