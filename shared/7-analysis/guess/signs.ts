// The quotes, apostrophes and other signs that get lost beside and between words, and how often a word has each.

export type Signs = readonly (readonly [signs: string, chance: number])[];

/** Opening and closing quotes where they are not “ and ”. */
const QUOTES: [languages: string, quotes: string][] = [
  ['cs de et is lt sk sl', '„“'],
  ['hr hu pl ro', '„”'],
  ['fi sv', '””'],
  ['ca fr gl it nb', '«»'],
  ['da', '»«'],
];

const QUOTED = 2e-3;
const RARE = 2e-4;

export interface Punctuation {
  opening: Signs;
  closing: Signs;
  alone: Signs;
}

export function punctuationOf(language: string): Punctuation {
  const [open, close] = QUOTES.find(([languages]) => languages.includes(language))?.[1] ?? '“”';
  const spaced = (...signs: string[]): Signs => (language === 'fr' ? signs.map((sign) => [sign, QUOTED]) : []);
  const inverted: Signs = ['es', 'gl'].includes(language)
    ? [
        ['¿', QUOTED],
        ['¡', QUOTED / 2],
      ]
    : [];
  return {
    opening: [[open, QUOTED], ['‘', RARE], ...inverted, ...spaced('«\xa0')],
    closing: [
      [close, QUOTED],
      ['’', RARE],
      ['…', RARE],
      ['®', RARE / 4],
      [`?${close}`, RARE],
      ...spaced('\xa0»', '\xa0'),
    ],
    alone: [
      ['–', 1e-3],
      ['—', RARE],
      ['•', RARE],
      ['©', RARE / 2],
    ],
  };
}

const ELIDED = /^(?:[cdjlmnst]|qu|(?:jus|lors|puis|quel)qu|un|(?:d[ae]|ne|su|a|que)ll|quest|o)$/;
const CONTRACTED = /^(?:s|ll|ve|re|d)$/;

/** Whether an apostrophe is usual here, whatever the words turn out to be. */
export function mayElide(before: string, after: string, language: string): boolean {
  return language === 'tr' || ELIDED.test(before) || CONTRACTED.test(after);
}

/** What may stand between two words without a space. */
export function joiningSigns(before: string, after: string, language: string): Signs {
  if (ELIDED.test(before) && /^[aeiouyh\x80-\uffff]/.test(after)) return [['’', 0.5]];
  // The chance of the ending is counted as if it were a word, which is far too low.
  if (CONTRACTED.test(after) && language === 'en') return [['’', 5]];
  return [
    ['’', language === 'tr' ? 0.5 : RARE / 4],
    ['—', RARE],
  ];
}
