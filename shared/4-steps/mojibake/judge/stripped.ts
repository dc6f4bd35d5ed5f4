// UTF-8 that was read as Latin-1 and lost its C1 controls. No chain undoes that, and what is left may pass for a legacy set.

/** A trail byte that is no control. */
const KEPT = '[\\xa0-\\xbf]';

/** One character of each script, as far as it survives. */
const CHARACTERS = [
  `[ÎÏ]${KEPT}?`,
  `[ÐÑ]${KEPT}?`,
  `×${KEPT}?`,
  `[Ø-Û]${KEPT}?`,
  `à[¤-»]${KEPT}?`,
  `ã${KEPT}?|[ä-é]${KEPT}{0,2}|ï[¼½]${KEPT}?`,
  `[ê-í]${KEPT}{0,2}`,
];
/** Punctuation goes with any script. */
const ONE_SCRIPT = new RegExp(`^(?:${CHARACTERS.map((one) => `[â«]*(?:(?:${one})(?:â¦?)*){2,}`).join('|')})$`);
/** Sound text has `äå` and `créé®`; it has no such sign before a further letter, and no letter thrice. */
const TELLING = /[¡-ª¬-º¼-¿][À-ï]|[Î-Ù]{2}[¡-ª¬-º¼-¿]|[ã-í]{3}[¡-ª¬-º¼-¿]|ããã|[ÐÑ]{3}/;
const WHOLE = /^(?:[Â-ß][\xa0-\xbf]|[à-ï][\xa0-\xbf]{2})+$/;

/** Whether a word has a run of such text in a script other than Latin. */
export function isStripped(word: string): boolean {
  if (/[^\0-\xff]/.test(word)) return false;
  const runs = word.match(/[\xa0-\xff]{3,}/g) ?? [];
  return runs.some((run) => TELLING.test(run) && ONE_SCRIPT.test(run) && !WHOLE.test(run));
}

/** The same in Latin text: what is left of quotes, of an ellipsis, and of a capital or Vietnamese letter. */
export const STRIPPED_LATIN =
  /(?<!\p{L})â(?:\p{Lu}|â(?!\p{L}))|\p{Lu}{2}â(?!\p{L})|â[¦¢]|(?<!\p{Lu})Ã(?!ã)\p{Ll}|áº|á»\p{L}/u;
