// Every way to read a damaged word: as letters, with a quote beside it, as two words, or with a real question mark.

import { once } from '../../1-text/once';
import { joiningSigns, mayElide, type Punctuation, type Signs } from './signs';
import type { Pattern, Slot } from './slots';
import { fitOf, isHole, markedOf } from './slots';
import { type Candidate, folded } from './vocabulary';

export interface WordReading {
  text: string;
  chance: number;
  /** The words in it that had a hole. */
  filled: Candidate[];
  /** The first word, if the case of its first letter is not known. */
  opener?: Candidate;
  /** It ends in a real question mark. */
  asks?: boolean;
  /** It is one word, with no sign in or beside it. */
  whole?: boolean;
}

export interface Setting {
  language: string;
  punctuation: Punctuation;
  /** Scales the chance that a sign was lost. */
  signsLost: number;
  /** The words that fit slots whose known letters are in lower case. */
  candidates(slots: readonly Slot[]): Candidate[];
}

/** That a word has a real `?` before it, or between it and the next. One after it is the caller's to weigh. */
const STRAY_QUESTION = 1e-3;
const PAIRED = 100;
const MOST_CANDIDATES = 6;

/** All readings have the same fields in the same order, or V8 compiles what reads them again for each new kind. */
export function withChance({ text, filled, opener, asks, whole }: WordReading, chance: number): WordReading {
  return { text, chance, filled, opener, asks, whole };
}

function signReading(text: string, chance: number, asks?: boolean): WordReading {
  return { text, chance, filled: [], opener: undefined, asks, whole: undefined };
}

const isUpper = (letter: string): boolean => (letter < 'a' || letter > 'z') && letter !== letter.toLowerCase();
const mayBeQuestion = (slot: Slot): boolean => (isHole(slot) ? slot.question === true : slot === '?');

function wordReadings(slots: readonly Slot[], setting: Setting): WordReading[] {
  let known = 0;
  let capitals = 0;
  let hasSurvivors = false;
  for (const slot of slots) {
    if (isHole(slot)) hasSurvivors ||= slot.survivors !== undefined;
    else if (slot === '?') return [];
    else {
      known++;
      if (isUpper(slot)) capitals++;
    }
  }
  // A word that is wholly gone stays lost.
  if (slots.length === 0 || (known === 0 && slots.length > 1)) return [];
  const lower = capitals === 0 ? slots : slots.map((slot) => (isHole(slot) || !isUpper(slot) ? slot : folded(slot)));
  const inCapitals = 2 * capitals > known && (capitals > 1 || isHole(slots[0]));
  const found = setting.candidates(lower);
  if (setting.language === 'tr' && capitals > 0) found.push(...turkishCapitals(slots, lower, inCapitals, setting));
  if (found.length > 1) found.sort((a, b) => b.chance - a.chance);
  const [first] = slots;
  const readings: WordReading[] = [];
  for (const candidate of found) {
    if (readings.length === MOST_CANDIDATES) break;
    const text = capitals === 0 && !hasSurvivors ? candidate.word : filledIn(slots, candidate.word, inCapitals);
    const opener = isHole(first) && !isUpper(text[0]) && !first.survivors ? candidate : undefined;
    const filled = known < slots.length ? [candidate] : [];
    readings.push({ text, chance: candidate.chance, filled, opener, asks: undefined, whole: true });
  }
  return readings;
}

/** The slots with a word's letters in their holes, each in the case that the rest calls for. */
function filledIn(slots: readonly Slot[], word: string, inCapitals: boolean): string {
  const letterAt = (slot: Slot, at: number): string => {
    if (!isHole(slot)) return slot;
    const letter = word[at];
    if (!inCapitals && !slot.survivors) return letter;
    const capital = letter === 'ß' ? letter : letter.toLocaleUpperCase(letter === 'i' ? 'tr' : 'en');
    const told = slot.survivors ? fitOf(slot, capital) - fitOf(slot, letter) : 0;
    return capital.length === 1 && (told > 0 || (told === 0 && inCapitals)) ? capital : letter;
  };
  return slots.map(letterAt).join('');
}

/** In Turkish `I` is the capital of `ı`, and a lost `İ` that of `i`. */
function turkishCapitals(
  slots: readonly Slot[],
  lower: readonly Slot[],
  inCapitals: boolean,
  setting: Setting,
): Candidate[] {
  let ways = [lower.map((slot, at) => (slots[at] === 'I' ? 'ı' : slot))];
  lower.forEach((slot, at) => {
    if (!inCapitals || !isHole(slot) || at === 0 || ways.length > 16) return;
    ways = ways.flatMap((way) => [way, way.map((other, index) => (index === at ? 'i' : other))]);
  });
  return ways.slice(slots.includes('I') ? 0 : 1).flatMap((way) => setting.candidates(way));
}

