// Looks a damaged word up in many word lists at once.
import { lexicons } from '../../3-language/word-lists/lists';
import { outlineOf, type WordList } from '../../3-language/word-lists/word-list';

const HOLDER_SLOTS = 2 ** 19;
/** Short patterns recur as parts of longer ones, and fit many words each. */
const LONGEST_REMEMBERED = 5;
const MOST_REMEMBERED = 20_000;

export interface ListedWord {
  word: string;
  /** Its lexicon's number and language. */
  number: number;
  language: string;
  probability: number;
  capitalShare: number;
}

export class ListedWords {
  private readonly lists: { list: WordList; language: string; number: number }[];
  /** For each outline, a bit for each list that may have it. Lists past the 32nd share bits. */
  private readonly holders = new Int32Array(HOLDER_SLOTS);
  private readonly remembered = new Map<string, ListedWord[]>();

  /** `main` has the numbers of the lexicons whose rare words count too. */
  constructor(main: ReadonlySet<number>) {
    this.lists = lexicons().flatMap(({ language, common, rare }, number) =>
      (main.has(number) ? [common, rare()] : [common]).map((list) => ({ list, language, number })),
    );
    this.lists.forEach(({ list: { outlines } }, place) => {
      for (let index = 0; index < outlines.length; index++)
        this.holders[outlines[index] & (HOLDER_SLOTS - 1)] |= 1 << place;
    });
  }

  hasOutlineOf(word: string): boolean {
    const outline = outlineOf(word);
    const holders = this.holders[outline & (HOLDER_SLOTS - 1)];
    return this.lists.some(({ list }, place) => holders & (1 << place) && list.find(outline) >= 0);
  }

  /** The words that have the outline and the length of one in lower case, with U+FFFD for each hole. */
  like(marked: string): ListedWord[] {
    const isShort = marked.length <= LONGEST_REMEMBERED;
    const known = isShort && this.remembered.get(marked);
    if (known) return known;
    const outline = outlineOf(marked);
    const holders = this.holders[outline & (HOLDER_SLOTS - 1)];
    const words: ListedWord[] = [];
    for (let place = 0; place < this.lists.length; place++) {
      if (!(holders & (1 << place))) continue;
      const { list, language, number } = this.lists[place];
      for (let index = list.find(outline); index >= 0; index = list.find(outline, index)) {
        const word = list.word(index);
        if (word.length !== marked.length) continue;
        words.push({
          word,
          number,
          language,
          probability: list.probability(index),
          capitalShare: list.capitalShare(index),
        });
      }
    }
    if (isShort && this.remembered.size < MOST_REMEMBERED) this.remembered.set(marked, words);
    return words;
  }
}
