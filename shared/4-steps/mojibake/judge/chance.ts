// Words that read better repaired, and still prove no mistake.
import { LOOK_ALIKES } from '../../../3-language/look-alikes';
import { characterCost } from '../../../3-language/plausibility';
import type { Hop } from '../chain/schema';
import { ODD, oddness } from '../gate/oddness';
import { isPlainUtf8, showsItself } from '../undo/undo-chain';
import type { Place } from './places';

export const beyondAscii = (text: string): string[] => text.match(/[^\0-\x7f]/gu) ?? [];

/** Two letters that any language might have side by side, as in `ТО`, are one character of UTF-8 by chance. */
function isChanceSequence({ word, reading }: Place): boolean {
  return Array.from(reading).length === 1 && /^\p{L}+$/u.test(word) && oddness(word) === 0;
}

/** A Latin word that was typed with Cyrillic letters of the same look. */
const WITH_LOOK_ALIKES = new RegExp(`^(?=.*[A-Za-z])[A-Za-z${LOOK_ALIKES.cyrillic}]+$`);
/** A name that is stressed on its last vowel, as Italian ones are. */
const STRESSED_NAME = /^[A-Z][a-z]+[àèìòù]$/;

/** In bits: no language of the model has a letter this dear. */
const UNHEARD_OF = 19;

/** Most of what it writes is letters that nobody uses or, between legacy sets, signs that make no frame. */
export function isGibberish({ pieces }: Place, hops: readonly Hop[]): boolean {
  if (isPlainUtf8(hops)) return false;
  const written = pieces.flatMap(({ text }) => beyondAscii(text));
  const mayBeSigns = written.length < 4 || hops.some(showsItself);
  const isStray = (character: string): boolean =>
    /\p{L}/u.test(character)
      ? character < '\u2e80' && characterCost(character.charCodeAt(0)) > UNHEARD_OF
      : !mayBeSigns && !/[\p{M}─-╬\u3000-\uffff]/u.test(character);
  return 2 * written.filter(isStray).length > written.length;
}

/** Whether sound text gives such a word by chance, so that it is no witness and no ground for doubt. */
export function isChanceFit(place: Place, hops: readonly Hop[]): boolean {
  return isPlainUtf8(hops)
    ? isChanceSequence(place)
    : WITH_LOOK_ALIKES.test(place.word) || STRESSED_NAME.test(place.word);
}

/** Text about the damage has each garbled form beside its repair: a table of replacements, or of spellings to accept. */
export function isQuoted(
  { word, reading }: Place,
  hops: readonly Hop[],
  lines: readonly string[],
  index: number,
): boolean {
  // A whole word of UTF-8 or of another script is garbled beyond doubt, wherever its twin stands.
  if (isPlainUtf8(hops)) return Array.from(reading).length === 1 && standsAlone(reading, lines[index]);
  const near = lines.slice(Math.max(0, index - 1), index + 2).join('\n');
  return /[A-Za-z]/.test(word) && oddness(word) < ODD && standsAlone(reading, near);
}

function standsAlone(word: string, text: string): boolean {
  return text.split(/[\0-@[-`{-\x7f]/).includes(word);
}
