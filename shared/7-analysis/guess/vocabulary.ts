// The words that fit a run of slots, from each kind of evidence in its order.
import { NAMES } from '../../3-language/word-lists/lists';
import { CAPITAL_SHARES, outlineOf } from '../../3-language/word-lists/word-list';
import type { Mixture } from './languages';
import type { ListedWords } from './listed-words';
import { fitOf, isHole, type Slot } from './slots';
import type { IntactWord } from './survey';

/** Strongest first. */
export const EVIDENCE = ['column', 'file', 'given', 'list', 'spelling'] as const;
export type Evidence = (typeof EVIDENCE)[number];

export interface Candidate {
  /** In lower case. */
  word: string;
  chance: number;
  evidence: Evidence;
  /** How often the file or the given words have it. */
  count?: number;
  /** The list that speaks most for it. */
  language?: string;
  isName?: boolean;
  /** How often it has a capital inside a sentence, if that is known. */
  capitalShare?: number;
}

export interface Surroundings {
  mixture: Mixture;
  column?: number;
}

export type WordCounts = ReadonlyMap<string, IntactWord>;

/** A word that the user has seen is at least this likely, however rare it is elsewhere. */
const LEAST_CHANCE_IF_SEEN = 1e-4;
/** A rival this common could well be meant although the text has it nowhere intact. */
const COMMON_RIVAL = 0.02;
/** A word is taken for a name if this much of its chance is that of the name. */
const NAME_SHARE = 0.2;
const HOLE = '\ufffd';
/** No two marks stand together, and no capital can be Turkish for another letter. */
const PLAINLY_DAMAGED = /^[A-HJ-Z]?(?:[a-z]|\ufffd(?!\ufffd))+$/;
const ROMANIAN = /[șț]/;
/** The same for a rival to a word that may be just one of its forms. */
const RARE_RIVAL = 1e-6;
/** How many sightings all the weaker evidence is worth at most. */
const WEAKER_SAY = 0.3;

/** `İ` stays, as its lower case is ASCII. */
export function folded(word: string): string {
  return word.includes('İ') ? word.split('İ').map(folded).join('İ') : word.toLowerCase();
}

/** Words without ASCII letters all have the same outline, so they go by their length and either end. */
function keysOf(word: string): (number | string)[] {
  if (/[a-z]/.test(word)) return [outlineOf(word)];
  return [`${word.length}${word[0]}`, `${word.at(-1)}${word.length}`, ...(word.length === 1 ? [1] : [])];
}

/** How well a word in lower case fits. */
export function fitOfWord(slots: readonly Slot[], word: string): number {
  if (slots.length !== word.length) return 0;
  let fit = 1;
  for (let at = 0; at < slots.length && fit > 0; at++) {
    const slot = slots[at];
    if (!isHole(slot)) fit = slot === word[at] ? fit : 0;
    else fit *= Math.max(fitOf(slot, word[at]), slot.survivors ? fitOf(slot, word[at].toUpperCase()) : 0);
  }
  return fit;
}

/** The lists have it as a name, or not at all. */
function isName(listed: readonly Candidate[], word: string): boolean {
  return listed.every((other) => other.word !== word || other.isName);
}

/** Whole words that the user has, by outline. */
class SeenWords {
  private readonly byKey = new Map<number | string, { word: string; count: number; capitals: number }[]>();

  constructor(
    readonly evidence: Evidence,
    counts: WordCounts,
  ) {
    const merged = new Map<string, { word: string; count: number; capitals: number }>();
    for (const [spelt, { count }] of counts) {
      const word = folded(spelt.normalize('NFC'));
      const entry = merged.get(word) ?? { word, count: 0, capitals: 0 };
      merged.set(word, entry);
      entry.count += count;
      if (spelt[0] !== spelt[0].toLowerCase()) entry.capitals += count;
    }
    for (const entry of merged.values()) {
      for (const key of keysOf(entry.word)) this.byKey.get(key)?.push(entry) ?? this.byKey.set(key, [entry]);
    }
  }

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  hasOutline(outline: number): boolean {
    return this.byKey.has(outline);
  }

  /** Shares the chances out again, in favour of the words that it has. */
  outweigh(weaker: Candidate[], slots: readonly Slot[], marked: string): Candidate[] {
    if (this.isEmpty) return weaker;
    const seen = [...new Set(keysOf(marked).flatMap((key) => this.byKey.get(key) ?? []))]
      .map((entry) => ({ ...entry, weight: entry.count * fitOfWord(slots, entry.word) }))
      .filter(({ weight }) => weight > 0);
    if (seen.length === 0) return weaker;
    const sum = weaker.reduce((total, { chance }) => total + chance, 0);
    // A name recurs as it is, but a common word comes in all its forms, and the text may have only one of them intact.
    const isVouchedFor =
      this.evidence === 'given' ||
      (seen.every(({ count, capitals }) => capitals === count) && isName(weaker, seen[0].word));
    const say = (chance = 0): number => (WEAKER_SAY * chance) / Math.max(sum, isVouchedFor ? COMMON_RIVAL : RARE_RIVAL);
    const scale = Math.max(sum, LEAST_CHANCE_IF_SEEN) / seen.reduce((total, { count }) => total + count, say(sum));
    const favoured = seen.map(({ word, count, capitals, weight }): Candidate => {
      const known = weaker.find((other) => other.word === word);
      const capitalShare = known?.capitalShare ?? (capitals === count ? CAPITAL_SHARES[3] : capitals / count);
      return {
        word,
        count,
        capitalShare,
        isName: known?.isName ?? !known,
        evidence: this.evidence,
        chance: scale * (weight + say(known?.chance)),
      };
    });
    const rivals = weaker.filter((rival) => !seen.some(({ word }) => word === rival.word));
    return [...favoured, ...rivals.map((rival) => ({ ...rival, chance: scale * say(rival.chance) }))];
  }
}

