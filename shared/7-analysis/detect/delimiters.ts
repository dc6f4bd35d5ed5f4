import { DELIMITER } from '../../3-language/weights';

const MOST_LINES = 60;
const MANY_LINES = 8;
const USUAL = '¬¦§¶¤·•þÿý│║';

/** A letter may come once in each of a few lines by chance, but not beside digits, capitals, an edge or itself. */
function standsBetweenFields(lines: readonly string[], character: string): boolean {
  const sides = lines.flatMap((line) => line.split(character));
  const [before, after] = [-1, 0].map((index) => new Set(sides.map((side) => side.at(index))));
  if (before.size < 3 || after.size < 3) return false;
  if (lines.length >= MANY_LINES) return true;
  const marked = lines.filter((line) =>
    line.split(character).some((side, index) => index > 0 && /^[A-Z\d]/.test(side)),
  );
  return 2 * marked.length >= lines.length;
}

/** The characters beyond ASCII that part the fields of a table: each comes as often in nearly every line. */
export function delimitersOf(head: string): string[] {
  const lines = [...new Set(head.split(/[\r\n]+/, MOST_LINES + 1).slice(0, -1))].filter(Boolean);
  if (lines.length < 2) return [];
  const middle = lines[lines.length >> 1];
  return [...new Set(middle.match(/[^\0-\x7f]/g))].filter((character) => {
    const count = middle.split(character).length;
    const regular = lines.filter((line) => line.split(character).length === count);
    return regular.length >= 0.9 * lines.length && standsBetweenFields(regular, character);
  });
}

export function delimiterCost(character: string): number {
  return character !== '' && USUAL.includes(character) ? DELIMITER.usual : DELIMITER.other;
}
