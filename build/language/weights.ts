import { EDGE, ESCAPE_COST } from '../../shared/3-language/format';
import { childrenOf, type Gram, totalCount } from './ngrams';

const DISCOUNT = 0.8;
/** Extra room for the unseen, because users' text is unlike the training text. */
const NOVELTY = 1;
/** Encodings differ only beyond ASCII, so that is where the space goes. */
const BEYOND_ASCII_WORTH = 5;

/** Interpolated probabilities of every n-gram's last symbol, shorter n-grams first. */
function smooth(root: Gram): Map<Gram, number> {
  const seen = childrenOf(root).filter(({ count }) => count >= 2);
  const total = totalCount(seen);
  const probabilities = new Map(seen.map((gram) => [gram, gram.count / total]));
  for (const context of probabilities.keys()) {
    const grams = childrenOf(context);
    const all = totalCount(grams) + NOVELTY * grams.length;
    const reserved = ((DISCOUNT + NOVELTY) * grams.length) / all;
    for (const gram of grams) {
      const lower = probabilities.get(gram.shorter);
      if (lower !== undefined) probabilities.set(gram, (gram.count - DISCOUNT) / all + reserved * lower);
    }
  }
  return probabilities;
}

/** The n-grams that change the costs most, with all their parts. */
function prune(probabilities: Map<Gram, number>, budget: number): Set<Gram> {
  const kept = new Set<Gram>();
  const keep = (gram: Gram): void => {
    if (!gram.context || kept.has(gram)) return;
    keep(gram.context);
    keep(gram.shorter);
    kept.add(gram);
  };
  const worth = Array.from(probabilities, ([gram, probability]) => {
    if (gram.symbols.length === 1) return { gram, gain: Number.MAX_VALUE };
    const change = Math.abs(Math.log2(probability / (probabilities.get(gram.shorter) ?? 1)));
    const scale = gram.symbols.some((symbol) => symbol >= 0x80) ? BEYOND_ASCII_WORTH : 1;
    return { gram, gain: (gram.count - DISCOUNT) * change * scale };
  });
  for (const { gram } of worth.sort((a, b) => b.gain - a.gain)) if (kept.size < budget) keep(gram);
  return kept;
}

/** One language's model as weights in bits that add up to a word's cost: see shared/3-language/format.ts. */
export function weightsOf(root: Gram, budget: number, characterCost: (symbol: number) => number): Map<Gram, number> {
  const probabilities = smooth(root);
  const kept = prune(probabilities, budget);
  const probability = (gram: Gram): number => probabilities.get(gram) ?? 0;
  const backOffs = new Map<Gram, number>();
  const weights = new Map<Gram, number>();
  for (const gram of kept) {
    const children = childrenOf(gram).filter((child) => kept.has(child));
    const left = 1 - children.reduce((sum, child) => sum + probability(child), 0);
    const leftBelow = 1 - children.reduce((sum, child) => sum + probability(child.shorter), 0);
    const backOff = Math.log2(Math.max(leftBelow, 1e-4) / Math.max(left, 1e-4));
    backOffs.set(gram, backOff);
    const contextBackOff = gram.context && backOffs.get(gram.context);
    const unknownCost = gram.last === EDGE ? 0 : characterCost(gram.last) + ESCAPE_COST;
    const without = contextBackOff === undefined ? unknownCost : contextBackOff - Math.log2(probability(gram.shorter));
    weights.set(gram, -Math.log2(probability(gram)) - without + backOff);
  }
  return weights;
}
