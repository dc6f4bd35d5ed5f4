import { once } from '../../../../shared/1-text/once';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { FormatChoice } from '../../../../shared/3-syntax/format';
import { encodingsOf } from '../../../../shared/5-recipe/reading';
import { plainRecipe, type Reading, type Recipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { formatOf } from '../../../../shared/6-pipeline/general/read-table';
import type { Detection } from '../../../../shared/7-analysis/detect/detection';
import { possibleMix } from '../../../../shared/7-analysis/detect/possible-mix';
import type { Finding, ScanSummary } from '../../../../shared/7-analysis/findings/finding';
import type { StructureSurvey } from '../../../../shared/7-analysis/findings/structure-survey';
import type { FileSurvey } from '../../../../shared/8-planning/batch/survey';
import {
  detectFully,
  plausibleCandidates,
  startsWithBom,
  statedReading,
} from '../../../../shared/8-planning/conversion/plan-recipe';
import { assertUnchanged, type Document, sourceOf } from '../../1-files/open-file';
import { type ScanOptions, scanDocument } from '../../3-scan/scan-document';

export interface InspectOptions extends Pick<ScanOptions, 'listLimit' | 'lists' | 'withStructure'> {
  /** The label to read it as, or a function that chooses one in view of the detection. */
  from?: string | ((detection: Detection) => string | undefined);
  recordLength?: number;
  format?: FormatChoice;
  separator?: string;
  /** Reads even a file that is mainly UTF-8 by its parts, as a tab does. Otherwise those are listed as invalid bytes. */
  byParts?: boolean;
}

export interface Inspection {
  survey: FileSurvey;
  detection: Detection;
  /** How the findings were read. */
  recipe: Recipe;
  lines: number;
  fixes: ScanSummary['fixes'];
  findings: Finding[];
  structure?: StructureSurvey;
}

const LEAST_OFFERED = 0.001;
const UNSCANNED = { counts: {}, fixes: {}, lines: 0, lineEndings: { lf: 0, crlf: 0, cr: 0, nel: 0 } };

/** Detects a whole file and scans it. A binary file is scanned only in an encoding that the user names. */
export async function inspectFile(
  document: Document,
  options: InspectOptions,
  context: TaskContext,
): Promise<Inspection> {
  const { from, recordLength, format: choice, separator, listLimit, lists, withStructure } = options;
  const source = sourceOf(document);
  const detecting = once(() => detectFully(source, context));
  const label = typeof from === 'function' ? from(await detecting()) : from;
  const stated: Reading | undefined = label === undefined ? undefined : statedReading(source, label);
  const detected = ({ reading }: Detection): Reading =>
    reading.encoding === 'utf-8' && !options.byParts ? readingOf('utf-8') : reading;
  const read = { ...(stated ?? detected(await detecting())), recordLength };
  const binary = !stated && (await detecting()).content === 'binary';
  const recipe = { ...plainRecipe(read), format: binary ? undefined : formatOf(source, read, { choice, separator }) };
  const progress = (summary: unknown): void =>
    context.progress({ done: (summary as ScanSummary).scanned, total: source.size });
  const { summary, list, structure } = binary
    ? { summary: UNSCANNED, list: [], structure: undefined }
    : await scanDocument(
        document,
        recipe,
        { ...context, progress },
        { listLimit, lists, withStructure, meanwhile: detecting },
      );
  const detection = await detecting();
  assertUnchanged(document);
  const survey: FileSurvey = {
    size: document.size,
    content: stated && detection.content === 'binary' ? 'text' : detection.content,
    encodings: binary ? [] : encodingsOf(stated ?? detection.reading),
    certainty: stated ? undefined : detection.certainty,
    mayMix: !stated && possibleMix(detection) !== undefined,
    candidates: plausibleCandidates(detection, LEAST_OFFERED).map(({ encoding, preview }) => ({ encoding, preview })),
    bom: startsWithBom(source, recipe.read.encoding),
    lineEndings: summary.lineEndings,
    counts: summary.counts,
  };
  return { survey, detection, recipe, lines: summary.lines, fixes: summary.fixes, findings: list, structure };
}
