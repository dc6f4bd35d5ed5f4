// From what the user asked of many files to the recipe for one of them. Convert, batch and merge all plan here.

import { type ByteSource, readRange } from '../../1-text/byte-source';
import { once } from '../../1-text/once';
import type { Watch } from '../../1-text/task-context';
import { hasBom, LONGEST_BOM, MARK_REACH, markedEncoding } from '../../2-codecs/base/bom';
import { findEncoding, resolveLabel } from '../../2-codecs/base/catalogue';
import { fontNamed } from '../../2-codecs/fonts/font';
import { type Format, tableOf } from '../../3-syntax/format';
import { isMixed } from '../../5-recipe/reading';
import {
  type ByteEdit,
  plainRecipe,
  type Reading,
  type Recipe,
  readingOf,
  type Step,
  type Writing,
  withSteps,
} from '../../5-recipe/recipe';
import { editedSource } from '../../6-pipeline/general/edited-source';
import type { Candidate, Detection } from '../../7-analysis/detect/detection';
import { readerNeedingBom } from './cautions';
import { findMisgivings } from './misgivings';
import type { FontScope } from './plan-font';
import { columnNumbers, type FormatRequest, keptToColumns, planFormat } from './plan-format';
import type { GuessRequest } from './plan-guess';
import type { Misgivings } from './remnants';

export interface ConversionRequest extends FormatRequest {
  /** Reads the output back, whatever its size, before it takes the target's place. */
  verify?: boolean;
  /** A label. Without it, or a saved recipe, each file's encoding is detected. */
  from?: string;
  recordLength?: number;
  /** Where `from` names a font: the parts of the file that were typed in it. */
  fontScope?: FontScope;
  /** A saved recipe: its edits, reading and steps come first. */
  saved?: Recipe;
  /** Instead of a saved recipe's. */
  byteEdits?: ByteEdit[];
  unescape?: boolean;
  repair?: boolean;
  guess?: GuessRequest;
  /** Steps that follow the repair. */
  steps?: Step[];
  write: Writing;
  /** Writes each file in the encoding that it is read in, whatever `write` names. */
  keepEncoding?: boolean;
  /** `keep` writes a byte order mark if the file has one. `unasked` says that nobody chose `write.bom`. */
  bomChoice?: 'keep' | 'unasked';
}

export interface Plan {
  recipe: Recipe;
  /** Present if the reading was detected. */
  detection?: Detection;
  /** The file starts with its encoding's byte order mark. */
  bom: boolean;
  /** The encoding whose mark the file starts with, if any. */
  marked?: string;
  isEmpty: boolean;
  keepsEncoding?: boolean;
  /** The program that needs the byte order mark which the recipe removes unasked. */
  bomMissedBy?: string;
  /** The separator of a table that a font turns into letters. */
  swallowedSeparator?: string;
  /** A warning that unescaping leaves escapes which are not the format's own. */
  escapesLeft?: string;
  /** Sentences on what guessing leaves lost or in doubt. */
  guessWarnings?: string[];
  misgivings?: Misgivings;
}

export function startsWithBom(source: ByteSource, encoding: string): boolean {
  return hasBom(readRange(source, 0, LONGEST_BOM), findEncoding(encoding)?.name ?? encoding);
}

/** A bare `utf-16` or `utf-32` leaves the byte order to the mark. */
export function statedReading(source: ByteSource, label: string): Reading {
  return readingOf(resolveLabel(label, readRange(source, 0, 4)).encoding.name);
}

/** Reads as far as a final answer takes, so a guess is never made from an all-ASCII head. */
export async function detectFully(source: ByteSource, watch: Watch): Promise<Detection> {
  const { detect } = await import('../../7-analysis/detect/detect');
  const onProgress = (done: number, total: number): void => {
    watch.signal.throwIfAborted();
    watch.progress({ done, total });
  };
  return detect(source, { thorough: true, onProgress });
}

/** The best candidate, and where the detection is in doubt, the others that deserve the benefit of it. */
export function plausibleCandidates({ candidates, certainty }: Detection, leastConfidence = 0.02): Candidate[] {
  return candidates.filter(
    ({ confidence }, rank) => rank === 0 || (certainty !== 'certain' && confidence >= leastConfidence),
  );
}

async function planReading(
  source: ByteSource,
  request: ConversionRequest,
  watch: Watch,
): Promise<{
  read: Reading;
  detection?: Detection;
  steps?: Step[];
  swallowedSeparator?: string;
  inFont?: { format?: Format };
}> {
  const font = fontNamed(request.from);
  if (font) {
    const { planFont } = await import('./plan-font');
    return planFont(source, font, { ...request.fontScope, format: request.format }, await detectFully(source, watch));
  }
  const stated = request.from === undefined ? request.saved?.read : statedReading(source, request.from);
  // UTF-8 is what a mixed file is taken for, so naming it does not rule out that repair.
  const mayBeMixed = request.repair && stated?.encoding === 'utf-8' && !isMixed(stated);
  if (stated && !mayBeMixed) return { read: stated };
  const detection = await detectFully(source, watch);
  const reading = detection.rescue ?? detection.reading;
  if (stated && !isMixed(reading)) return { read: stated };
  return { read: request.repair ? reading : readingOf(detection.reading.encoding), detection };
}

