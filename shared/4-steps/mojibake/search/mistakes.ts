import { once } from '../../../1-text/once';
import type { Damage } from '../chain/damage';
import type { Hop } from '../chain/schema';
import { SHIFTED_RUN } from '../undo/stripped-escapes';
import { showsItself } from '../undo/undo-chain';

/** A mistake that the search tries without being told to. */
export interface Mistake {
  hop: Hop;
  /** How unlikely it is, in bits: the gain that one line must show to prove it alone. */
  rarity: number;
  /** A character that a line must have for the mistake to be worth its tables. */
  needs: RegExp;
  /** How odd a line must be for the same. */
  oddness: number;
  /** Its tables take long to make. */
  doubleByte: boolean;
}

type Rarities = Readonly<Record<string, number>>;

const LATIN = /[\x80-\u017f\u0393-\u03c6\u2013-\u25a0]/;
const CYRILLIC = /[\u0400-\u0491\u2500-\u25a0]/;
const CJK = /[\u3041-\u9fff\uac00-\ud7a3\ue000-\ufaff\uff61-\uff9f]/;
const READ_AS_NEEDS: Readonly<Record<string, RegExp>> = {
  'windows-1251': CYRILLIC,
  'koi8-r': CYRILLIC,
  'koi8-u': CYRILLIC,
  ibm866: CYRILLIC,
  'iso-8859-5': CYRILLIC,
  'x-mac-cyrillic': CYRILLIC,
  'windows-1253': /[\u0386-\u03ce]/,
  'iso-8859-7': /[\u0386-\u03ce]/,
  'windows-1255': /[\u05b0-\u05f4]/,
  'windows-1256': /[\u0621-\u06d2]|[àâçèéêëîï][^\0-\x7f]/,
  'windows-874': /[\u0e01-\u0e5b]/,
  gbk: CJK,
  shift_jis: CJK,
  big5: CJK,
  'euc-kr': CJK,
  'euc-jp': CJK,
  'utf-16le': /[\u2080-\uffff]{3}/,
  'utf-16be': /[\u2080-\uffff]{3}/,
};

const UTF8_READ_AS: Rarities = {
  'windows-1252': 6,
  'iso-8859-1': 6.5,
  'windows-1251': 12,
  'windows-1250': 12,
  macintosh: 12,
  ibm437: 12,
  ibm850: 12.5,
  ibm866: 14,
  'koi8-r': 14,
  'iso-8859-2': 14,
  'iso-8859-15': 14,
  'windows-1254': 14,
  'windows-1257': 15,
  'windows-1253': 15,
  'windows-1256': 15,
  'windows-1255': 15,
  'windows-874': 15,
  ibm852: 16,
  'koi8-u': 16,
  'iso-8859-9': 17,
  'windows-1258': 17,
  'iso-8859-7': 17,
  'iso-8859-5': 17,
  'iso-8859-13': 18,
  'x-mac-cyrillic': 18,
  gbk: 14,
  shift_jis: 14,
  big5: 17,
  'euc-kr': 17,
  'euc-jp': 18,
  'utf-16le': 24,
  'utf-16be': 28,
};

/** The rarity of a mistake between legacy encodings is that of its writer plus that of its reader. */
const CYRILLIC_WRITERS: Rarities = {
  'windows-1251': 16,
  'koi8-r': 18,
  ibm866: 18,
  'koi8-u': 19,
  'iso-8859-5': 20,
  'x-mac-cyrillic': 22,
};
const CJK_WRITERS: Rarities = { gbk: 17, shift_jis: 17, big5: 18, 'euc-kr': 18, 'euc-jp': 18 };
const OTHER_WRITERS: Rarities = {
  'windows-1250': 12,
  'iso-8859-2': 13,
  'windows-1254': 12,
  'windows-1257': 13,
  'windows-1253': 17,
  'iso-8859-7': 19,
  'windows-1255': 17,
  'windows-1256': 17,
  'iso-8859-6': 20,
  'windows-874': 17,
  'windows-1252': 13,
  'iso-8859-15': 22,
  'iso-8859-13': 21,
  'iso-8859-4': 23,
  'iso-8859-3': 24,
  ibm850: 19,
  ibm437: 20,
  ibm852: 20,
  ibm857: 21,
  ibm737: 23,
  ibm775: 23,
  ibm862: 23,
  macintosh: 20,
  tcvn: 20,
};
const WESTERN_READERS: Rarities = { 'windows-1252': 0, 'iso-8859-1': 0.5, ibm437: 3, ibm850: 3, macintosh: 5 };
const CYRILLIC_READERS: Rarities = { 'windows-1251': 0, 'koi8-r': 2, ibm866: 2, 'iso-8859-5': 5, 'x-mac-cyrillic': 5 };
const CJK_READERS: Rarities = { gbk: 6, big5: 7, shift_jis: 7, 'euc-kr': 8, 'euc-jp': 8 };
const CENTRAL_EUROPEAN: Rarities = { 'windows-1250': 10, 'iso-8859-2': 10, ibm852: 12 };

function mistake(writtenAs: string, readAs: string, rarity: number): Mistake {
  const needs = READ_AS_NEEDS[readAs] ?? LATIN;
  const oddness = writtenAs in CJK_WRITERS && needs === LATIN ? 3 : 0;
  return {
    hop: { writtenAs, readAs },
    rarity,
    needs,
    oddness,
    doubleByte: writtenAs in CJK_WRITERS || readAs in CJK_READERS,
  };
}

