import type { Piece } from './piece';

/** Columns, cells and markup keep their places; the text between them was laid out by itself. */
const FIELD = /(?:[^\s<>|;=",─-╬\ud800-\udfff]|(?<=[א-ת])"(?=[א-ת])|(?<= ),|(?<=\d),(?=\d{3}\b)| (?! ))+/g;
/** Numbers and Latin words were stored in their own order. */
const UNITS = /[A-Za-z\d]+(?:(?:[.,:/@-]|(?<=[A-Za-z]) (?=[A-Za-z]))[A-Za-z\d]+)*%?|./gs;
const MIRRORED: Readonly<Record<string, string>> = { '(': ')', ')': '(', '[': ']', ']': '[', '{': '}', '}': '{' };

/** The fields of a line that hold Hebrew, turned from the order on the screen into the order of reading. */
export function inReadingOrder(line: string): Piece[] {
  return [...line.matchAll(FIELD)].flatMap(({ 0: field, index }) => {
    if (!/[א-ת]/.test(field)) return [];
    const shown = field.trim();
    const from = index + field.indexOf(shown);
    const text = (shown.match(UNITS) ?? [])
      .map((unit) => MIRRORED[unit] ?? unit)
      .reverse()
      .join('');
    // All of it is one change: half a word turned round is no use.
    const widths = Array.from(text, (_, unit) => (unit === 0 ? shown.length : 0));
    return [{ from, to: from + shown.length, text, judged: text, widths, fee: 0 }];
  });
}