type Repaired = Pick<Plan, 'recipe' | 'escapesLeft' | 'guessWarnings'> & { samples?: string[] };

async function withRepairs(
  source: ByteSource,
  start: Recipe,
  request: ConversionRequest,
  watch: Watch,
): Promise<Repaired> {
  if (!request.unescape && !request.repair) return { recipe: start };
  const { sampleText } = await import('../../6-pipeline/general/samples');
  let recipe = start;
  let escapesLeft: string | undefined;
  if (request.unescape) {
    const { planUnescape } = await import('../../7-analysis/suggestions/escapes');
    const { steps, warning } = await planUnescape(source, recipe, () => watch.signal.throwIfAborted());
    recipe = withSteps(recipe, ...steps);
    escapesLeft = warning;
  }
  if (!request.repair) return { recipe, escapesLeft };
  const { automaticRepair } = await import('../../7-analysis/suggestions/repairs');
  const samples = sampleText(source, recipe);
  const repair = automaticRepair(samples);
  const { sureTidyings } = await import('../../7-analysis/suggestions/tidyings');
  recipe = withSteps(recipe, { ...repair, enabled: true }, ...sureTidyings(samples, repair));
  return { recipe, escapesLeft, samples };
}

/** Guessing reads the whole text, so its warnings take the place of those from samples. */
async function withGuesses(
  source: ByteSource,
  repaired: Repaired,
  { guess, columns }: ConversionRequest,
  watch: Watch,
): Promise<Repaired> {
  if (!guess) return repaired;
  const { recipe } = repaired;
  const table = tableOf(recipe.format);
  const inColumns = table && columns && columnNumbers(source, recipe.read, table, columns);
  const { step, warnings } = await (await import('./plan-guess')).planGuess(source, recipe, guess, watch, inColumns);
  return { recipe: withSteps(recipe, step), escapesLeft: repaired.escapesLeft, guessWarnings: warnings };
}

function planWriting({ write, keepEncoding, bomChoice }: ConversionRequest, read: Reading, hadBom: boolean): Writing {
  const encoding = keepEncoding ? read.encoding : write.encoding;
  const keepsBom = bomChoice === 'keep' && hadBom && findEncoding(encoding)?.bom !== undefined;
  return { ...write, encoding, bom: write.bom || keepsBom };
}

/** How much of a big file's text is searched for misgivings. */
type Search = 'none' | 'samples' | 'all';

export async function planRecipe(
  original: ByteSource,
  request: ConversionRequest,
  watch: Watch,
  search?: Search,
): Promise<Plan> {
  return (await planWithoutMisgivings(original, request, watch, search)).complete();
}

/** The plan without its misgivings, which change nothing that is written, and a function that adds them once. */
export async function planWithoutMisgivings(
  original: ByteSource,
  request: ConversionRequest,
  watch: Watch,
  search: Search = 'samples',
): Promise<{ plan: Plan; complete(): Promise<Plan> }> {
  const { saved, byteEdits = saved?.byteEdits ?? [], recordLength, steps = [] } = request;
  if (saved) (await import('./recipe-source')).assertRecipeFits(saved, original, watch);
  const source = editedSource(original, byteEdits);
  const {
    read,
    detection,
    steps: fontSteps = [],
    swallowedSeparator,
    inFont,
  } = await planReading(source, request, watch);
  const bom = startsWithBom(source, read.encoding);
  const write = planWriting(request, read, bom);
  const dropsBom = bom && !write.bom && request.bomChoice === 'unasked' && write.encoding.startsWith('utf-');
  const { format } = inFont ?? {
    format:
      detection?.content === 'binary'
        ? undefined
        : planFormat(source, { ...read, ...(recordLength && { recordLength }) }, request),
  };
  const start = {
    ...(saved ?? plainRecipe(read)),
    byteEdits,
    read: recordLength ? { ...read, recordLength } : read,
    format,
    write,
  };
  const { samples: samplesBeforeRepair, ...repaired } =
    detection?.content === 'binary'
      ? { recipe: start, samples: undefined }
      : await withGuesses(
          source,
          await withRepairs(source, withSteps(start, ...fontSteps), request, watch),
          request,
          watch,
        );
  const whole = withSteps(repaired.recipe, ...steps);
  const table = tableOf(format);
  const recipe =
    table && request.columns ? keptToColumns(whole, columnNumbers(source, read, table, request.columns)) : whole;
  const circumstances = { ...request, samplesBeforeRepair, thorough: search === 'all', size: source.size };
  const isSearched = search !== 'none' && detection?.content !== 'binary';
  const plan: Plan = {
    ...repaired,
    recipe,
    detection,
    bom,
    swallowedSeparator,
    keepsEncoding: request.keepEncoding,
    bomMissedBy: dropsBom ? readerNeedingBom(original.name) : undefined,
    marked: markedEncoding(readRange(source, 0, MARK_REACH)),
    isEmpty: original.size === 0,
  };
  const complete = once(async () => ({
    ...plan,
    misgivings: isSearched ? await findMisgivings(source, recipe, circumstances, watch) : undefined,
  }));
  return { plan, complete };
}
