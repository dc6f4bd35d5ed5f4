import { EDGE, FOLLOWER } from './format';

/** A longer word is scored in pieces. */
export const LONGEST_WORD = 120;

const DIGIT = 0x30;
/** Stands for the characters beyond the BMP that are no emoji. */
export const ASTRAL = 0xdb00;

const UNCASED = 1;
const LOWER = 2;
const UPPER = 3;
/** ß and µ are at home among capitals too. */
const EITHER = 4;

/** Bits for a lower-case and an upper-case letter: first, after a capital, after two capitals, after a small letter. */
const CASE_COSTS = [0.5, 1.8, 0.15, 3.3, 5, 0.05, 0.02, 6];
/** camelCase and HTMLElement are all but unknown beyond ASCII. */
const ODD_CASE_SURCHARGE = 5;

const cases = new Uint8Array(0x10000);
const folded = new Uint16Array(0x10000);

function classify(unit: number): number {
  const character = String.fromCharCode(unit);
  const lower = character.toLowerCase();
  const reversible = lower !== character && lower.toUpperCase() === character;
  folded[unit] = reversible ? lower.charCodeAt(0) : unit;
  if (unit === 0xdf || unit === 0xb5) cases[unit] = EITHER;
  else if (lower !== character) cases[unit] = UPPER;
  else cases[unit] = character.toUpperCase() === character ? UNCASED : LOWER;
  return cases[unit];
}

function isAsciiWordUnit(unit: number): boolean {
  const lower = unit | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (unit >= 0x30 && unit <= 0x39);
}

/** It is à in DOS and É on the Mac, so it matters that the word before it must be whole. */
function ellipsisCost(text: string, at: number): number {
  const endsWord = at > 0 && text.charCodeAt(at - 1) > 0x20;
  const next = text.charCodeAt(at + 1);
  if (!endsWord) return 15;
  return isAsciiWordUnit(next) ? 18 : 10;
}

/** What a unit costs if it stands between words, as spaces, ASCII punctuation and emoji do; else 0. */
function gapCost(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (unit < 0x80) {
    if (isAsciiWordUnit(unit)) return 0;
    if (unit === 0x20) return 0.25;
    if (unit > 0x20 && unit < 0x7f) return ',.-:;"\'()/!?'.includes(text[at]) ? 4 : 7;
    return unit === 0x0a || unit === 0x0d || unit === 0x09 ? 3 : 24;
  }
  if (unit === 0x2026) return ellipsisCost(text, at);
  if (unit < 0x2600) return 0;
  if (unit < 0x27c0 || (unit >= 0x2b00 && unit < 0x2b60)) return 17;
  if (unit === 0xfe0f) return 3;
  return unit >= 0xd83c && unit <= 0xd83e && (text.codePointAt(at) ?? 0) > 0xffff ? 15 : 0;
}

function isDrawing(unit: number): boolean {
  return unit === 0xa0 || unit === 0xb7 || (unit >= 0x2010 && unit < 0x2600) || unit === 0x3000 || unit === 0x30fc;
}

/**
 * Reads a text word by word as the n-gram models see it: in lower case, with one symbol for a number, and without
 * long repeats. What that leaves out is priced here, the same for every language.
 */
export class Speller {
  /** The word, with an EDGE on either side. */
  readonly symbols = new Uint16Array(LONGEST_WORD + 2);
  length = 0;
  /** Bits for the word's case, digits and repeats, and for the gap before it. */
  extra = 0;
  ascii = true;

  constructor(private readonly characterCosts: Uint8Array) {}

  /** Reads the first word from `from` on and returns where it ends. If only a gap is left, `length` is 0. */
  read(text: string, from: number): number {
    this.extra = 0;
    this.length = 0;
    const start = this.readGap(text, from);
    return start < text.length ? this.readWord(text, start) : start;
  }

  private readGap(text: string, from: number): number {
    let at = from;
    while (at < text.length) {
      const unit = text.charCodeAt(at);
      const joinsEmoji = unit === 0x200d && at > from && text.charCodeAt(at - 1) >= 0x2600;
      const cost = joinsEmoji ? 3 : gapCost(text, at);
      if (cost === 0) break;
      const repeats = at > from && unit === text.charCodeAt(at - 1) && cost < 24;
      this.extra += repeats ? Math.min(cost, 1) : cost;
      at += unit >= 0xd83c && unit <= 0xd83e ? 2 : 1;
    }
    return at;
  }

  private readWord(text: string, from: number): number {
    const { symbols } = this;
    symbols[0] = EDGE;
    let length = 1;
    let extra = 0;
    let widest = 0;
    let previous = 0;
    let repeats = 0;
    let caseState = 0;
    let at = from;
    for (; at < text.length && length <= LONGEST_WORD && gapCost(text, at) === 0; at++) {
      let unit = text.charCodeAt(at);
      const before = previous;
      previous = unit;
      widest |= unit;
      repeats = unit === before ? repeats + 1 : 0;
      if (unit <= 0x39) {
        extra += 3.3;
        if (symbols[length - 1] !== DIGIT) symbols[length++] = DIGIT;
        caseState = 0;
        continue;
      }
      if (unit >= 0xd800 && unit < 0xdc00 && (text.codePointAt(at) ?? 0) > 0xffff) {
        at++;
        unit = ASTRAL;
      }
      if (repeats > 0 && isDrawing(unit)) {
        extra += repeats === 1 ? 2 : 0.5;
        continue;
      }
      if (unit >> 7 === before >> 7 && this.characterCosts[unit] & FOLLOWER) {
        extra += unit === ASTRAL ? 11 : 6.5;
        continue;
      }
      const letterCase = cases[unit] || classify(unit);
      if (letterCase === UNCASED) caseState = 0;
      else if (letterCase !== EITHER) {
        const cost = CASE_COSTS[caseState + letterCase - LOWER];
        extra += cost >= 5 && (unit | before) >= 0x80 ? cost + ODD_CASE_SURCHARGE : cost;
        caseState = letterCase === LOWER ? 6 : caseState === 2 || caseState === 4 ? 4 : 2;
      }
      if (repeats > 1 && letterCase !== UNCASED) extra += 5;
      else symbols[length++] = folded[unit];
    }
    symbols[length++] = EDGE;
    this.length = length;
    this.extra += extra;
    this.ascii = widest < 0x80;
    return at;
  }
}
