import { INVALID_SEQUENCES } from '../../1-text/invalid-bytes';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { singleByteTable } from '../../2-codecs/tables';
import { Tally } from '../../3-language/plausibility';
import type { Prior } from '../../3-language/priors';
import { typographyCost, withApostrophes } from './typography';

/** Encodings that give the same text, and that text's cost in bits, the encoding's rarity included. */
export interface Ranked {
  encoding: string;
  sameText: string[];
  cost: number;
}

/** Ends a piece that may stop inside a character. Other pieces end with a space. */
export const CUT_MARK = '\n';
/** A reading that falls this many bits behind is given up. */
const HOPELESS = 50;
const MOST_LEEWAY = 200;

interface Runner extends Ranked {
  prior: Prior;
  tally: Tally;
  typography: number;
}

/** The text as the language model should see it. */
export function scorable(encoding: string, bytes: Uint8Array): string {
  const codec = getCodec(encoding);
  const text = decodeAll(codec, bytes);
  if (codec.nelEndsLine) return text.replaceAll('\x85', '\n');
  // A malformed sequence is one fault, however many bytes it has, and none where a piece is cut.
  if (codec.family === 'multi-byte') return text.replace(INVALID_SEQUENCES, '\udc00').replace(/\udc00(?=\n)/gu, '');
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

function runnersOf(priors: readonly Prior[], stages: readonly Uint8Array[], context: Tally): Runner[] {
  const values = [...new Set(Buffer.concat(stages))];
  const runners = new Map<string, Runner>();
  for (const prior of priors) {
    const { encoding } = prior;
    const table = getCodec(encoding).family === 'single-byte' ? singleByteTable(encoding) : undefined;
    const key = table ? String.fromCharCode(...values.map((byte) => table[byte])) : encoding;
    const same = runners.get(key);
    if (same) same.sameText.push(encoding);
    else runners.set(key, { encoding, sameText: [], cost: 0, prior, tally: context.copy(), typography: 0 });
  }
  return [...runners.values()];
}

/**
 * Ranks encodings by how plausible they make the stages' bytes, best first. Most readings are given up after the
 * first stage, and the last stages are read only while two are close. `priors` come commonest first.
 */
export function rank(priors: readonly Prior[], stages: readonly Uint8Array[], context: Tally = new Tally()): Ranked[] {
  const runners = runnersOf(priors, stages, context);
  const byName = new Map(priors.map((prior) => [prior.encoding, prior]));
  const costOf = ({ prior, sameText, tally }: Runner): number => {
    let cost = tally.cost(prior.languages) + prior.rarity;
    for (const twin of sameText) {
      const { languages, rarity } = byName.get(twin) ?? prior;
      if (languages !== prior.languages) cost = Math.min(cost, tally.cost(languages) + rarity);
    }
    return cost;
  };
  let running = runners;
  let lead = 0;
  for (const stage of stages) {
    for (const runner of running) {
      const text = scorable(runner.encoding, stage);
      runner.tally.add(withApostrophes(text));
      runner.typography += typographyCost(text, getCodec(runner.encoding).nelEndsLine);
      runner.cost = costOf(runner) + runner.typography;
    }
    const best = Math.min(...running.map(({ cost }) => cost));
    // Those that were given up stay as far behind as they were.
    for (const runner of runners) if (!running.includes(runner)) runner.cost += best - lead;
    lead = best;
    running = running.filter(({ encoding, cost }) => cost < best + HOPELESS + leeway(encoding, stage));
    if (running.length === 1) break;
  }
  return runners.map(({ encoding, sameText, cost }) => ({ encoding, sameText, cost })).sort((a, b) => a.cost - b.cost);
}