function pairings(writers: Rarities, readers: Rarities): Mistake[] {
  return Object.entries(writers).flatMap(([writtenAs, writerRarity]) =>
    Object.entries(readers)
      .filter(([readAs]) => readAs !== writtenAs)
      .map(([readAs, readerRarity]) => mistake(writtenAs, readAs, writerRarity + readerRarity)),
  );
}

function damaged(writtenAs: string, readAs: string, damage: Damage, rarity: number, needs: RegExp): Mistake {
  return { hop: { writtenAs, readAs, damage }, rarity, needs, oddness: 0, doubleByte: false };
}

/** Each is worth trying only where its damage has left a trace. */
function furtherDamage(): Mistake[] {
  const western = (damage: Damage, rarity: number, needs: RegExp): Mistake =>
    damaged('utf-8', 'windows-1252', damage, rarity, needs);
  const bareLead = /Ã[a-z]|[a-z][ÃÄÅ](?![^\0-\x7f])|[ÐÑ]{2}|[ã-é][¡-¿][ã-é]/;
  return [
    western('controls-stripped', 12, new RegExp(`â€(?![^\\0-\\x7f])|${bareLead.source}`)),
    western('normalised', 14, /[Â-Ñâ-íð][^\0-\x7f]?(?:TM|\d|\.\.\.| \p{M}|μ)|(?:[Â-Ñ]|[â-íð][^\0-\x7f])[ao]/u),
    western(
      'quotes-straightened',
      12,
      /Ã["']|[Ä-Ñ]["'-][^\0-`]|[â-í][\x80-\xbf\u0152-\u2122]["'-]|[â-í]["',-][\x80-\xbf\u0152-\u2122]/,
    ),
    western('lowercased', 15, /[â-åîïðñ×ø][\x80-\xbfœšžƒˆ˜\u2013-\u2122]/),
    western('saved-as-mac', 14, /(?:Ì|(?<![a-z])å)[\xa0-\xff]|‰[Ûã]/),
    western('accents-stripped', 18, /A[¡-¿\u2013-\u2122]|a€/),
    damaged('utf-8', 'iso-8859-1', 'controls-stripped', 18, bareLead),
    damaged('iso-2022-jp', 'us-ascii', 'escapes-stripped', 20, SHIFTED_RUN),
    // A final letter that opens a word.
    damaged('utf-8', 'utf-8', 'visual-order', 20, /(?<![א-ת\u0591-\u05c7])[ךםןףץ][א-ת]/),
  ];
}

function listMistakes(): Mistake[] {
  const utf16 = pairings({ 'utf-16le': 18, 'utf-16be': 20 }, { 'windows-1252': 0, 'windows-1251': 4, ibm437: 5 });
  const halfOfUtf16 = /[\0-\x06\x0e]|^(?:ÿþ|þÿ)/;
  return [
    ...pairings({ 'utf-8': 0 }, UTF8_READ_AS),
    ...pairings({ ...CYRILLIC_WRITERS, ...CJK_WRITERS, ...OTHER_WRITERS }, WESTERN_READERS),
    ...pairings(CYRILLIC_WRITERS, CYRILLIC_READERS),
    ...pairings(CJK_WRITERS, CJK_READERS),
    ...pairings(CENTRAL_EUROPEAN, CENTRAL_EUROPEAN),
    ...pairings(
      { 'windows-1252': 20 },
      { 'windows-1251': 0, 'windows-1250': 2, 'windows-1253': 4, 'utf-16le': 6, 'utf-16be': 10 },
    ),
    ...pairings({ 'windows-1251': 20 }, { 'windows-1250': 0, 'windows-1257': 2, 'utf-16le': 10 }),
    ...pairings({ 'windows-1254': 12 }, { 'windows-1250': 8 }),
    ...furtherDamage(),
    ...utf16.map((entry) => ({ ...entry, needs: halfOfUtf16 })),
  ].sort((a, b) => a.rarity - b.rarity);
}

/** The commonest first. */
export const knownMistakes: () => readonly Mistake[] = once(listMistakes);

/** Those in which UTF-8 was read as bytes, which show themselves by being valid. */
export const utf8Mistakes: () => readonly Mistake[] = once(() => knownMistakes().filter(({ hop }) => showsItself(hop)));

export function sameHop(a: Hop, b: Hop): boolean {
  return a.writtenAs === b.writtenAs && a.readAs === b.readAs && a.damage === b.damage;
}

/** Of a list of mistakes: its distinct needs, and those mistakes that each set of them, a bit for each, allows. */
const needsByList = new WeakMap<readonly Mistake[], { needs: RegExp[]; allowed: Map<number, Mistake[]> }>();

/** The mistakes that can have produced a line that is this odd. */
export function mistakesFor(line: string, oddness: number, from: readonly Mistake[]): Mistake[] {
  const known = needsByList.get(from) ?? { needs: [...new Set(from.map(({ needs }) => needs))], allowed: new Map() };
  needsByList.set(from, known);
  const met = known.needs.reduce((bits, needs, index) => (needs.test(line) ? bits + 2 ** index : bits), 0);
  const isMet = ({ needs }: Mistake): boolean => Math.floor(met / 2 ** known.needs.indexOf(needs)) % 2 === 1;
  const allowed: Mistake[] = known.allowed.get(met) ?? from.filter(isMet);
  known.allowed.set(met, allowed);
  return allowed.filter((mistake) => oddness >= mistake.oddness);
}
