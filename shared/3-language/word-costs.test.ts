import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bucketOf, DIRECTORY_START, EDGE, extendHash, fingerprintOf, ORDER, STEPS_PER_BIT } from './format';
import { LANGUAGES, RARITY } from './languages.generated';
import { MODEL } from './model.generated';
import { Speller } from './spelling';
import { WordCosts } from './word-costs';

/** The pairs of language and weight, read as format.ts describes them. */
function pairsOf(hash) {
  const [start, end] = [0, 1].map((next) => MODEL.readUInt32LE(DIRECTORY_START + 4 * (bucketOf(hash) + next)));
  for (let at = start; at < end; at += 3 + 2 * MODEL[at + 2]) {
    if (MODEL.readUInt16LE(at) !== fingerprintOf(hash)) continue;
    return Array.from({ length: MODEL[at + 2] }, (_, n) => [MODEL[at + 3 + 2 * n], MODEL.readInt8(at + 4 + 2 * n)]);
  }
  return undefined;
}

function stepsOf({ symbols, length, ascii }) {
  const steps = LANGUAGES.map(() => 0);
  for (let index = 0; index < length; index++) {
    for (let back = 0, hash = 0; back < ORDER && back <= index; back++) {
      hash = extendHash(hash, symbols[index - back]);
      if (back === 0 && index > 0 && symbols[index] === EDGE) continue;
      const pairs = pairsOf(hash);
      if (!pairs) break;
      for (const [language, weight] of pairs) steps[language] += weight;
    }
  }
  const asForeign = steps.map((cost, language) => cost + (RARITY[language] + 10) * STEPS_PER_BIT);
  const asEnglish = ascii ? [steps[LANGUAGES.indexOf('en')] + 3 * STEPS_PER_BIT] : [];
  return steps.map((cost) => Math.min(cost, ...asForeign, ...asEnglish));
}

test('the kernel scores a word as the format says', () => {
  const costs = new WordCosts();
  const speller = new Speller(MODEL);
  const pieces = fc.constantFrom(
    ...'aeinrstzq7éßłяпр日本のα한',
    'ct',
    'the',
    'tion',
    'ство',
    'します',
    'ab'.repeat(60),
  );
  fc.assert(
    fc.property(fc.array(pieces, { minLength: 1 }), (word) => {
      speller.read(word.join(''), 0);
      const none = LANGUAGES.map(() => 0);
      const sums = [...none, ...none];
      costs.add(speller);
      costs.moveTo(sums);
      expect(sums).toEqual(speller.ascii ? [...none, ...stepsOf(speller)] : [...stepsOf(speller), ...none]);
    }),
  );
});
