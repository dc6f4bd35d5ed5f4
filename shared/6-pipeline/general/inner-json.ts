// A cell or an SQL string may hold JSON. A stand-in is spelled for the table or the dump, and not for what is inside.
import type { ByteSource } from '../../1-text/byte-source';
import type { Recipe } from '../../5-recipe/recipe';
import type { ConversionReport } from './report';
import { sampleText } from './samples';

/** From the first string of an object or array to the end of that, with its quotes bare, doubled or after a backslash. */
const JSON_VALUE = /(?:\{\s?(\\?"|"")[^"\n]{1,80}\1\s?:|\[(?:\\?"|""))[^\n]{0,4096}[}\]]/g;

/** Notes the first character whose stand-in would end a JSON string or start an escape, if samples show it in one. */
export function withInnerJson(report: ConversionReport, source: ByteSource, recipe: Recipe): ConversionReport {
  const name = recipe.format?.name;
  const risky = report.unmappable.filter(({ writtenAs = '' }) => /"|\\(?!u[\dA-F]{4})/.test(writtenAs));
  if ((name !== 'csv' && name !== 'sql') || report.refused || risky.length === 0) return report;
  const values = sampleText(source, recipe).flatMap((text) => text.match(JSON_VALUE) ?? []);
  const inside = risky.find(({ codePoint }) => values.some((value) => value.includes(String.fromCodePoint(codePoint))));
  return inside ? { ...report, structure: { ...report.structure, inInnerJson: inside.codePoint } } : report;
}
