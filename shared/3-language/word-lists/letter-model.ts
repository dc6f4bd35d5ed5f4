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
  private readonly table = new Int32Array(SLOTS * FIELDS);
  private used = 0;

  constructor(lists: readonly WordList[]) {
    for (const list of lists) {
      const stride = Math.max(1, list.size / MOST_WORDS);
      for (let index = 0; index < list.size; index += stride) this.learn(EDGE + list.word(Math.floor(index)) + EDGE);
    }
  }

  /** The state before a word. */
  start(): readonly number[] {
    return this.next([1], EDGE).state;
  }

  /** The probability of a letter, or without one of the word's end, and the state after it. */
  next(histories: readonly number[], letter: string = EDGE): { probability: number; state: number[] } {
    const { table } = this;
    const state = [1];
    let probability = UNSEEN_LETTER;
    for (const history of histories) {
      const hash = extended(history, letter.charCodeAt(0));
      const before = this.slotOf(history);
      const count = table[this.slotOf(hash) + COUNT];
      const followers = SMOOTHING * table[before + FOLLOWERS];
      if (followers > 0) probability = (count + followers * probability) / (table[before + COUNT] + followers);
      if (count > 0 && state.length <= HISTORY) state.push(hash);
    }
    return { probability, state };
  }

  private slotOf(hash: number): number {
    let slot = (hash >>> 1) % SLOTS;
    while (this.table[slot * FIELDS + KEY] !== hash && this.table[slot * FIELDS + KEY] !== 0) slot = (slot + 1) % SLOTS;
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
