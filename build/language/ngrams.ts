import { EDGE, ORDER } from '../../shared/3-language/format';
import { WordCosts } from '../../shared/3-language/word-costs';

/** A node of a trie of n-grams; the root is the empty one. */
export class Gram {
  count = 0;
  next?: Map<number, Gram>;
  /** The same n-gram without its first symbol. */
  shorter: Gram = this;

  constructor(
    readonly symbols: readonly number[],
    readonly context?: Gram,
  ) {}

  get last(): number {
    return this.symbols[this.symbols.length - 1];
  }

  child(symbol: number): Gram {
    this.next ??= new Map();
    let gram = this.next.get(symbol);
    if (!gram) {
      gram = new Gram([...this.symbols, symbol], this);
      gram.shorter = this.context ? this.shorter.child(symbol) : this;
      this.next.set(symbol, gram);
    }
    return gram;
  }
}

/** Software repeats a few words endlessly; damping their counts makes room for the rest of the language. */
const DAMPING = 0.65;

/** Counts the n-grams of the words that `belongs` accepts. */
export function countGrams(
  lines: readonly string[],
  characterCosts: Uint8Array,
  belongs: (word: string) => boolean,
): Gram {
  const speller = new WordCosts({ languages: [], rarity: [], characterCosts, grams: new Uint8Array(0) });
  const words = new Map<string, number>();
  for (const line of lines) {
    for (const word of speller.spell(line)) words.set(word, (words.get(word) ?? 0) + 1);
  }
  const root = new Gram([]);
  for (const [word, count] of words) {
    if (!belongs(word)) continue;
    const weight = count ** DAMPING;
    let longest = root.child(EDGE);
    for (let index = 1; index < word.length; index++) {
      longest = (longest.symbols.length === ORDER ? longest.shorter : longest).child(word.charCodeAt(index));
      for (let gram = longest; gram !== root; gram = gram.shorter) gram.count += weight;
    }
  }
  return root;
}

export function childrenOf(gram: Gram): Gram[] {
  return [...(gram.next?.values() ?? [])];
}

export function totalCount(grams: readonly Gram[]): number {
  return grams.reduce((sum, { count }) => sum + count, 0);
}
