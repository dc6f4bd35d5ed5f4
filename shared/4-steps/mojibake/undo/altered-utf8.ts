// Garbled UTF-8 that a program then took for text, and changed character by character.
import { isLetter } from '../../../1-text/is-letter';
import { sequenceLength } from '../../../1-text/utf8';
import { singleByteTable } from '../../../2-codecs/tables';
import { characterCost, textCost } from '../../../3-language/plausibility';
import type { Damage } from '../chain/damage';
import { WEIGHTS } from '../chain/weights';
import { type ByteTable, isC1 } from './byte-table';
import { emptyPiece, extend, type Piece, withPieces } from './piece';
import { closesQuote, isCharacter, isTrail } from './utf8-sequence';

const STRAIGHTENED: Readonly<Record<string, string[]>> = {
  '‘': ["'"],
  '’': ["'"],
  '‚': ["'", ','],
  '“': ['"'],
  '”': ['"'],
  '„': ['"'],
  '–': ['-'],
  '—': ['-', '--'],
  '…': ['...'],
};

const withoutMarks = (text: string): string => text.replace(/\p{M}/gu, '');

/** What each kind of damage can make of a character. */
const ALTERATIONS: Partial<Record<Damage, (character: string) => string[]>> = {
  lowercased: (character) => [character.toLowerCase()],
  normalised: (character) => [character.normalize('NFKC')],
  'accents-stripped': (character) => ['NFD', 'NFKD'].map((form) => withoutMarks(character.normalize(form))),
  'controls-stripped': (character) => (isC1(character.charCodeAt(0)) ? [''] : []),
  'saved-as-mac': (character) => {
    const byte = singleByteTable('macintosh').indexOf(character.charCodeAt(0));
    return byte < 0 ? [] : [String.fromCharCode(singleByteTable('windows-1252')[byte])];
  },
  'quotes-straightened': (character) => STRAIGHTENED[character] ?? [],
};

/** The bytes that can show as each text, by the text's first character. Bytes that are gone are under ''. */
type Looks = Map<string, { byte: number; looks: string }[]>;

const allLooks = new Map<string, Looks>();

function looksOf({ name, units }: ByteTable, damage: Damage): Looks {
  const known = allLooks.get(name + damage);
  if (known) return known;
  const table: Looks = new Map();
  for (let byte = 0x80; byte < 0x100; byte++) {
    const character = String.fromCharCode(units[byte] || byte);
    // A change of encoding spares no character, as the others may.
    const spared = damage === 'saved-as-mac' ? [] : [character];
    for (const looks of new Set([...spared, ...(ALTERATIONS[damage]?.(character) ?? [])]))
      table.set(looks.slice(0, 1), [...(table.get(looks.slice(0, 1)) ?? []), { byte, looks }]);
  }
  allLooks.set(name + damage, table);
  return table;
}

/** A character, or the start of one, that the line can hold up to `end`. */
interface Reading {
  codePoint: number;
  end: number;
  hasGap: boolean;
}

const PUNCTUATION_LEAD = 0xe2;
const LAST_LATIN_LEAD = 0xc5;

/** The characters that start at an index and take in the most of the line. One byte of each may be gone, or two of punctuation. */
function readingsAt(line: string, from: number, table: Looks): Reading[] {
  const visibleAt = (at: number) =>
    (table.get(line[at]) ?? []).filter(({ looks }) => looks !== '' && line.startsWith(looks, at));
  const readings = visibleAt(from).flatMap(({ byte: lead, looks }) => {
    const length = sequenceLength(lead);
    if (length === 0) return [];
    let begun: Reading[] = [{ codePoint: lead & (0xff >> (length + 1)), end: from + looks.length, hasGap: false }];
    for (let index = 1; index < length; index++) {
      begun = begun.flatMap(({ codePoint, end, hasGap }) => {
        const mayBeGone = !hasGap || (lead === PUNCTUATION_LEAD && (codePoint & 0x3f) === 0);
        return [...visibleAt(end), ...(mayBeGone ? (table.get('') ?? []) : [])]
          .filter(({ byte }) => isTrail(byte))
          .map(({ byte, looks }) => ({
            codePoint: (codePoint << 6) | (byte & 0x3f),
            end: end + looks.length,
            hasGap: hasGap || looks === '',
          }));
      });
    }
    return begun.filter(({ codePoint }) => isCharacter(codePoint, length) && !isC1(codePoint));
  });
  const longest = Math.max(...readings.map(({ end }) => end));
  // Plain ASCII is never taken for garbled text.
  return /[^\0-\x7f]/.test(line.slice(from, longest)) ? readings.filter(({ end }) => end === longest) : [];
}

