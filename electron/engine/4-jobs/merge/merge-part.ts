// One file of a merge: what is cut from its ends, and how its text ends.
import type { ByteRange, ByteSource } from '../../../../shared/1-text/byte-source';
import { UserError } from '../../../../shared/1-text/errors';
import { counted } from '../../../../shared/1-text/notation';
import { printable } from '../../../../shared/1-text/printable';
import { findEncoding } from '../../../../shared/2-codecs/base/catalogue';
import { tableOf } from '../../../../shared/3-syntax/format';
import { rowsIn } from '../../../../shared/3-syntax/rows';
import { type Recipe, withSteps } from '../../../../shared/5-recipe/recipe';
import { readText } from '../../../../shared/6-pipeline/general/read-text';
import type { ConversionReport, Tally } from '../../../../shared/6-pipeline/general/report';
import { nelEndsLine } from '../../../../shared/6-pipeline/general/stretches';
import type { Plan } from '../../../../shared/8-planning/conversion/plan-recipe';
import { type Document, sourceOf } from '../../1-files/open-file';

const FIRST_LOOK = 4096;
const LONGEST_HEADER = 1024 * 1024;
const TAIL_LENGTH = 64;
/** DOS ended a text file with Ctrl+Z, and Windows' `copy a+b` still does. Some programs stop reading at it. */
const END_OF_FILE_MARK = '\x1a';

/** In a table, the header row with any titles before it. */
export interface FirstLine {
  text: string;
  /** Absent if the file has one line and no line end. */
  ending?: string;
  /** The offset after it. */
  end: number;
}

export interface Part {
  document: Document;
  plan: Plan;
  /** Absent if it is longer than a header can be. */
  firstLine?: FirstLine;
  dropsHeader: boolean;
  dropsEndMark: boolean;
  /** The bytes that go into the output. */
  kept: ByteRange;
  /** How the text that is kept ends; `empty` if there is none. */
  tail: 'empty' | 'line-end' | 'open';
}

function lineEndPattern({ read }: Recipe): RegExp {
  return nelEndsLine(read) ? /\r\n|[\r\n\x85]/ : /\r\n|[\r\n]/;
}

/** The line end after the header, which in a table may hold others in quoted cells. */
function headerEnd(text: string, recipe: Recipe, whole: boolean): { index: number; ending: string } | undefined {
  const table = tableOf(recipe.format);
  let from = 0;
  for (const { number, cells } of table ? rowsIn(text, table, true) : []) {
    from = cells[cells.length - 1].to;
    if (number === table?.firstRow) break;
  }
  const found = lineEndPattern(recipe).exec(text.slice(from));
  if (!found) return undefined;
  const index = from + found.index;
  return whole || index + found[0].length < text.length ? { index, ending: found[0] } : undefined;
}

function readFirstLine(source: ByteSource, recipe: Recipe): FirstLine | undefined {
  for (let look = FIRST_LOOK; look <= LONGEST_HEADER; look *= 16) {
    const whole = look >= source.size;
    const { text, ends } = readText(source, recipe, { start: 0, end: Math.min(look, source.size) });
    const found = headerEnd(text, recipe, whole);
    if (found)
      return {
        text: text.slice(0, found.index),
        ending: found.ending,
        end: ends[found.index + found.ending.length - 1],
      };
    if (whole) return { text, end: source.size };
  }
  return undefined;
}

export function planPart(document: Document, planned: Plan, dropHeader: boolean): Part {
  const hasStep = planned.recipe.steps.some((step) => step.kind === 'tidy' && step.what === 'inner-bom');
  const recipe = hasStep
    ? planned.recipe
    : withSteps(planned.recipe, { kind: 'tidy', what: 'inner-bom', enabled: true });
  const source = sourceOf(document);
  const firstLine = readFirstLine(source, recipe);
  if (dropHeader && !firstLine) {
    throw new UserError(
      'usage',
      `The first line of ${printable(document.name)} is too long for a header: over ${counted(LONGEST_HEADER, 'byte')}.`,
    );
  }
  const start = dropHeader && firstLine ? firstLine.end : 0;
  const last = readText(source, recipe, { start: Math.max(start, source.size - TAIL_LENGTH), end: source.size });
  const dropsEndMark = last.text.endsWith(END_OF_FILE_MARK);
  const text = dropsEndMark ? last.text.slice(0, -1) : last.text;
  const end = dropsEndMark ? last.starts[text.length] : source.size;
  const isEmpty = text === '' && source.size - start <= TAIL_LENGTH;
  const tail = isEmpty ? 'empty' : lineEndPattern(recipe).test(text.slice(-1)) ? 'line-end' : 'open';
  const dropsHeader = dropHeader && (firstLine?.text !== '' || firstLine.ending !== undefined);
  return { document, plan: { ...planned, recipe }, firstLine, dropsHeader, dropsEndMark, kept: { start, end }, tail };
}

/** Cutting bytes keeps a file on the fast path, but would cut a stateful encoding off from its shifts. */
function cutsBytes({ plan }: Part): boolean {
  return findEncoding(plan.recipe.read.encoding)?.family !== 'stateful';
}

/** The part's recipe, with its ends cut off. */
export function cuttingRecipe(part: Part): Recipe {
  const { document, plan, kept } = part;
  const { recipe } = plan;
  const cuts = [
    { start: 0, end: kept.start },
    { start: kept.end, end: document.size },
  ].filter(({ start, end }) => start < end);
  if (!cutsBytes(part)) {
    return withSteps(recipe, ...cuts.map((range) => ({ kind: 'edit', enabled: true, range, text: '' }) as const));
  }
  const moved = (offset: number): number => Math.max(0, offset - kept.start);
  const regions = recipe.read.regions
    .map((region) => ({ ...region, start: moved(region.start), end: moved(region.end) }))
    .filter(({ start, end }) => start < end);
  const table = tableOf(recipe.format);
  const format = table && part.dropsHeader ? { ...table, firstRow: 1, header: false } : recipe.format;
  return {
    ...recipe,
    format,
    byteEdits: cuts.map((range) => ({ ...range, hex: '' })),
    read: { ...recipe.read, regions },
  };
}

/** The report of a run of `cuttingRecipe`, in terms of the whole file and its plan. */
export function uncutReport(part: Part, report: ConversionReport): ConversionReport {
  const shift = cutsBytes(part) ? part.kept.start : 0;
  const rows = shift > 0 ? (tableOf(part.plan.recipe.format)?.firstRow ?? 0) : 0;
  const moved = <Kind extends Tally>(tally: Kind): Kind => ({
    ...tally,
    firstOffset: tally.firstOffset + shift,
    ...(tally.cell && { cell: { ...tally.cell, row: tally.cell.row + rows } }),
  });
  /** For a record of places, each a tally or an offset. */
  const allMoved = <Places extends object>(places: Places | undefined): Places | undefined =>
    places &&
    (Object.fromEntries(
      Object.entries(places).map(([key, place]) => [
        key,
        place?.offset !== undefined ? { ...place, offset: place.offset + shift } : place?.count ? moved(place) : place,
      ]),
    ) as Places);
  return {
    ...report,
    stepChanges: report.stepChanges.slice(0, part.plan.recipe.steps.length),
    invalid: report.invalid && moved(report.invalid),
    unmappable: report.unmappable.map(moved),
    variants: report.variants.map(moved),
    recounted: report.recounted && moved(report.recounted),
    structure: allMoved(report.structure),
    leftovers: allMoved(report.leftovers),
  };
}
