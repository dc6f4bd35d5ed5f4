// ANSEL as GEDCOM uses it, and the Latin sets of MARC-8. Accents come before their letter, any number of them.

import { once } from '../../1-text/once';
import type { EncodeHooks, ListedCode } from '../base/codec';
import { anchorAfter, type Implementation, type Scanner, type TextSink } from '../base/scanner';
import { bytesByText, encoderOfSpelling, ownCodes, rowOfCodes } from './short-codes';

const COMMON: ListedCode[] = [
  ...rowOfCodes(0x88, '\x98\x9c   \u200d\u200c'),
  ...rowOfCodes(0xa1, 'ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư  °ℓ℗©♯¿¡ß€'),
  ...rowOfCodes(
    0xe0,
    '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310',
  ),
  ...rowOfCodes(0xf0, '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23  \u0313'),
];
const GEDCOM_ONLY: ListedCode[] = [
  ...rowOfCodes(0xbe, '□■'),
  ...rowOfCodes(0xcd, 'eoß'),
  ...rowOfCodes(0xfc, '\u0338'),
];

/** MARC-8 shifts to these in place of ASCII, by ESC and one letter. */
const SMALL_SETS: Record<string, ListedCode[]> = {
  b: [...rowOfCodes(0x28, '₍₎ ₊ ₋'), ...rowOfCodes(0x30, '₀₁₂₃₄₅₆₇₈₉')],
  g: rowOfCodes(0x61, 'αβγ'),
  p: [...rowOfCodes(0x28, '⁽⁾ ⁺ ⁻'), ...rowOfCodes(0x30, '⁰¹²³⁴⁵⁶⁷⁸⁹')],
};

const ESCAPE = 0x1b;
const LONGEST_ESCAPE = 4;
const FIRST_MARK = 0xe0;
const MOST_MARKS = 8;
const NONE = -1;
/** A state is the letter of the set in the lower half, or 0 for ASCII, and this bit if the upper half is not ANSEL. */
const UPPER_FOREIGN = 0x100;
/** Cyrillic, Arabic, East Asian and the like: their bytes are invalid, so that they never pass for Latin letters. */
const LOWER_FOREIGN = 0xff;

/** A line, a field or a record. */
const endsField = (byte: number): boolean => byte === 0x0a || byte === 0x1d || byte === 0x1e;
const isControl = (unit: number): boolean => unit < 0x20 || (unit >= 0x7f && unit < 0xa0);

function tableOf(codes: ListedCode[]): Int32Array {
  const table = new Int32Array(256).fill(NONE);
  for (const { text, bytes } of codes) table[bytes.charCodeAt(0)] = text.charCodeAt(0);
  return table;
}

/** The state after the escape sequence that `text` starts with, and its length. */
function shiftOf(text: string, state: number): { state: number; length: number } | undefined {
  const [whole, letter, lower, upper] = /^.(?:([bgps])|(\$?[(,]|\$(?![)-]))[0-~]|(\$?[)-])!?[0-~])/s.exec(text) ?? [];
  if (!whole) return undefined;
  const { length } = whole;
  if (upper) return { length, state: /^.[)-]!?E/s.test(whole) ? state & ~UPPER_FOREIGN : state | UPPER_FOREIGN };
  const toAscii = letter === 's' || /^.[(,]B/s.test(whole);
  return { length, state: (state & UPPER_FOREIGN) | (toAscii ? 0 : lower ? LOWER_FOREIGN : letter.charCodeAt(0)) };
}