/** How many of the commonest readings are tried in their word: all that one missing byte allows. */
const TRIED = 32;
const CONTEXT = 12;

/** The characters that fit between two parts of a word, the best first. */
function fitting(readings: readonly Reading[], head: string, tail: string): string[] {
  if (readings.length === 1) return [String.fromCodePoint(readings[0].codePoint)];
  const ranked = [...new Set(readings.map(({ codePoint }) => String.fromCodePoint(codePoint)))]
    .map((text) => ({ text, rarity: characterCost(text.toLowerCase().codePointAt(0) ?? 0) }))
    .sort((a, b) => a.rarity - b.rarity)
    .slice(0, TRIED)
    .map(({ text, rarity }) => ({ text, cost: rarity / 2 + textCost(head + text + tail) }))
    .sort((a, b) => a.cost - b.cost);
  return ranked.filter(({ cost }) => cost < ranked[0].cost + WEIGHTS.oneReading).map(({ text }) => text);
}

/** A word tells which of a few Latin letters it lacks. For other scripts, and for quotes, that would be a guess. */
function isGuess(line: string, from: number, text: string): boolean {
  if (text === '”') return !closesQuote(line, from);
  return text.charCodeAt(0) >> 6 > (LAST_LATIN_LEAD & 0x1f) && text !== '’';
}

/** Damage that leaves part of a word unexplained is the wrong damage, and what it does explain is chance. */
function withWholeWordsOnly(line: string, pieces: Piece[]): Piece[] {
  const blanks = pieces.map(({ from, to }) => ({ from, to, text: 'x'.repeat(to - from) }));
  const left = withPieces(line, blanks, 'text');
  const isStray = (near: string): boolean => /[\x80-\u036f\u2013-\u2122]/.test(near);
  for (const piece of pieces) {
    const before = /\S*$/.exec(left.slice(Math.max(0, piece.from - CONTEXT), piece.from))?.[0] ?? '';
    const after = /^ ?\p{M}|^\S*/u.exec(left.slice(piece.to, piece.to + CONTEXT))?.[0] ?? '';
    if (isStray(before + after)) piece.rivals ??= [];
  }
  return pieces;
}

/** The characters of a line that can have been UTF-8, read in an encoding and then damaged. */
export function alteredUtf8(line: string, readAs: ByteTable, damage: Damage): Piece[] {
  const table = looksOf(readAs, damage);
  const pieces: Piece[] = [];
  let head = '';
  for (let at = 0; at < line.length; ) {
    const readings = table.get(line[at])?.some(({ byte }) => sequenceLength(byte) > 0)
      ? readingsAt(line, at, table)
      : [];
    if (readings.length === 0) {
      head = isLetter(line[at]) ? head.slice(-CONTEXT) + line[at] : '';
      at++;
      continue;
    }
    const { end } = readings[0];
    const tail = /^(?:[A-Z]+(?![^\0-\x7f])|[a-z]*)/.exec(line.slice(end, end + CONTEXT))?.[0] ?? '';
    const [text, ...rivals] = fitting(readings, head, tail);
    const hasGap = readings.every((reading) => reading.hasGap);
    const shown = line.slice(at, end);
    // A lead byte before plain ASCII, as in `nÃo`, is little to go by.
    const isFaint = /^[^\0-\x7f][\0-\x7f]*$/.test(shown);
    const isOpen = rivals.length > 0 || (hasGap && isGuess(line, at, text));
    const last = pieces.at(-1);
    const joins = last?.to === at && last.fee === 0 && !last.rivals && !hasGap && !isFaint && !isOpen;
    const piece = joins ? last : emptyPiece(at);
    if (!joins) pieces.push(piece);
    extend(piece, text, end - at);
    if (hasGap || isFaint) piece.fee = isFaint ? WEIGHTS.spaceForByte : WEIGHTS.replacementForByte;
    if (isOpen) piece.rivals = rivals;
    head = head.slice(-CONTEXT) + text;
    at = end;
  }
  return withWholeWordsOnly(line, pieces);
}
