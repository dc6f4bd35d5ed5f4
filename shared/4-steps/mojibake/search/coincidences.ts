// Correct text that is valid UTF-8 by chance. The language model knows words, not these habits of writing.
import type { Piece } from '../undo/piece';

/** Two characters that would be one, and what stands around them. */
interface Coincidence {
  before: RegExp;
  pair: RegExp;
  after: RegExp;
  /** In bits. */
  fee: number;
}

const ANYTHING = /(?:)/;
const WORD_START = /(?:^|[\0-@[-`{-\x7f])$/;
const WORD_END = /^(?:$|[\0-@[-`{-\x7f])/;
const CLOSER = '[\xa0»«”“’‘…—–•®™¡›‹ ?]';
const ENDS_IN_CAPITAL = /\p{Lu}$/u;
const NO_CAPITAL = /^(?![A-Z])/;

/** The first that fits counts. */
const COINCIDENCES: readonly Coincidence[] = [
  // No coincidences, though they look like the next: Â®, MÃ¡s, VÄ“sturi
  { before: ANYTHING, pair: /Â[^ ?]|Ã¡/, after: ANYTHING, fee: 0 },
  { before: /(?:^|[^A-Za-zÀ-ÿ])[A-Z]$/, pair: /[À-Þ][^ ’\xa0]|Ã\xa0/, after: /^[a-z]/, fee: 0 },
  // A trade mark: BRONTË™
  { before: ENDS_IN_CAPITAL, pair: /[^Ã][™®]/, after: WORD_END, fee: 22 },
  // A last capital, then what closes a word: AVELÃ…, JOSÉ”, Fuß“, BEYONCÉ’S, KESÄ–SYKSY, È…
  { before: ENDS_IN_CAPITAL, pair: new RegExp(`\\p{Lu}${CLOSER}`, 'u'), after: NO_CAPITAL, fee: 14 },
  { before: /[A-Za-z]$/, pair: /[^ÂÃĂ√¬]´/, after: ANYTHING, fee: 20 },
  { before: /[a-z]$/, pair: new RegExp(`ß${CLOSER}`), after: ANYTHING, fee: 14 },
  { before: ENDS_IN_CAPITAL, pair: /\p{Lu}[’ ]/u, after: ANYTHING, fee: 14 },
  { before: ENDS_IN_CAPITAL, pair: /[Ä-Þ][–—…•]/, after: ANYTHING, fee: 8 },
  { before: WORD_START, pair: /[Ä-ÍÒ-ÞЕИУ][»”“’…™]/, after: /^(?!\p{L})/u, fee: 8 },
  { before: ENDS_IN_CAPITAL, pair: /[^Å]\xa0/, after: ANYTHING, fee: 18 },
  { before: ENDS_IN_CAPITAL, pair: /Å\xa0/, after: ANYTHING, fee: 10 },
  // A letter by itself, named or in s p a c e d text.
  { before: /(?:^| )$/, pair: /Â /, after: /^[^ ]/, fee: 14 },
  { before: /(?:^| )[A-ZÀ-Þ] $/, pair: /Ã /, after: /^[A-Z](?![A-Za-z])/, fee: 14 },
  // Formulas and measures: √π, ≈∞, 5 Å², Ø±0.1, Р№ 5
  { before: WORD_START, pair: /[√≈∆][π∞∂∑∏∫µΩ]|¬∂/, after: /^(?![A-Za-z]{2})/, fee: 20 },
  { before: WORD_START, pair: /[ÅØ×][²³±¼½¾]|×[™®…“”»]|[А-Я]№|[ء-ي]§/, after: WORD_END, fee: 20 },
  // Faces, in which ¬ is an eye or a brow. In Mac Roman it opens the UTF-8 of signs and C1 controls.
  { before: ANYTHING, pair: /¬\p{L}(?<![ªºµπæøΩßØÆ])/u, after: ANYTHING, fee: 14 },
  { before: /(?:^|[^A-Za-z\d])$/, pair: /¬[´¨™]/, after: WORD_END, fee: 14 },
  // Frames.
  { before: ANYTHING, pair: /[─-╬][─│┌┐└┘├┤┬┴┼]/, after: ANYTHING, fee: 9 },
];

/** For each closing quote, one that opens a word and so is no part of garbled text. */
const OPENING_QUOTES: Readonly<Record<string, RegExp>> = {
  '“': /(?:^| )„/,
  '”': /(?:^| )[“„”]/,
  '»': /(?:^| )«/,
  '’': /(?:^| )‘/,
};
const CLOSING_QUOTE_FEE = 14;

const LETTER_THEN_CLOSERS = /^\p{Ll}[\xa0»«”“’‘…—–•®™©°´¡¿›‹†·€ ?]{2,3}$/u;
const CLOSERS_FEE = 35;

const STRANGER = /^[\u0250-\u1dff\u3400-\uf8ff]$/;
const STRANGER_FEE = { glued: 30, alone: 16 };

const REACH = 3;
/** Unicode has put nothing in the planes from 4 to 13. */
const UNASSIGNED = /[\u{40000}-\u{dffff}]/u;
const UNASSIGNED_FEE = 40;

/** A last small letter and two or three signs that close a word: `Zoë…”`, `olá´´`, `été »`. `â` opens real punctuation. */
function isLetterThenClosers(line: string, from: number, to: number): boolean {
  const own = line.slice(from, to);
  if (!LETTER_THEN_CLOSERS.test(own) || /^(?:â|ï»¿)/.test(own)) return false;
  return /[A-Za-zÀ-ɏ]/.test(line[from - 1] ?? '') || /^[àáéèêí]/.test(own);
}

/** One character of another script, out of a letter and signs, at the end of a Latin word (`VOCÊ´`) or by itself (`Ø¬`). */
function strangerFee(line: string, from: number, to: number, text: string): number {
  if (!STRANGER.test(text) || /[\p{L}\x80-\x9f](?<![ªºµ])/u.test(line.slice(from + 1, to))) return 0;
  if (/[A-Za-zÀ-ɏ]/.test(line[from - 1] ?? ''))
    return /^[ʹ-ʿ][a-z]/.test(text + line[to]) || /[\u0300-\u036f]/.test(text) ? 0 : STRANGER_FEE.glued;
  return to - from === 2 && /[\u0460-\u07ff]/.test(text) && WORD_END.test(line.slice(to, to + 1))
    ? STRANGER_FEE.alone
    : 0;
}

/** In bits, how much more a piece of seeming UTF-8 has to gain because correct text can look like it. */
export function coincidenceFee(line: string, { from, to, text }: Piece): number {
  if (UNASSIGNED.test(text)) return UNASSIGNED_FEE;
  if (isLetterThenClosers(line, from, to) && text.length < 3) return CLOSERS_FEE;
  const stranger = strangerFee(line, from, to, text);
  if (stranger > 0 || to - from !== 2) return stranger;
  const [head, own, tail] = [
    line.slice(Math.max(0, from - REACH), from),
    line.slice(from, to),
    line.slice(to, to + REACH),
  ];
  const fee = COINCIDENCES.find(
    ({ before, pair, after }) => pair.test(own) && before.test(head) && after.test(tail),
  )?.fee;
  return fee ? fee + (OPENING_QUOTES[own[1]]?.test(line.slice(0, from)) ? CLOSING_QUOTE_FEE : 0) : 0;
}

/** How many characters the pieces give that correct text does not look like. */
export function clearCharacters(line: string, pieces: readonly Piece[]): number {
  const clear = pieces.filter((piece) => piece.fee === 0 && coincidenceFee(line, piece) === 0);
  return clear.reduce((sum, { widths }) => sum + widths.length, 0);
}