function scannerOf(codes: ListedCode[], shifts: boolean): Scanner {
  const table = tableOf(codes);
  const smallTables = new Map(Object.entries(SMALL_SETS).map(([letter, set]) => [letter.charCodeAt(0), tableOf(set)]));
  const unitOf = (byte: number, state: number): number => {
    if (byte > 0xa0) return state & UPPER_FOREIGN ? NONE : table[byte];
    const lower = state & ~UPPER_FOREIGN;
    return lower === 0 || byte <= 0x20 || byte >= 0x7f ? table[byte] : (smallTables.get(lower)?.[byte] ?? NONE);
  };
  const isMark = (byte: number, state: number): boolean => byte >= FIRST_MARK && unitOf(byte, state) !== NONE;

  /** These two return where they stopped, which is `at` if they must see more bytes. */
  const scanShift = (bytes: Uint8Array, at: number, final: boolean, sink: TextSink): number => {
    const head = bytes.subarray(at, at + LONGEST_ESCAPE + 1);
    const shift = shiftOf(String.fromCharCode(...head), sink.state);
    if (shift) sink.state = shift.state;
    else if (!final && head.length <= LONGEST_ESCAPE && !head.some(endsField)) return at;
    else sink.invalid(bytes, at, at + 1);
    return at + (shift?.length ?? 1);
  };
  const scanLetter = (bytes: Uint8Array, at: number, final: boolean, sink: TextSink): number => {
    let letter = at;
    while (letter < at + MOST_MARKS && isMark(bytes[letter], sink.state)) letter++;
    if (letter === bytes.length && !final) return at;
    const unit =
      letter === bytes.length || isMark(bytes[letter], sink.state) ? NONE : unitOf(bytes[letter], sink.state);
    if (unit === NONE || (letter > at && isControl(unit))) {
      sink.invalid(bytes, at, at + 1);
      return at + 1;
    }
    sink.unit(unit, at, letter + 1);
    for (let mark = at; mark < letter; mark++) sink.unit(table[bytes[mark]], at, letter + 1);
    if (endsField(unit)) sink.state = 0;
    return letter + 1;
  };

  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const next = (shifts && bytes[at] === ESCAPE ? scanShift : scanLetter)(bytes, at, final, sink);
        if (next === at) break;
        at = next;
      }
      return at;
    },
    anchor: (bytes) => anchorAfter(bytes, shifts ? endsField : (byte) => byte < FIRST_MARK),
  };
}

/** A letter that the set has, and marks: ớ is ơ and an acute. */
function decomposed(character: string, book: Map<string, string>): string | undefined {
  const [letter, ...marks] = character.normalize('NFD');
  const spellings = [
    letter + marks.join(''),
    ...marks.map((mark, index) => (letter + mark).normalize('NFC') + marks.filter((_, at) => at !== index).join('')),
  ];
  // Not a mark, nor a letter of a shifted set.
  const takesMarks = (bytes = ''): boolean => bytes.length === 1 && bytes.charCodeAt(0) < FIRST_MARK;
  const fits = (spelling: string): boolean =>
    takesMarks(book.get(spelling[0])) && [...spelling].every((part) => book.has(part));
  return marks.length === 0 ? undefined : spellings.find(fits);
}

function spell(book: Map<string, string>, text: string, hooks: EncodeHooks): string {
  let done = '';
  let marks = '';
  /** The last letter, which is written after its marks; empty if what came last can have none. */
  let letter = '';
  const isMark = (bytes: string): boolean => bytes.charCodeAt(0) >= FIRST_MARK;
  const put = (character: string): boolean => {
    const bytes = book.get(character);
    if (bytes === undefined) return false;
    if (isMark(bytes)) {
      if (letter === '' || marks.length === MOST_MARKS) return false;
      marks += bytes;
      return true;
    }
    const takesMarks = bytes.length === 1 && !isControl(character.charCodeAt(0));
    done += marks + letter + (takesMarks ? '' : bytes);
    [marks, letter] = ['', takesMarks ? bytes : ''];
    return true;
  };
  for (const { 0: character, index } of text.matchAll(/./gsu)) {
    if (put(character)) continue;
    const codePoint = character.codePointAt(0) as number;
    // The marks of a character that is left out must not go to the letter before it.
    if (!/\p{M}/u.test(character)) [done, marks, letter] = [done + marks + letter, '', ''];
    const variant = decomposed(character, book);
    if (variant) {
      hooks.variant(index, codePoint, variant);
      for (const part of variant) put(part);
    } else for (const part of hooks.unmappable(index, codePoint)) putStandIn(part);
  }
  return done + marks + letter;

  function putStandIn(character: string): void {
    if (!put(character) && ![...(decomposed(character, book) ?? character)].every(put)) {
      throw new Error('A stand-in holds a character that the encoding lacks.');
    }
  }
}

function anselSet(own: ListedCode[], shifts: boolean): Implementation {
  const codes = [...ownCodes(0x80).filter(({ bytes }) => !shifts || bytes !== '\x1b'), ...own, ...COMMON];
  const shifted = Object.entries(shifts ? SMALL_SETS : {}).flatMap(([letter, set]) =>
    set.map(({ text, bytes }) => ({ text, bytes: `\x1b${letter}${bytes}\x1bs` })),
  );
  const book = once(() => bytesByText([...codes, ...shifted]));
  return {
    scanner: () => scannerOf(codes, shifts),
    createEncoder: () => encoderOfSpelling((text, hooks) => spell(book(), text, hooks)),
    listCodes: () => [...codes, ...shifted],
  };
}

export const ANSEL_SETS: Record<string, Implementation> = {
  ansel: anselSet(GEDCOM_ONLY, false),
  'marc-8': anselSet([], true),
};
