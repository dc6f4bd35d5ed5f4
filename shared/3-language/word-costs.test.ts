import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bucketOf, DIRECTORY_START, EDGE, extendHash, fingerprintOf, ORDER, STEPS_PER_BIT } from './format';
import { LANGUAGES, RARITY } from './languages.generated';
import { MODEL } from './model.generated';
import { MAIN_MODEL, textCost } from './plausibility';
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

function stepsOf(word, ascii) {
  const [symbols, length] = [word.split('').map((unit) => unit.charCodeAt(0)), word.length];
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
  const costs = new WordCosts(MAIN_MODEL);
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
    fc.property(fc.array(pieces, { minLength: 1 }), (parts) => {
      const word = parts.join('').slice(0, 120);
      const ascii = /^[\0-\x7f]+$/.test(word);
      const { steps } = costs.add(costs.none, word);
      const [wide, narrow] = [0, steps.length / 2].map((at) => [...steps.subarray(at, at + LANGUAGES.length)]);
      const [none, meant] = [LANGUAGES.map(() => 0), stepsOf(costs.spell(word)[0], ascii)];
      expect([wide, narrow]).toEqual(ascii ? [none, meant] : [meant, none]);
    }),
  );
});

test('spells in small letters, with one symbol for a number and no long repeat', () => {
  const words = new WordCosts(MAIN_MODEL).spell(`ÉTÉ, 2024… Jaaaa😀Ж ${'ab'.repeat(10_000)}`);
  expect(words.slice(0, 5)).toEqual([' été ', ' 0 ', ' jaa ', ' ж ', ` ${'ab'.repeat(60)} `]);
});

// Saved recipes give the same bytes only as long as these stay.
test.for([
  ['Où… est-ce? 12,50 €', 99.96],
  ['HTMLElement ÉCOLE Straße', 100.11],
  ['Ждём… 👍\u200d👍 ──── 𠀀𠀀\t\x01', 181.99],
])('%j costs %d bits', ([text, bits]) => {
  expect(textCost(text)).toBeCloseTo(bits, 6);
});
