import { INVALID_SEQUENCES } from '../../1-text/invalid-bytes';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { singleByteTable } from '../../2-codecs/tables';
import { Tally } from '../../3-language/plausibility';
import type { Prior } from '../../3-language/priors';
import { Account } from './account';
import { delimiterCost } from './delimiters';

export interface Words {
  /** The words beyond ASCII, in groups of growing size. Those that bring a new byte value come first. */
  stages: Buffer[];
  /** The ASCII words around them, which hint at the language. */
  context: string;
  /** The bytes that part the fields of a table, as Latin-1. They are in no word. */
  delimiters: readonly string[];
}

/** Encodings that give the same text, and that text's cost in bits, the encoding's rarity included. */
export interface Ranked {
  encoding: string;
  sameText: string[];
  cost: number;
  /** How far that text is over par, where it was judged as language. */
  misfit?: number;
}

/** A reading that falls this many bits behind is given up. */
const HOPELESS = 50;
const MOST_LEEWAY = 200;
/** Where nothing fits, no reading falls behind, so the race has to be cut short. */
const WIDE_STAGES = 7;

interface Runner extends Ranked {
  prior: Prior;
  account: Account;
  /** Bits for what it makes of the delimiters. */
  fee: number;
}

/** The text as the language model should see it. */
export function scorable(encoding: string, bytes: Uint8Array): string {
  const codec = getCodec(encoding);
  const text = decodeAll(codec, bytes);
  if (codec.nelEndsLine) return text.replaceAll('\x85', '\n');
  // A malformed sequence is one fault, however many bytes it has, and a first byte where a piece is cut is none.
  if (codec.family === 'multi-byte') return text.replace(/\p{Cs}(?=\n)/gu, '').replace(INVALID_SEQUENCES, '\udc00');
  return asLetters(encoding, text);
}

/** Two sets store the shapes of Arabic letters. */
export function asLetters(encoding: string, text: string): string {
  if (encoding !== 'ibm864' && encoding !== 'ibm1006') return text;
  return text.replace(/[\ufb50-\ufefc]+/g, (shapes) => shapes.normalize('NFKC'));
}

/** One lost byte garbles the rest of a double-byte word, which may be all that a stage holds. */
function leeway(encoding: string, stage: Uint8Array): number {
  return getCodec(encoding).family === 'multi-byte' ? Math.min(stage.length, MOST_LEEWAY) : 0;
}

function runnersOf(priors: readonly Prior[], { stages, context, delimiters }: Words): Runner[] {
  const delimiterBytes = delimiters.map((delimiter) => Buffer.from(delimiter, 'latin1'));
  const values = [...new Set(Buffer.concat([...stages, ...delimiterBytes]))];
  const around = new Tally().add(context);
  const runners = new Map<string, Runner>();
  for (const prior of priors) {
    const { encoding } = prior;
    const table = getCodec(encoding).family === 'single-byte' ? singleByteTable(encoding) : undefined;
    const key = table ? String.fromCharCode(...values.map((byte) => table[byte])) : encoding;
    const same = runners.get(key);
    same?.sameText.push(encoding);
    if (same) continue;
    const fee = delimiterBytes.reduce((bits, byte) => bits + delimiterCost(scorable(encoding, byte)), 0);
    runners.set(key, { encoding, sameText: [], cost: 0, prior, account: new Account(encoding, around), fee });
  }
  return [...runners.values()];
}

/** With `widely`, the text may also be in a language that the main model lacks, or in none. */
export function race(priors: readonly Prior[], words: Words, widely: boolean = false): Ranked[] {
  const runners = runnersOf(priors, words);
  const byName = new Map(priors.map((prior) => [prior.encoding, prior]));
  const judge = (runner: Runner): void => {
    const { prior, sameText, account, fee } = runner;
    const other = widely ? account.otherCost(words.context) : Number.POSITIVE_INFINITY;
    const own = Math.min(account.cost(prior.languages), other);
    let cost = own + prior.rarity;
    for (const twin of sameText) {
      const { languages, rarity } = byName.get(twin) ?? prior;
      if (languages !== prior.languages) cost = Math.min(cost, account.cost(languages) + rarity);
    }
    runner.cost = cost + fee;
    runner.misfit = account.misfit(own);
  };
  let running = runners;
  let lead = 0;
  for (const stage of words.stages.length > 0 ? words.stages : [Buffer.alloc(0)]) {
    for (const runner of running) {
      runner.account.add(scorable(runner.encoding, stage));
      judge(runner);
    }
    const best = Math.min(...running.map(({ cost }) => cost));
    // Those that were given up stay as far behind as they were.
    for (const runner of runners) if (!running.includes(runner)) runner.cost += best - lead;
    lead = best;
    running = running.filter(({ encoding, cost }) => cost < best + HOPELESS + leeway(encoding, stage));
    if (running.length === 1) break;
  }
  return runners
    .map(({ encoding, sameText, cost, misfit }) => ({ encoding, sameText, cost, misfit }))
    .sort((a, b) => a.cost - b.cost);
}

/**
 * Ranks encodings by how plausible they make the words, best first. Most readings are given up after the first stage,
 * and the last stages are read only while two are close. `priors` come commonest first.
 */
export function rank(priors: readonly Prior[], words: Words): Ranked[] {
  const ranked = race(priors, words);
  return (ranked[0].misfit ?? 0) > 0
    ? race(priors, { ...words, stages: words.stages.slice(0, WIDE_STAGES) }, true)
    : ranked;
}
