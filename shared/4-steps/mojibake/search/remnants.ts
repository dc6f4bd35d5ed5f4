// The shapes of garbled text that has lost too much for any reading.
import { matchesIn } from '../../../1-text/matches';
import type { Hop } from '../chain/schema';
import { ODD } from '../gate/oddness';
import { illFormedness, knownCost, unknownCost } from '../judge/cost';
import { isList } from '../judge/habits';
import { isStripped, STRIPPED_LATIN } from '../judge/stripped';
import { byteTable } from '../undo/byte-table';
import { isWesternUtf8, showsItself } from '../undo/undo-chain';

type Span = { from: number; to: number };

/** Trail bytes in Windows-1252 that sound text does not put after a letter. */
const TRAIL = '[\\x80-\\x9f¢-©¬¯-±´¶¸¹¼-¾ƒˆ˜‚†‡‰€⁄]';
const OTHER_SCRIPT = '[\\u0370-\\u1dff\\u3040-\\ud7a3]';

interface Shape {
  /** Made by this mistake. */
  fits(hop: Hop): boolean;
  /** One broken character. */
  fragment: RegExp;
  /** One that sound text has now and then, so that it counts only in a file that has been through the mistake. */
  faint: RegExp;
}

const SHAPES: readonly Shape[] = [
  {
    fits: isWesternUtf8,
    fragment: new RegExp(`[Â-ô]["'ŒœŠšŽžŸ]?${TRAIL}|[aei]${TRAIL}[^\\0-\\x7f]`, 'g'),
    faint: new RegExp(
      `[Â-ï]${OTHER_SCRIPT}|${OTHER_SCRIPT}[Â-ï]|\\p{Ll}[Â-Å]|€[™œ˜¦¢]|â[A-Z]|[A-Z]â|(?<!\\p{L})[âã-åç](?!\\p{Ll})\\S`,
      'u',
    ),
  },
  {
    fits: (hop) => showsItself(hop) && byteTable(hop.readAs)?.doubleByte === true,
    fragment: /\?[\u3400-\ud7a3](?=\?)/g,
    faint: /\?[\u3400-\ud7a3]/,
  },
];

const ANY_TRAIL = '[\\x80-\\xbfŒœŠšŽžŸƒˆ˜–—‘-„†-•…‰‹›€™]';
/** The start of a character of UTF-8 as Windows-1252 shows it. A small letter alone ends too many sound words. */
const CUT_SHORT = `(?:[Â-ÅÎ-Ñ×-Ùâð]|[à-ð]${ANY_TRAIL}|ð${ANY_TRAIL}{2})`;
/** A folded line goes on after a space, and one in mail after its marks of quotation. */
const WRAPPED = new RegExp(`${CUT_SHORT}\\r?\\n[ \\t>]*${ANY_TRAIL}`);

/** Whether a line ends inside a garbled character whose rest starts the next. */
export function isWrapped(text: string): boolean {
  return WRAPPED.test(text);
}

/** So many fragments in a line need no other evidence. */
const SEVERAL = 3;
/** A word that is this ill-formed, and that no language accounts for, is garbled whatever its shape. */
const BEYOND_SPELLING = 4 * ODD;
const WORD = /[^\s\0-!#-&(-/:->@[-`{-\x7f─-╿]+/g;
const MANY_LETTERS = /(?:\p{L}\P{L}{0,3}){4}/u;

/** As in `Genиve`. A Cyrillic letter that looks like a Latin one is a slip of the keyboard instead. */
const STRAY_CYRILLIC = /^[A-Za-z][a-z]+[бгджзийлнпфцчшщъыьэюя][a-z]+$/;

function isBeyondSpelling(word: string): boolean {
  if (STRAY_CYRILLIC.test(word) || STRIPPED_LATIN.test(word) || isStripped(word)) return true;
  const faults = illFormedness(word);
  if (faults < Math.max(BEYOND_SPELLING, (word.length * ODD) / 3)) return false;
  if (!MANY_LETTERS.test(word) || isList(word)) return false;
  return faults > 3 * BEYOND_SPELLING || knownCost(word) > unknownCost(word) - faults;
}

export function hasSeveralFragments(line: string): boolean {
  return SHAPES.some(({ fragment }) => (line.match(fragment)?.length ?? 0) >= SEVERAL);
}

/** The words of a line that hold broken characters. `known` are the mistakes that the file has been through. */
export function remnantsIn(line: string, known: readonly Hop[]): Span[] {
  const signs = SHAPES.flatMap(({ fits, fragment, faint }) => {
    if (known.some(fits)) return [fragment, faint];
    return (line.match(fragment)?.length ?? 0) >= SEVERAL ? [fragment] : [];
  });
  return matchesIn(line, WORD)
    .filter(({ 0: word }) => /[^\0-\x7f]/.test(word))
    .filter(({ 0: word }) => signs.some((sign) => word.search(sign) >= 0) || isBeyondSpelling(word))
    .map(({ 0: word, index }) => ({ from: index, to: index + word.length }));
}
