// What may trouble the next program that reads an output, although no character of it is lost.

import { codePointLabel, counted } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';
import { NARROW_SETS } from '../../2-codecs/base/narrow-sets';
import type { Reading, Recipe } from '../../5-recipe/recipe';
import type { ConversionReport } from '../../6-pipeline/general/report';

interface Planned {
  recipe: Recipe;
  bomMissedBy?: string;
  swallowedSeparator?: string;
}

/** Programs that take a file without a byte order mark to be in the system's code page. */
const BOM_READERS: [RegExp, string][] = [
  [/\.ps[dm]?1$/i, 'Windows PowerShell'],
  [/\.[ct]sv$/i, 'Excel'],
];

export function readerNeedingBom(name = ''): string | undefined {
  return BOM_READERS.find(([pattern]) => pattern.test(name))?.[1];
}

function bomCaution({ bomMissedBy }: Planned, continued: boolean): string | undefined {
  if (!bomMissedBy || continued) return undefined;
  return `Without its byte order mark, ${bomMissedBy} will misread any character beyond ASCII. Add --keep-bom to keep it, or --no-bom if it is to go.`;
}

export function recordCaution({ recordLength }: Pick<Reading, 'recordLength'>, size: number): string | undefined {
  if (!recordLength || size % recordLength === 0) return undefined;
  const rest = counted(size % recordLength, 'byte');
  return `Its size, ${counted(size, 'byte')}, is no multiple of the record length, ${recordLength}: the last record has ${rest}. The length may be wrong, or the file cut short.`;
}

function supersetCaution({ recipe }: Planned, { supersetOnly }: ConversionReport): string | undefined {
  const narrow = NARROW_SETS[recipe.write.encoding];
  if (!narrow || !supersetOnly) return undefined;
  const { codePoint, count, firstOffset } = supersetOnly;
  const first = `${codePointLabel(codePoint)} ${quoted(String.fromCodePoint(codePoint))} at offset ${firstOffset}`;
  return `Wrote ${counted(count, 'character')} that ${narrow.superset} has and strict ${narrow.title} lacks${count > 1 ? ', the first' : ':'} ${first}. The output must be read as ${narrow.superset}.`;
}

function tableCaution({ swallowedSeparator }: Planned): string | undefined {
  if (!swallowedSeparator) return undefined;
  return `It may be a table, and the font turns each “${swallowedSeparator}” between its cells into a letter. If so, add --format csv, or name the Hindi columns with --columns.`;
}

export function cautionsAbout(plan: Planned, report: ConversionReport, continued: boolean): string[] {
  return [
    bomCaution(plan, continued),
    recordCaution(plan.recipe.read, report.bytesRead),
    supersetCaution(plan, report),
    tableCaution(plan),
  ].filter((sentence) => sentence !== undefined);
}