function signReadings(slots: readonly Slot[], signs: Signs, { signsLost }: Setting): WordReading[] {
  if (slots.length === 0) return [signReading('', 1)];
  return signs
    .filter(([text]) => text.length === slots.length)
    .map(([text, chance]) => {
      const fit = slots.reduce((product, slot, at) => {
        if (text[at] === '?' || !isHole(slot)) return text[at] === '?' && mayBeQuestion(slot) ? product : 0;
        // Of all the signs that become `?`, only an apostrophe can be told from a real one.
        return slot.question ? 0 : product * fitOf(slot, text[at]);
      }, 1);
      return signReading(text, chance * fit * signsLost);
    })
    .filter(({ chance }) => chance > 0);
}

function joined(firsts: WordReading[], seconds: WordReading[]): WordReading[] {
  const all: WordReading[] = [];
  for (const first of firsts) {
    for (const second of seconds)
      all.push({
        text: first.text + second.text,
        chance: first.chance * second.chance,
        filled: first.filled.concat(second.filled),
        opener: first.text === '' ? second.opener : first.opener,
        asks: second.asks,
        whole: first.text === '' ? second.whole : second.text === '' && first.whole,
      });
  }
  return all;
}

/** One word, or two with a sign between them. */
function coreReadings(slots: readonly Slot[], setting: Setting): WordReading[] {
  const readings = wordReadings(slots, setting);
  const isKnown = readings.some(({ filled }) => filled[0]?.evidence !== 'spelling');
  const marked = once(() => markedOf(slots));
  const spelt = (from: number, to?: number): string => marked().slice(from, to).toLowerCase();
  for (let at = 1; at < slots.length - 1; at++) {
    const slot = slots[at];
    if ((!isHole(slot) && slot !== '?') || isHole(slots[at - 1])) continue;
    if (isKnown && !mayBeQuestion(slot) && !mayElide(spelt(0, at), spelt(at + 1), setting.language)) continue;
    const befores = wordReadings(slots.slice(0, at), setting).slice(0, 2);
    const afters = befores.length > 0 ? wordReadings(slots.slice(at + 1), setting).slice(0, 3) : [];
    for (const before of befores) {
      for (const after of afters) {
        const signs = joiningSigns(folded(before.text), folded(after.text), setting.language);
        const isApostrophe = signs[0][1] > STRAY_QUESTION;
        const between = signReadings(
          [isHole(slot) && isApostrophe ? { ...slot, question: false } : slot],
          signs,
          setting,
        );
        if (mayBeQuestion(slot)) between.push(signReading('?', STRAY_QUESTION));
        readings.push(...joined(joined([before], between), [after]));
      }
    }
  }
  return readings;
}

function weighed(readings: WordReading[], prior: number): WordReading[] {
  for (const reading of readings) reading.chance *= prior;
  return readings;
}

export function wholeReadingsOf({ slots, prior }: Pattern, setting: Setting): WordReading[] {
  return weighed(wordReadings(slots, setting), prior);
}

export function readingsOf({ slots, prior }: Pattern, setting: Setting): WordReading[] {
  const isOpen = (slot: Slot): boolean => isHole(slot) || slot === '?';
  if (!isOpen(slots[0]) && !isOpen(slots[slots.length - 1])) return weighed(coreReadings(slots, setting), prior);
  const { opening, closing, alone } = setting.punctuation;
  const start = signReading('', prior);
  const [first] = slots;
  if (!isHole(first) && '.,!'.includes(first)) {
    return joined([signReading(first, prior)], signReadings(slots.slice(1), closing.slice(0, 2), setting));
  }
  const readings = slots.length === 1 ? joined([start], signReadings(slots, alone, setting)) : [];
  const edge = (part: Slot[], signs: Signs, question: number, asks?: boolean): WordReading[] => {
    const own = signReadings(part, signs, setting);
    if (part.length > 0 && part.every(mayBeQuestion)) own.push(signReading('?'.repeat(part.length), question, asks));
    return own;
  };
  for (let from = 0; from < slots.length && (from === 0 || isOpen(slots[from - 1])); from++) {
    const befores = joined([start], edge(slots.slice(0, from), opening, STRAY_QUESTION));
    for (let to = slots.length; befores.length > 0 && to > from && (to === slots.length || isOpen(slots[to])); to--) {
      const afters = edge(slots.slice(to), closing, 1, true);
      // A quote that opens before a word often closes right after it.
      if (from > 0) for (const after of afters) if (after.text !== '' && !after.asks) after.chance *= PAIRED;
      const core = slots.slice(from, to);
      if (afters.length === 0 || (core.length < slots.length && core.every(isHole))) continue;
      readings.push(...joined(joined(befores, coreReadings(core, setting)), afters));
    }
  }
  return readings;
}
