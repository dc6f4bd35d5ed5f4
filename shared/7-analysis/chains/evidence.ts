/** A language model is too sure of itself: this much of a gain counts as evidence. */
const TRUST = 0.7;

/** The shares of its lines that a mistake may have touched in a file, each with how often that is so. */
const SPREADS = [
  { share: 0.9999, prior: 0.5 },
  { share: 0.5, prior: 0.25 },
  { share: 0.1, prior: 0.12 },
  { share: 0.01, prior: 0.08 },
  { share: 0.001, prior: 0.05 },
];

export interface Support {
  /** In bits, how much better the lines are explained with the chain than without it. */
  gain: number;
  /** In bits, the odds that any one line that is not plain ASCII has been through the chain. */
  evidence: number;
}

function log2OfSum(exponents: readonly number[]): number {
  const highest = Math.max(...exponents);
  return highest + Math.log2(exponents.reduce((sum, exponent) => sum + 2 ** (exponent - highest), 0));
}

/** Weighs the gains of a file's lines together. `untouched` counts the lines that the chain cannot have produced. */
export function supportOf(gains: readonly number[], untouched: number): Support {
  const likelihoods = SPREADS.map(({ share, prior }) => {
    const [hit, spared] = [Math.log2(share), Math.log2(1 - share)];
    return gains.reduce(
      (sum, gain) => sum + log2OfSum([hit + TRUST * gain, spared]),
      Math.log2(prior) + untouched * spared,
    );
  });
  const total = log2OfSum(likelihoods);
  const share = SPREADS.reduce((sum, spread, index) => sum + spread.share * 2 ** (likelihoods[index] - total), 0);
  return { gain: total / TRUST, evidence: Math.round((10 * Math.log2(share / (1 - share))) / TRUST) / 10 };
}
