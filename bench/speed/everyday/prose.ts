// Text that does not flatter a cache: translators' lines, in which one word in six is drawn from a dictionary.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { debianPackage } from '../../../build/language/packages';
import { Random } from '../../../build/language/random';
import { fits, type Texts } from '../texts';

const DICTIONARIES = {
  fr: { name: 'wfrench', file: 'usr/share/dict/french', encoding: 'utf-8' },
  pl: { name: 'hunspell-pl', file: 'usr/share/hunspell/pl_PL.dic', encoding: 'iso-8859-2' },
  ru: { name: 'hunspell-ru', file: 'usr/share/hunspell/ru_RU.dic', encoding: 'utf-8' },
} as const;
export type ProseLanguage = keyof typeof DICTIONARIES;

const SHARE_DRAWN = 1 / 6;

export class Prose {
  readonly random: Random = new Random();
  private readonly stocks = new Map<ProseLanguage, { lines: string[][]; words: string[] }>();

  constructor(private readonly texts: Texts) {}

  /** With `mostWords`, only so many of the dictionary's words are drawn, spread evenly over it. */
  line(language: ProseLanguage, mostWords: number = Number.POSITIVE_INFINITY): string {
    const { lines, words } = this.stockOf(language);
    const { random } = this;
    const stride = Math.max(1, Math.floor(words.length / mostWords));
    const drawn = (): string => (stride === 1 ? random.pick(words) : words[stride * random.below(mostWords)]);
    const vary = (word: string): string => (random.chance(SHARE_DRAWN) ? drawn() : word);
    return random.pick(lines).map(vary).join(' ');
  }

  /** A line with something beyond ASCII. */
  accentedLine(language: ProseLanguage): string {
    for (;;) {
      const line = this.line(language);
      if (/[^\0-\x7f]/.test(line)) return line;
    }
  }

  private stockOf(language: ProseLanguage): { lines: string[][]; words: string[] } {
    const stock = this.stocks.get(language) ?? {
      lines: this.texts.lines(language).map((line) => line.split(' ')),
      words: this.dictionaryOf(language),
    };
    this.stocks.set(language, stock);
    return stock;
  }

  private dictionaryOf(language: ProseLanguage): string[] {
    const { name, file, encoding } = DICTIONARIES[language];
    const entries = iconv.decode(readFileSync(path.join(debianPackage(this.texts.cache, name), file)), encoding);
    return (entries.match(/^\p{L}{2,}/gmu) ?? []).filter((word) => fits(word, language));
  }
}
