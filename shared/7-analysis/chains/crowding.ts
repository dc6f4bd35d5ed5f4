// Searching a line for every known mistake takes hundreds of times as long as passing over it. That is affordable
// only while odd lines are few, so a large file that is full of them is planned for otherwise.
import { hasInvalid } from '../../1-text/invalid-bytes';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { sameHop } from '../../4-steps/mojibake/search/mistakes';
import { accountsOf } from '../../4-steps/mojibake/search/unplanned';
import { WORDS } from '../../4-steps/mojibake/search/words';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { showsItself, undoChain } from '../../4-steps/mojibake/undo/undo-chain';
import { spread } from './passages';

/** In the samples: so many odd words are a crowd, and so many different ones that no chain explains are noise. */
const CROWD = 300;
const NOISE = 1000;
/** In units. Text without spaces counts as words of this length. */
const LONG_WORD = 24;
const TESTED = { byChains: 100, byAnyMistake: 24 };
/** The share of odd words that chance does not explain. */
const BEYOND_CHANCE = 0.2;
const MOST = 0.6;
/** The share of words with an invalid byte from which the rest are valid by chance. */
const NEARLY_ALL = 0.9;

function shareOf(words: readonly string[], test: (word: string) => boolean): number {
  return words.filter(test).length / words.length;
}

/** A byte that became a question mark ends a word in the middle of a character. */
function explains({ hops }: Lead, word: string): boolean {
  return [word, `${word}?`].some((text) => oddness(withPieces(text, undoChain(text, hops), 'text')) < ODD);
}

function provesOtherMistake(word: string, chains: readonly Lead[]): boolean {
  for (const { sure, hops } of accountsOf(word))
    if (sure) return !chains.some((chain) => chain.hops.some((hop) => sameHop(hop, hops[0])));
  return false;
}

/** Noise is seldom valid UTF-8, but much of it fits a legacy set, or UTF-8 that has lost bytes. */
function standsOut({ hops, evidence }: Lead, explained: number): boolean {
  const isValidUtf8 = hops.every((hop) => showsItself(hop) && !hop.damage);
  return isValidUtf8 ? evidence > 0 || explained >= BEYOND_CHANCE : explained >= MOST;
}

/** The step, with what the crowding of its samples calls for. One sample is a small file, which has time for all. */
export function withCrowding(step: MojibakeStep, samples: readonly string[]): MojibakeStep {
  if (samples.length < 2) return step;
  const words = samples.flatMap((sample) => sample.match(WORDS) ?? []);
  if (step.chains.length === 0 && words.length >= NOISE && shareOf(spread(words, NOISE), hasInvalid) >= NEARLY_ALL)
    return { ...step, others: false, crowding: 'noise' };
  const odd = words.filter((word) => oddness(word) >= ODD);
  if (odd.length < CROWD && odd.join('').length < CROWD * LONG_WORD) return step;
  const distinct = [...new Set(odd)];
  const size = distinct.reduce((sum, { length }) => sum + Math.ceil(length / LONG_WORD), 0);
  const tested = spread(distinct, TESTED.byChains).map((word) => word.slice(0, 8 * LONG_WORD));
  const unexplained = tested.filter((word) => !step.chains.some((chain) => explains(chain, word)));
  const isNoise =
    size * unexplained.length >= NOISE * tested.length &&
    shareOf(spread(unexplained, TESTED.byAnyMistake), (word) => provesOtherMistake(word, step.chains)) < BEYOND_CHANCE;
  if (!isNoise) return step.chains.length === 0 ? { ...step, crowding: 'words' } : step;
  const chains = step.chains.filter((chain) =>
    standsOut(
      chain,
      shareOf(tested, (word) => explains(chain, word)),
    ),
  );
  return { ...step, chains, others: false, crowding: 'noise' };
}
