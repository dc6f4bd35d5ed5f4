// How a language spells, learnt from its word list, for the words that the list lacks.
import type { WordList } from './word-list';

/** A letter is predicted from at most this many before it. */
const HISTORY = 5;
const MOST_WORDS = 100_000;
const SLOTS = 2 ** 20;
/** The fields of a slot: a hash of some letters, how often they occur, and how many different letters follow them. */
const [KEY, COUNT, FOLLOWERS, FIELDS] = [0, 1, 2, 3];
const UNSEEN_LETTER = 1e-3;
const EDGE = ' ';
/** Above 1, because the forms of one word are not independent witnesses. */
const SMOOTHING = 3;

const extended = (hash: number, unit: number): number => (Math.imul(hash ^ unit, 0x9e3779b1) ^ (hash >>> 13)) | 1;

/** Letter sequences of every length up to HISTORY + 1, interpolated as Witten and Bell do. */
export class LetterModel {
  /** The state before a word: the slots of the sequences that end here, shortest first. */
  readonly start: readonly number[];
  private readonly table = new Int32Array(SLOTS * FIELDS);
  private used = 0;

  constructor(lists: readonly WordList[]) {
    for (const list of lists) {
      const stride = Math.max(1, list.size / MOST_WORDS);
      for (let index = 0; index < list.size; index += stride) this.learn(EDGE + list.word(Math.floor(index)) + EDGE);
    }
    this.start = this.after([this.slotOf(1)], EDGE);
  }

  /** The probability of a letter, or without one of the word's end. `next`, if empty, gets the state after it. */
  probability(state: readonly number[], letter: string = EDGE, next?: number[]): number {
    const { table } = this;
    const unit = letter.charCodeAt(0);
    let probability = UNSEEN_LETTER;
    let count = 1;
    next?.push(state[0]);
    for (let length = 0; length < state.length; length++) {
      const before = state[length];
      // A sequence that never occurs is in no longer one.
      if (count > 0) {
        const slot = this.slotOf(extended(table[before + KEY], unit));
        count = table[slot + COUNT];
        if (count > 0 && length < HISTORY) next?.push(slot);
      }
      const followers = SMOOTHING * table[before + FOLLOWERS];
      if (followers > 0) probability = (count + followers * probability) / (table[before + COUNT] + followers);
    }
    return probability;
  }

  after(state: readonly number[], letter: string): number[] {
    const next: number[] = [];
    this.probability(state, letter, next);
    return next;
  }

  private slotOf(hash: number): number {
    let slot = (hash >>> 1) & (SLOTS - 1);
    while (this.table[slot * FIELDS + KEY] !== hash && this.table[slot * FIELDS + KEY] !== 0)
      slot = (slot + 1) & (SLOTS - 1);
    return slot * FIELDS;
  }

  private learn(word: string): void {
    const { table } = this;
    const root = this.slotOf(1);
    table[root + KEY] = 1;
    for (let from = 0; from < word.length; from++) {
      table[root + COUNT]++;
      for (let at = from, hash = 1, before = root; at < word.length && at <= from + HISTORY; at++) {
        hash = extended(hash, word.charCodeAt(at));
        const slot = this.slotOf(hash);
        if (table[slot + KEY] === 0) {
          if (this.used > 0.8 * SLOTS) break;
          this.used++;
          table[slot + KEY] = hash;
          table[before + FOLLOWERS]++;
        }
        // The edge both ends a word and opens the next, and counts once.
        if (at > 0) table[slot + COUNT]++;
        before = slot;
      }
    }
  }
}
