// The conclusion on a file that holds more than one legacy set.
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { fitCost } from '../../3-language/fit';
import { LIKELY_LEAD, NEW_SET, SWITCH } from '../../3-language/weights';
import { type MixedSet, readingOf } from '../../5-recipe/recipe';
import { mixedCodec } from '../../6-pipeline/mixed/mixed-codec';
import { type Conclusion, certaintyOf, leadOf, only } from './conclusion';
import type { Evidence } from './evidence';
import type { Ranked } from './ranking';
import type { Part } from './segmentation';

const UTF_8: MixedSet = { encoding: 'utf-8' };

/** Legacy text is valid UTF-8 by chance here and there, so UTF-8 has to earn its place as any set does. */
function holdsUtf8({ excerpts }: Evidence, sets: readonly MixedSet[]): boolean {
  const codecs = [mixedCodec(sets), mixedCodec([UTF_8, ...sets])];
  let gain = 0;
  for (const { bytes } of excerpts) {
    const [without, withUtf8] = codecs.map((codec) => decodeAll(codec, bytes));
    if (without !== withUtf8) gain += Math.max(0, fitCost(without) - fitCost(withUtf8) - SWITCH);
    if (gain > SWITCH) return true;
  }
  return false;
}

/** `whole` ranks the encodings for the file as if it had only one. */
export function severalSets(parts: readonly Part[], whole: Ranked[], evidence: Evidence, bom: boolean): Conclusion {
  const legacy = parts.map(({ encoding, languages, fee }) => ({ encoding, languages, fee }));
  const withUtf8 = bom || holdsUtf8(evidence, legacy);
  const sets = withUtf8 ? [UTF_8, ...legacy] : legacy;
  const mixed = { ...readingOf(sets[0].encoding), mixedWith: sets };
  const [main, ...others] = parts;
  const titles = sets.map(({ encoding }) => encodingTitle(encoding));
  if (!withUtf8 && others.every(({ gain }) => gain < NEW_SET.sure)) {
    return {
      reading: readingOf(main.encoding),
      rescue: mixed,
      // Encodings that agree on the main part need not agree on the rest.
      ranked: whole[0].encoding === main.encoding ? whole : main.ranked.map((one) => ({ ...one, sameText: [] })),
      certainty: certaintyOf(Math.min(leadOf(main.ranked), LIKELY_LEAD)),
      reason: `it reads best this way, but for a few words that look like ${titles.slice(1).join(' and ')}`,
      content: 'text',
    };
  }
  // The sets that are in the file come before the rivals of any of them.
  const ranked = sets.map(({ encoding }, index) => only(encoding, index));
  const rivals = parts.flatMap(({ ranked: [best, next] }) =>
    next && !sets.some(({ encoding }) => encoding === next.encoding)
      ? [only(next.encoding, sets.length + next.cost - best.cost)]
      : [],
  );
  rivals.sort((a, b) => a.cost - b.cost);
  return {
    reading: mixed,
    ranked: [...ranked, ...rivals.slice(0, 1)],
    certainty: 'likely',
    reason: `its lines or fields are in ${titles.slice(0, -1).join(', ')} and ${titles.at(-1)}`,
    content: 'text',
  };
}
