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

/** The first place from `place` on whose bit is set. */
function nextHolder(holders: number, place: number): number {
  const turned = (holders >>> place) | (holders << -place);
  return turned === 0 ? HOLDER_SLOTS : place + 31 - Math.clz32(turned & -turned);
}

export class ListedWords {
  private readonly lists: { list: WordList; language: string; number: number }[];
  /** For each outline, a bit for each list that may have it. Lists past the 32nd share bits. */
  private readonly holders = new Int32Array(HOLDER_SLOTS);
  private readonly remembered = new Map<string, ListedWord[]>();
  /** A word is asked for again when it is spelt out. */
  private last: { marked: string; words: ListedWord[] } = { marked: '', words: [] };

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

  hasOutline(outline: number): boolean {
    const holders = this.holders[outline & (HOLDER_SLOTS - 1)];
    for (let place = nextHolder(holders, 0); place < this.lists.length; place = nextHolder(holders, place + 1))
      if (this.lists[place].list.find(outline) >= 0) return true;
    return false;
  }

  /** The words that have the outline and the length of one in lower case, with U+FFFD for each hole. */
  like(marked: string): ListedWord[] {
    const isShort = marked.length <= LONGEST_REMEMBERED;
    const known = isShort ? this.remembered.get(marked) : this.last.marked === marked && this.last.words;
    if (known) return known;
    const outline = outlineOf(marked);
    const holders = this.holders[outline & (HOLDER_SLOTS - 1)];
    const words: ListedWord[] = [];
    for (let place = nextHolder(holders, 0); place < this.lists.length; place = nextHolder(holders, place + 1)) {
      const { list, language, number } = this.lists[place];
      for (let index = list.find(outline); index >= 0; index = list.find(outline, index)) {
        if (list.lengthOf(index) !== marked.length) continue;
        words.push({
          word: list.word(index),
          number,
          language,
          probability: list.probability(index),
          capitalShare: list.capitalShare(index),
        });
      }
    }
    if (isShort && this.remembered.size < MOST_REMEMBERED) this.remembered.set(marked, words);
    this.last = { marked, words };
    return words;
  }
}
