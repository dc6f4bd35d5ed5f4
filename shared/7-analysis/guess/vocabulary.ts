// The words that fit a run of slots, from each kind of evidence in its order.
import { NAMES } from '../../3-language/word-lists/lists';
import { CAPITAL_SHARES, outlineOf } from '../../3-language/word-lists/word-list';
import type { Mixture } from './languages';
import type { ListedWord, ListedWords } from './listed-words';
import { fitOf, isHole, markedOf, type Slot } from './slots';
import type { IntactWord } from './survey';

/** Strongest first. */
export const EVIDENCE = ['column', 'file', 'given', 'list', 'spelling'] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** A class, so that all have one shape: V8 compiles what reads them again for each new one. */
export class Candidate {
  /** How often the file or the given words have it. */
  count: number | undefined = undefined;
  isName: boolean | undefined = undefined;
  /** How often it has a capital inside a sentence, if that is known. */
  capitalShare: number | undefined = undefined;
  /** What the list that speaks most for it adds to its chance. */
  most: number | undefined = undefined;

  constructor(
    /** In lower case. */
    readonly word: string,
    public chance: number,
    readonly evidence: Evidence,
    /** That list. */
    public language?: string,
  ) {}

  with(chance: number, word: string = this.word): Candidate {
    const { count, isName, capitalShare } = this;
    return Object.assign(new Candidate(word, chance, this.evidence, this.language), { count, isName, capitalShare });
  }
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

/** Each of the listed words that fits, once, with what all its lists say for it. */
function listedCandidates(like: readonly ListedWord[], slots: readonly Slot[], mixture: Mixture): Candidate[] {
  const found: Candidate[] = [];
  for (const { word, number, language, probability, capitalShare: share } of like) {
    const chance = mixture[number] * probability * fitOfWord(slots, word);
    if (chance === 0) continue;
    let entry = found.find((other) => other.word === word);
    if (entry) entry.chance += chance;
    else {
      entry = new Candidate(word, chance, 'list', language);
      found.push(entry);
    }
    if (language === NAMES) entry.isName = chance > NAME_SHARE * entry.chance;
    if (language === NAMES && entry.isName) entry.capitalShare ??= share;
    if (chance < (entry.most ?? 0)) continue;
    entry.most = chance;
    entry.language = language;
    entry.capitalShare = share === CAPITAL_SHARES[1] ? undefined : share;
  }
  return found;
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
      const candidate = new Candidate(word, scale * (weight + say(known?.chance)), this.evidence);
      return Object.assign(candidate, { count, capitalShare, isName: known?.isName ?? !known });
    });
    const rivals = weaker.filter((rival) => !seen.some(({ word }) => word === rival.word));
    return [...favoured, ...rivals.map((rival) => rival.with(scale * say(rival.chance)))];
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
    this.seen = [new SeenWords('given', given), new SeenWords('file', intact)].filter(({ isEmpty }) => !isEmpty);
  }

  /** Whether any word differs from this one only in its runs beyond ASCII. */
  hasOutlineOf(word: string): boolean {
    return this.hasOutline(outlineOf(folded(word)));
  }

  private hasOutline(outline: number): boolean {
    return this.listed.hasOutline(outline) || this.seen.some((seen) => seen.hasOutline(outline));
  }

  /**
   * False only if no word fits this one, nor what is left when a lost sign opens it, closes it, or parts it where an
   * apostrophe is usual. Elsewhere that could as well be a dash, so it is never sure. A quick test, for the words that
   * have only U+FFFD beyond ASCII.
   */
  mayBeSure(word: string, mayElide: (before: string, after: string) => boolean): boolean {
    if (!PLAINLY_DAMAGED.test(word)) return true;
    const lower = word.toLowerCase();
    const { length } = lower;
    const [opens, closes] = [lower[0] === HOLE, lower[length - 1] === HOLE];
    if (this.isKnown(lower, 0, length, opens, closes)) return true;
    for (let at = lower.indexOf(HOLE, 1); at > 0 && at < length - 1; at = lower.indexOf(HOLE, at + 1)) {
      if (!mayElide(lower.slice(Number(opens), at), lower.slice(at + 1, length - Number(closes)))) continue;
      if (this.isKnown(lower, at + 1, length, false, closes) && this.isKnown(lower, 0, at, opens, false)) return true;
    }
    return false;
  }

  /** Whether a part of a word has a known outline, or only holes, perhaps without a sign that opens or closes it. */
  private isKnown(word: string, from: number, to: number, opens: boolean, closes: boolean): boolean {
    for (let start = from; start <= from + Number(opens); start++) {
      for (let end = to; end >= to - Number(closes); end--) {
        const hasLetter = end - start > 1 || (end > start && word[start] !== HOLE);
        if (!hasLetter || this.hasOutline(outlineOf(word, start, end))) return true;
      }
    }
    return false;
  }

  /** The known letters of `slots` are in lower case. `spell` gives further words, which no list need hold. */
  candidates(
    slots: readonly Slot[],
    { mixture, column }: Surroundings,
    spell?: (slots: readonly Slot[], listed: Candidate[]) => Candidate[],
  ): Candidate[] {
    const marked = markedOf(slots);
    const like = this.listed.like(marked);
    if (like.length === 0 && !spell && this.seen.length === 0) return [];
    const found = listedCandidates(like, slots, mixture);
    for (const other of spell?.(slots, found) ?? []) {
      const entry = found.find(({ word }) => word === other.word);
      if (entry) entry.chance += other.chance;
      else found.push(other);
    }
    const listed = found.some(({ word }) => ROMANIAN.test(word))
      ? found.flatMap((each) => this.spellingsOf(each))
      : found;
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
      candidate.with(chance * (1 - this.cedillas)),
      candidate.with(chance * this.cedillas, word.replaceAll('ș', 'ş').replaceAll('ț', 'ţ')),
    ];
  }
}
