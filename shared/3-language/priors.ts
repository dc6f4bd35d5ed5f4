// What is believed before a byte is read: how common each encoding is, and which languages are written in it.
import { DECLARED } from './weights';

export interface Prior {
  encoding: string;
  /** Bits against it. Each one halves the odds. */
  rarity: number;
  languages: readonly string[];
}

const WESTERN = 'en af br ca da de es et eu fi fr ga gd gl id is it nb nl pt pt_BR sq sv';
const CENTRAL = 'cs hr hu pl ro sk sl sq';
const CYRILLIC = 'ru uk be bg mk sr mn';

const ASCII_BASED: Record<string, Record<string, number>> = {
  [WESTERN]: { 'windows-1252': 0, 'iso-8859-1': 3, 'iso-8859-15': 4, macintosh: 4, 'hp-roman8': 12 },
  [`${WESTERN} drawing`]: { ibm850: 4, ibm437: 4.25, ibm858: 9 },
  'pt pt_BR': { ibm860: 9 },
  fr: { ibm863: 11 },
  'da nb': { ibm865: 8, 'iso-8859-10': 13 },
  is: { ibm861: 10, 'x-mac-icelandic': 10 },
  'cy ga gd br': { 'iso-8859-14': 9 },
  'eo mt': { 'iso-8859-3': 5 },
  [CENTRAL]: { 'windows-1250': 2, 'iso-8859-2': 3, ibm852: 5, 'x-mac-ce': 9, 'iso-8859-16': 10 },
  'hr sl': { 'x-mac-croatian': 14 },
  ro: { 'x-mac-romanian': 14 },
  'lt lv et': { 'windows-1257': 3, 'iso-8859-13': 6, 'iso-8859-4': 8, ibm775: 8 },
  'tr az': { 'windows-1254': 2, 'iso-8859-9': 4, ibm857: 5, 'x-mac-turkish': 10 },
  vi: { 'windows-1258': 4, viscii: 11, tcvn: 11 },
  [CYRILLIC]: { 'windows-1251': 1, 'iso-8859-5': 5, 'x-mac-cyrillic': 6, ibm855: 9 },
  'ru bg drawing': { 'koi8-r': 4, ibm866: 4.5, mik: 12 },
  'uk be': { 'koi8-u': 4.5, 'koi8-ru': 11, ibm1125: 10 },
  'kk mn tg': { 'kz-1048': 7, ptcp154: 8, 'koi8-t': 9 },
  el: { 'windows-1253': 3, 'iso-8859-7': 4, ibm737: 7, ibm869: 10, 'x-mac-greek': 10 },
  he: { 'windows-1255': 3, 'iso-8859-8': 5, ibm862: 7, ibm856: 11 },
  'ar fa ur': { 'windows-1256': 3, 'iso-8859-6': 6, ibm720: 8, ibm864: 12, ibm1006: 13 },
  th: { 'windows-874': 3, 'tis-620': 5 },
  hy: { 'armscii-8': 10 },
  ka: { 'georgian-ps': 10, 'georgian-academy': 11 },
  ja: { shift_jis: 2, 'euc-jp': 4 },
  zh_CN: { gbk: 1 },
  zh_TW: { big5: 3 },
  ko: { 'euc-kr': 3, johab: 12 },
};

const EBCDIC: Record<string, Record<string, number>> = {
  [WESTERN]: { ibm037: 0, ibm500: 2, ibm1047: 2.5, ibm1140: 3, ibm1148: 5 },
  de: { ibm273: 3, ibm1141: 5 },
  'da nb': { ibm277: 5, ibm1142: 7 },
  'fi sv': { ibm278: 5, ibm1143: 7 },
  it: { ibm280: 5, ibm1144: 7 },
  'es ca': { ibm284: 5, ibm1145: 7 },
  en: { ibm285: 5, ibm1146: 7 },
  fr: { ibm297: 5, ibm1147: 7 },
  is: { ibm871: 7, ibm1149: 9 },
  tr: { ibm1026: 5 },
  el: { ibm875: 5 },
  he: { ibm424: 5 },
};

const UNLISTED_RARITY = 14;

function priorsOf(table: Record<string, Record<string, number>>): Prior[] {
  return Object.entries(table)
    .flatMap(([names, encodings]) => {
      // One list for all of them, as the model keeps its work by list.
      const languages = names.split(' ');
      return Object.entries(encodings).map(([encoding, rarity]) => ({ encoding, rarity, languages }));
    })
    .sort((a, b) => a.rarity - b.rarity);
}

/** Commonest first. */
export const LEGACY_PRIORS = priorsOf(ASCII_BASED);
export const EBCDIC_PRIORS = priorsOf(EBCDIC);

/** The sets of Windows, and the best known of DOS, the Mac and Unix. */
export function isCommon({ rarity }: Prior): boolean {
  return rarity <= 5;
}

export function declaredBits(encoding: string): number {
  return encoding === 'iso-8859-1' || encoding === 'windows-1252' ? DECLARED.byHabit : DECLARED.meant;
}

/** Moves the odds towards an encoding that the file declares. */
export function favouring(priors: readonly Prior[], prior: Prior, bits: number): Prior[] {
  const others = priors.filter(({ encoding }) => encoding !== prior.encoding);
  return [{ ...prior, rarity: prior.rarity - bits }, ...others].sort((a, b) => a.rarity - b.rarity);
}

const BY_ENCODING = new Map(LEGACY_PRIORS.map((prior) => [prior.encoding, prior]));

export function priorOf(encoding: string): Prior {
  return BY_ENCODING.get(encoding) ?? { encoding, rarity: UNLISTED_RARITY, languages: [] };
}