export class Vocabulary {
  private readonly seen: SeenWords[];
  private readonly byColumn = new Map<number, SeenWords>();
  /** The share of Romanian's ș and ț that are written with a cedilla, as its legacy encodings do. */
  private readonly cedillas: number;

  constructor(
    private readonly intact: WordCounts,
    given: WordCounts,
    private readonly listed: ListedWords,
  ) {
    const has = (letters: RegExp): boolean => [...intact.keys(), ...given.keys()].some((word) => letters.test(word));
    this.cedillas = has(ROMANIAN) ? 0 : has(/[şţ]/) ? 1 : 0.4;
    this.seen = [new SeenWords('given', given), new SeenWords('file', intact)];
  }

  /** Whether any word differs from this one only in its runs beyond ASCII. */
  hasOutlineOf(word: string): boolean {
    const lower = folded(word);
    return (
      this.listed.hasOutlineOf(lower) || this.seen.some((seen) => !seen.isEmpty && seen.hasOutline(outlineOf(lower)))
    );
  }

  /**
   * False only if no word fits this one, nor what is left when a lost sign opens it, closes it, or parts it in two. A
   * quick test, for the words that have only U+FFFD beyond ASCII.
   */
  mayFit(word: string): boolean {
    if (!PLAINLY_DAMAGED.test(word)) return true;
    const isKnown = (part: string): boolean => !/[a-z]/.test(part) || this.hasOutlineOf(part);
    const opens = (part: string): boolean => isKnown(part) || (part[0] === HOLE && isKnown(part.slice(1)));
    const closes = (part: string): boolean => isKnown(part) || (part.endsWith(HOLE) && isKnown(part.slice(0, -1)));
    const lower = word.toLowerCase();
    if (closes(lower) || (lower[0] === HOLE && closes(lower.slice(1)))) return true;
    for (let at = lower.indexOf(HOLE, 1); at > 0 && at < lower.length - 1; at = lower.indexOf(HOLE, at + 1)) {
      if (closes(lower.slice(at + 1)) && opens(lower.slice(0, at))) return true;
    }
    return false;
  }

  /** The known letters of `slots` are in lower case. `spell` gives further words, which no list need hold. */
  candidates(
    slots: readonly Slot[],
    { mixture, column }: Surroundings,
    spell?: (slots: readonly Slot[], listed: Candidate[]) => Candidate[],
  ): Candidate[] {
    let marked = '';
    for (const slot of slots) marked += isHole(slot) ? '\ufffd' : slot;
    const like = this.listed.like(marked);
    if (like.length === 0 && !spell && this.seen.every(({ isEmpty }) => isEmpty)) return [];
    const found = new Map<string, Candidate & { most: number }>();
    for (const { word, number, language, probability, capitalShare: share } of like) {
      const chance = mixture[number] * probability * fitOfWord(slots, word);
      if (chance === 0) continue;
      const entry = found.get(word) ?? {
        word,
        chance: 0,
        evidence: 'list',
        language,
        isName: undefined,
        capitalShare: undefined,
        most: 0,
      };
      found.set(word, entry);
      entry.chance += chance;
      if (language === NAMES) entry.isName = chance > NAME_SHARE * entry.chance;
      if (language === NAMES && entry.isName) entry.capitalShare ??= share;
      if (chance < entry.most) continue;
      entry.most = chance;
      entry.language = language;
      entry.capitalShare = share === CAPITAL_SHARES[1] ? undefined : share;
    }
    for (const other of spell?.(slots, [...found.values()]) ?? []) {
      const entry = found.get(other.word);
      if (entry) entry.chance += other.chance;
      else
        found.set(other.word, {
          word: other.word,
          chance: other.chance,
          evidence: other.evidence,
          language: other.language,
          isName: undefined,
          capitalShare: undefined,
          most: 0,
        });
    }
    const all = [...found.values()];
    const listed = all.some(({ word }) => ROMANIAN.test(word)) ? all.flatMap((each) => this.spellingsOf(each)) : all;
    const evidence = column === undefined ? this.seen : [...this.seen, this.seenIn(column)];
    return evidence.reduce((weaker, seen) => seen.outweigh(weaker, slots, marked), listed);
  }

  private seenIn(column: number): SeenWords {
    let seen = this.byColumn.get(column);
    if (!seen) {
      const counts = new Map<string, IntactWord>();
      for (const [word, { columns }] of this.intact)
        if (columns?.[column]) counts.set(word, { count: columns[column] });
      seen = new SeenWords('column', counts);
      this.byColumn.set(column, seen);
    }
    return seen;
  }

  private spellingsOf(candidate: Candidate): Candidate[] {
    const { word, chance } = candidate;
    if (!ROMANIAN.test(word)) return [candidate];
    return [
      { ...candidate, chance: chance * (1 - this.cedillas) },
      { ...candidate, chance: chance * this.cedillas, word: word.replaceAll('ș', 'ş').replaceAll('ț', 'ţ') },
    ];
  }
}
