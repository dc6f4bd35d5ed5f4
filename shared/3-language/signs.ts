import { proseOf } from './not-prose';
import { textCost } from './plausibility';
import { SIGNS_BY_BITS } from './signs.generated';
import { LONE_SIGN } from './weights';

/** Between spaces, as in `a ≤ b`, or touching a digit or punctuation, as in `20°`. */
export type Stance = 'spaced' | 'tight';

const ALONE = /(?<![A-Za-z]|[^\0-\x7f])[\xa1-\u25ff\uff61-\uff9f](?![A-Za-z]|[^\0-\x7f])/g;
/** But for those that DOS programs print alone, as walls and bullets. */
const PIECE_OF_FRAME = /(?![║█■])[\u2500-\u25a0]/;
const HALF_WIDTH_KANA = /[\uff61-\uff9f]/;
/** More pieces than this are the parts of a frame, as a program lists them. */
const ODD_PIECES = 2;

const rarities = new Map<string, number | undefined>();
const corrections = new Map<string, number>();

export function loneCharactersIn(text: string): { sign: string; stance: Stance }[] {
  return Array.from(text.matchAll(ALONE), ({ 0: sign, index }) => ({
    sign,
    stance: text[index - 1] > ' ' || text[index + 1] > ' ' ? 'tight' : 'spaced',
  }));
}

function listedRarity(sign: string, stance: Stance): number | undefined {
  if (!rarities.has(stance + sign)) {
    const [bits] = Object.entries(SIGNS_BY_BITS[stance]).find(([, signs]) => signs.includes(sign)) ?? [];
    rarities.set(stance + sign, bits === undefined ? undefined : Number(bits));
  }
  return rarities.get(stance + sign);
}

/** Bits against it among the characters that stand so. */
export function rarityAlone(sign: string, stance: Stance): number {
  return listedRarity(sign, stance) ?? LONE_SIGN.unseen;
}

/** Prose has few signs, so the model overrates most of them. It underrates a lone kana or piece of a frame. */
function correctionFor(sign: string, stance: Stance): number {
  // Between two words this is nearly always the `à` of DOS, and the model knows that.
  if (sign === '…' && stance === 'spaced') return 0;
  const { prose, bits } = proseOf(sign);
  const change = LONE_SIGN.each + rarityAlone(sign, stance) - bits - textCost(prose);
  if (PIECE_OF_FRAME.test(sign) || HALF_WIDTH_KANA.test(sign)) return change;
  return listedRarity(sign, stance) === undefined ? 0 : Math.min(0, change);
}

/** Bits to add to the model's cost of a text for its lone characters. */
export function loneSignCost(text: string): number {
  let bits = 0;
  const all = loneCharactersIn(text);
  const others = all.filter(({ sign }) => !PIECE_OF_FRAME.test(sign));
  for (const { sign, stance } of all.length - others.length > ODD_PIECES ? others : all) {
    const correction = corrections.get(stance + sign) ?? correctionFor(sign, stance);
    corrections.set(stance + sign, correction);
    bits += correction;
  }
  return bits;
}
