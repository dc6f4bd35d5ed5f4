// Finds a letter that has strayed into a word of another script and hides there, as a Latin a in a Russian word.
import { once } from '../../1-text/once';
import { lookAlikesOf } from './look-alikes';
import type { Stray } from './usage';

const SCRIPTS = [
  { name: 'Latin', letter: /[A-Za-zÀ-ÖØ-öø-ž]/ },
  { name: 'Cyrillic', letter: /[Ѐ-џҐґ]/ },
  { name: 'Greek', letter: /[ΆΈ-ώ]/ },
];
const LAST_LETTER = 0x491;
/** Longer runs of letters are not words. */
const LONGEST_WORD = 48;
const MOST_REMEMBERED = 20_000;

/** A word's script, and the places of its letters from other scripts. */
interface Home {
  script: number;
  foreign: number[];
}

/** By unit: one bit for its script, or 0 if it is no letter of these scripts. */
const scriptBits = once(() =>
  Uint8Array.from({ length: LAST_LETTER + 1 }, (_, unit) => {
    const index = SCRIPTS.findIndex(({ letter }) => letter.test(String.fromCharCode(unit)));
    return index < 0 ? 0 : 1 << index;
  }),
);

export class MixedWords {
  readonly strays = new Map<number, Stray>();
  private readonly bits = scriptBits();
  private readonly units = new Uint16Array(LONGEST_WORD);
  private readonly offsets = new Float64Array(LONGEST_WORD);
  private readonly twins = new Map<string, string | undefined>();
  private readonly homes = new Map<string, Home | undefined>();
  private length = 0;
  private scripts = 0;

  /** Takes the text a character at a time. Any character that is no letter ends the word. */
  push(codePoint: number, offset: number): void {
    const bit = codePoint <= LAST_LETTER ? this.bits[codePoint] : 0;
    if (bit === 0) {
      if ((this.scripts & (this.scripts - 1)) !== 0 && this.length <= LONGEST_WORD) this.judgeWord();
      this.length = 0;
      this.scripts = 0;
      return;
    }
    if (this.length < LONGEST_WORD) {
      this.units[this.length] = codePoint;
      this.offsets[this.length] = offset;
    }
    this.length++;
    this.scripts |= bit;
  }

  private twinIn(script: number, letter: string): string | undefined {
    const key = script + letter;
    if (!this.twins.has(key))
      this.twins.set(
        key,
        lookAlikesOf(letter).find((other) => SCRIPTS[script].letter.test(other)),
      );
    return this.twins.get(key);
  }

  /** The word belongs to the script that has a twin for each of its other letters, and needs the fewest. */
  private homeOf(word: string): Home | undefined {
    if (this.homes.has(word)) return this.homes.get(word);
    const [best] = SCRIPTS.map(({ letter }, script) => ({
      script,
      foreign: Array.from(word, (_, index) => index).filter((index) => !letter.test(word[index])),
    }))
      .filter(
        ({ script, foreign }) =>
          foreign.length < word.length && foreign.every((index) => this.twinIn(script, word[index])),
      )
      .sort((a, b) => a.foreign.length - b.foreign.length);
    if (this.homes.size === MOST_REMEMBERED) this.homes.clear();
    this.homes.set(word, best);
    return best;
  }

  private judgeWord(): void {
    let word = '';
    for (let index = 0; index < this.length; index++) word += String.fromCharCode(this.units[index]);
    const best = this.homeOf(word);
    if (!best) return;
    for (const index of best.foreign) {
      const stray = this.strays.get(this.units[index]);
      if (stray) stray.count++;
      else {
        const twin = this.twinIn(best.script, word[index]) as string;
        this.strays.set(this.units[index], {
          count: 1,
          firstOffset: this.offsets[index],
          word,
          script: SCRIPTS[best.script].name,
          twin,
        });
      }
    }
  }
}
