// ISO 6937, VNI and the GSM alphabet.

import { isInvalidMarker } from '../../1-text/invalid-bytes';
import type { ListedCode } from '../base/codec';
import type { Implementation } from '../base/scanner';
import { ownCodes, rowOfCodes, shortCodeSet } from './short-codes';
import { singleByteTable } from './single-byte';

/** By the byte before the letter: the accent, the accent as a sign of its own, and the capitals that may have it. */
const ISO_6937_ACCENTS: [byte: string, mark: string, sign: string, letters: string][] = [
  ['\xc1', '\u0300', '', 'AEIOU'],
  ['\xc2', '\u0301', '´', 'ACEILNORSUYZ'],
  ['\xc3', '\u0302', '', 'ACEGHIJOSUWY'],
  ['\xc4', '\u0303', '', 'AINOU'],
  ['\xc5', '\u0304', '¯', 'AEIOU'],
  ['\xc6', '\u0306', '˘', 'AGU'],
  ['\xc7', '\u0307', '˙', 'CEGIZ'],
  ['\xc8', '\u0308', '¨', 'AEIOUY'],
  ['\xca', '\u030a', '˚', 'AU'],
  ['\xcb', '\u0327', '¸', 'CGKLNRST'],
  ['\xcd', '\u030b', '˝', 'OU'],
  ['\xce', '\u0328', '˛', 'AEIU'],
  ['\xcf', '\u030c', 'ˇ', 'CDELNRSTZ'],
];

function iso6937(): ListedCode[] {
  const accented = ISO_6937_ACCENTS.flatMap(([byte, mark, sign, capitals]) => [
    { text: sign, bytes: `${byte} ` },
    ...[...capitals, ...capitals.toLowerCase()].map((letter) => ({
      text: (letter + mark).normalize('NFC'),
      bytes: byte + letter,
    })),
  ]);
  return [
    ...ownCodes(0xa1),
    ...rowOfCodes(0xa1, '¡¢£ ¥ §¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿'),
    ...rowOfCodes(0xd0, '—¹®©™♪¬¦    ⅛⅜⅝⅞\u2126ÆÐªĦ ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ\xad'),
    ...accented.filter(({ text }) => text.length === 1),
    // The cedilla of a small g stands above it, so older editions spell it with the acute.
    { text: 'ģ', bytes: '\xc2g' },
  ];
}

/** None, acute, grave, hook, tilde and dot below. */
const TONES = ['', '\u0301', '\u0300', '\u0309', '\u0303', '\u0323'];
/** Small vowels, their bytes, and the byte after them for each tone; a space where there is no such code. */
const VNI_VOWELS: [vowels: string, bytes: string, marks: string][] = [
  ['aeouơư', 'aeouôö', ' ùøûõï'],
  ['y', 'y', ' ùøûõ '],
  ['âêô', 'aeo', 'âáàåãä'],
  ['ă', 'a', 'êéèúüë'],
];
const VNI_LETTERS = { letters: 'ơưđíìỉĩịỵ', bytes: 'ôöñíìæóòî' };

function vni(): ListedCode[] {
  const small = [
    ...[...VNI_LETTERS.letters].map((text, index) => ({ text, bytes: VNI_LETTERS.bytes[index] })),
    ...VNI_VOWELS.flatMap(([vowels, bytes, marks]) =>
      [...vowels].flatMap((vowel, index) =>
        TONES.map((tone, at) => ({ text: (vowel + tone).normalize('NFC'), bytes: bytes[index] + marks[at] })),
      ),
    ).filter(({ bytes }) => !bytes.endsWith(' ')),
  ];
  const capitals = (spell: (bytes: string) => string): ListedCode[] =>
    small.map(({ text, bytes }) => ({ text: text.toUpperCase(), bytes: spell(bytes) }));
  // The fonts keep the punctuation of Windows-1252.
  const signs = [...singleByteTable('windows-1252').subarray(0, 0xc0)].flatMap((unit, byte) =>
    isInvalidMarker(unit) ? [] : [{ text: String.fromCharCode(unit), bytes: String.fromCharCode(byte) }],
  );
  return [
    ...signs,
    ...small,
    ...capitals((bytes) => bytes.toUpperCase()),
    // Typists often let go of Shift before the mark.
    ...capitals((bytes) => bytes[0].toUpperCase() + bytes.slice(1)).filter(({ bytes }) => bytes.length === 2),
  ];
}

const GSM_EXTENSION = { characters: '\f^{}\\[~]|€', bytes: '\x0a\x14\x28\x29\x2f\x3c\x3d\x3e\x40\x65' };

/** One character to a byte; an SMS as sent packs them into seven bits. */
function gsm0338(): ListedCode[] {
  return [
    ...rowOfCodes(0x00, '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ'),
    { text: ' ', bytes: ' ' },
    ...rowOfCodes(
      0x21,
      '!"#¤%&\'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà',
    ),
    ...[...GSM_EXTENSION.characters].map((text, index) => ({ text, bytes: `\x1b${GSM_EXTENSION.bytes[index]}` })),
  ];
}

export const SHORT_CODE_SETS: Record<string, Implementation> = {
  'iso-6937': shortCodeSet(iso6937, { Đ: 'Ð', '\u03a9': '\u2126' }),
  vni: shortCodeSet(vni),
  gsm0338: shortCodeSet(gsm0338),
};
