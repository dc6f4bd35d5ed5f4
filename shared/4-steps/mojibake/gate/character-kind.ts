import { characterCost } from '../../../3-language/plausibility';

/** The kinds of character that the gate tells apart. 0 is left for "not looked up yet". */
export const KIND = {
  lineEnd: 1,
  /** Spaces, digits and the punctuation of ASCII. */
  plain: 2,
  asciiLower: 3,
  asciiUpper: 4,
  questionMark: 5,
  /** C1 controls, and the C0 controls that are high bytes of alphabets in UTF-16. */
  control: 6,
  westernLower: 7,
  westernUpper: 8,
  /** `Ã` and `Â`, which open the UTF-8 of every Western letter and sign. */
  utf8Lead: 9,
  latinLower: 10,
  latinUpper: 11,
  cyrillicLower: 12,
  cyrillicUpper: 13,
  greekLower: 14,
  greekUpper: 15,
  /** Hebrew, Arabic and Thai. */
  caseless: 16,
  punctuation: 17,
  symbol: 18,
  box: 19,
  /** Hangul syllables too. */
  ideograph: 20,
  rareIdeograph: 21,
  halfWidthKana: 22,
  other: 23,
  /** `¿` and `¡`, which belong before a word. */
  opener: 24,
  /** The capitals from `Ѐ` to `Џ`, most of which are trail bytes of UTF-8 in Windows-1251. */
  rareCyrillicUpper: 25,
  /** `â`, which opens the UTF-8 of punctuation, arrows and shapes. */
  signLead: 26,
} as const;

export type Kind = (typeof KIND)[keyof typeof KIND];

/** From `锟斤拷`, `嚙踝蕭` and `占쏙옙`, which is how U+FFFD looks in GBK, Big5 and EUC-KR. They count as controls. */
const SIGNS_OF_LOSS = '锟踝쏙';
const PUNCTUATION = '\xa0\xad«»·‘’“”„–—…•';
/** In bits. Dearer ideographs and syllables turn up in garbled text far more often than in real text. */
const RARE_CJK_COST = 19;

function asciiKind(unit: number): Kind {
  if (unit === 0x0a || unit === 0x0d) return KIND.lineEnd;
  if (unit === 0x3f) return KIND.questionMark;
  if (unit <= 0x06 || unit === 0x0e) return KIND.control;
  if (unit >= 0x61 && unit <= 0x7a) return KIND.asciiLower;
  return unit >= 0x41 && unit <= 0x5a ? KIND.asciiUpper : KIND.plain;
}

function byCase(character: string, lower: Kind, upper: Kind): Kind {
  if (character.toLowerCase() !== character) return upper;
  return character.toUpperCase() !== character ? lower : KIND.symbol;
}

function alphabetKind(unit: number, character: string): Kind {
  if ('ÃÂ'.includes(character)) return KIND.utf8Lead;
  if (character === 'â') return KIND.signLead;
  if ('µƒ'.includes(character)) return KIND.symbol;
  if (unit < 0x100 || 'ŒœŠšŽžŸ'.includes(character)) return byCase(character, KIND.westernLower, KIND.westernUpper);
  if (unit < 0x250) return byCase(character, KIND.latinLower, KIND.latinUpper);
  if (unit >= 0x2c6 && unit < 0x2de) return KIND.symbol;
  if (unit < 0x370) return KIND.other;
  if (unit < 0x400) return byCase(character, KIND.greekLower, KIND.greekUpper);
  if (unit < 0x410) return KIND.rareCyrillicUpper;
  return byCase(character, KIND.cyrillicLower, KIND.cyrillicUpper);
}

export function kindOf(unit: number): Kind {
  const character = String.fromCharCode(unit);
  const within = (first: number, last: number): boolean => unit >= first && unit <= last;
  if (unit < 0x80) return asciiKind(unit);
  if (unit < 0xa0 || SIGNS_OF_LOSS.includes(character)) return KIND.control;
  if ('¿¡'.includes(character)) return KIND.opener;
  if (PUNCTUATION.includes(character)) return KIND.punctuation;
  if (unit < 0x530) return alphabetKind(unit, character);
  if (within(0x590, 0x6ff) || within(0xe00, 0xe7f)) return KIND.caseless;
  if ('‚†‡‰‹›⁄ⁿ₧₪€№™⌐⌠⌡◊ﬁﬂ'.includes(character) || within(0x2200, 0x2265)) return KIND.symbol;
  if (within(0x2500, 0x25a0)) return KIND.box;
  if (within(0x3400, 0x9fff) || within(0xac00, 0xd7a3)) {
    return characterCost(unit) > RARE_CJK_COST ? KIND.rareIdeograph : KIND.ideograph;
  }
  if (within(0xe000, 0xfaff)) return KIND.rareIdeograph;
  return within(0xff61, 0xff9f) ? KIND.halfWidthKana : KIND.other;
}
