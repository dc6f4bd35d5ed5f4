// From the order of the pieces on paper to the order of Unicode, one syllable at a time.
import { REPH } from './font';

const VIRAMA = '्';
const NUKTA = '़';
const STEM = 'ा';
const SHORT_I = 'ि';

const isConsonant = (part: string): boolean => part[0] >= 'क' && part[0] <= 'ह';
const isVowel = (part: string): boolean => part >= 'अ' && part <= 'औ';
/** ्र and ्य, drawn under or after their consonant. */
const isSubjoined = (part: string): boolean => part.length === 2 && part[0] === VIRAMA;

/** Signs that Unicode holds as one, which the fonts draw in two strokes. */
const TWO_STROKES = ['ॅंँ', 'ाेो', 'ाैौ', 'ाॅॉ'];
const VOWEL_WITH_SIGN = ['अाआ', 'अोओ', 'अौऔ', 'अॉऑ', 'एेऐ', 'एॅऍ', `इ${REPH}ई`];
/** In the order in which Unicode wants them. */
const SIGNS = 'ािीुूृेैोौॅॉँंः॰';

/** A glyph's text as the parts that a syllable is made of. Stacked consonants are one part. */
export function partsOf(glyph: string): string[] {
  return glyph.normalize('NFD').match(/[क-ह]़?(?:्[क-ह])*|्[रय]|./gu) ?? [];
}

export class Syllable {
  private letters = '';
  /** The last consonant lacks its stem. */
  private half = false;
  private signs: string[] = [];
  /** A sign has ended the consonants. */
  private closed = false;

  /** Takes the part if it belongs here. An empty syllable takes only what can open one. */
  take(part: string): boolean {
    if (isConsonant(part)) return this.takeConsonant(part);
    if (this.letters === '') return this.takeOpening(part);
    const onConsonant = isConsonant(this.letters);
    if (onConsonant && (part === NUKTA || isSubjoined(part))) {
      // A dot under the letter can be typed after the stroke under it.
      this.letters = part === NUKTA ? this.letters.replace(/(्र)?$/u, `${NUKTA}$1`) : this.letters + part;
    } else if (onConsonant && part === VIRAMA && !this.half && !this.closed) this.half = true;
    else if (part === STEM && this.half) this.half = false;
    else if (part === REPH || (part !== SHORT_I && SIGNS.includes(part))) {
      // A stroke typed twice is drawn in the same place.
      if (part === STEM || !this.signs.includes(part)) this.signs.push(part);
      this.closed ||= part !== REPH;
    } else return false;
    return true;
  }

  private takeConsonant(part: string): boolean {
    if (this.letters !== '' && (!this.half || this.closed)) return false;
    this.letters += this.half ? VIRAMA + part : part;
    this.half = false;
    return true;
  }

  /** The short i stands before its consonants, and a reph or a dot on its hook comes with it. */
  private takeOpening(part: string): boolean {
    if (this.signs.length > 0 ? part === REPH || part === 'ं' : part === SHORT_I) this.signs.push(part);
    else if (this.signs.length === 0 && isVowel(part)) this.letters = part;
    else return false;
    return true;
  }

  toString(): string {
    let { letters, signs } = this;
    const without = (...used: string[]): string[] =>
      signs.filter((sign, index) => !used.includes(sign) || signs.indexOf(sign) < index);
    for (const [first, second, joined] of TWO_STROKES) {
      if (signs.includes(first) && signs.includes(second)) signs = [...without(first, second), joined];
    }
    for (const [vowel, sign, joined] of VOWEL_WITH_SIGN) {
      if (letters === vowel && signs.includes(sign)) [letters, signs] = [joined, without(sign)];
    }
    const after = signs.filter((sign) => sign !== REPH).sort((a, b) => SIGNS.indexOf(a) - SIGNS.indexOf(b));
    return `${signs.includes(REPH) ? 'र्' : ''}${letters}${this.half ? VIRAMA : ''}${after.join('')}`.normalize('NFC');
  }
}
