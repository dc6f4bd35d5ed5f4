import { DELIMITER } from '../../3-language/weights';

const MOST_LINES = 60;
const MANY_LINES = 8;
const USUAL = '¬¦§¶¤·•þÿý│║';

/**
 * Lines made from one template have each of its letters as often, but always between the same neighbours. And a letter
 * may come once in each of a few lines by chance, but not before digits and capitals.
 */
function standsBetweenFields(lines: readonly string[], character: string): boolean {
  const rows = lines.map((line) => line.split(character));
  const varies = (edge: 0 | -1, columns: number[]): boolean =>
    columns.some((column) => new Set(rows.map((row) => row[column].at(edge))).size >= Math.min(3, rows.length));
  const columns = [...rows[0].keys()];
  if (lines.every((line) => line.includes(`"${character}"`) && line.startsWith('"'))) return true;
  if (!varies(-1, columns.slice(0, -1)) || !varies(0, columns.slice(1))) return false;
  if (lines.length >= MANY_LINES) return true;
  const marked = rows.filter((row) => row.slice(1).some((field) => /^[A-Z\d]/.test(field)));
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
