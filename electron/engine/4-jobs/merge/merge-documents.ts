import { EOL_TEXT } from '../../../../shared/1-text/eol';
import { printable } from '../../../../shared/1-text/printable';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { encodeAll } from '../../../../shared/2-codecs/base/whole';
import { getCodec } from '../../../../shared/2-codecs/registry';
import type { Writing } from '../../../../shared/5-recipe/recipe';
import type { FileOutcome, MergeOutcome } from '../../../../shared/8-planning/batch/outcome';
import { objectionTo, outcomeOfRun } from '../../../../shared/8-planning/conversion/judge-plan';
import type { ConversionRequest } from '../../../../shared/8-planning/conversion/plan-recipe';
import type { ByteProgress } from '../../../../shared/9-protocol/call';
import { type Copy, deliver } from '../../1-files/deliver';
import type { Document } from '../../1-files/open-file';
import { type Output, writeOutput } from '../../1-files/output';
import type { OutputPart } from '../../3-convert/compare-output';
import { convertDocument } from '../../3-convert/convert-document';
import { assertVerifiable, verifyOutput } from '../../3-convert/verify-output';
import { outcomeOfError } from '../batch/outcome-of-error';
import { cuttingRecipe, type Part, planPart, uncutReport } from './merge-part';
import { planFiles } from './plan-files';
import { columnRequest, type PlannedFile, writeSideBySide } from './side-by-side';

export interface MergeJob {
  /** In order. `from` goes before the request's. `skipBinary` is for a file that came with its folder. */
  inputs: { document: Document; from?: string; skipBinary?: boolean }[];
  request: ConversionRequest;
  /** Drops the header of every file after the first that has any text. */
  headerOnce: boolean;
  /** Makes each file a column, with this ASCII character between the cells. */
  sideBySide?: string;
  /** Absent in a dry run that has none yet. */
  destination?: Copy;
  dryRun: boolean;
}

const LONGEST_QUOTE = 60;

function isPart(planned: Part | FileOutcome): planned is Part {
  return 'plan' in planned;
}

function blocks({ status }: FileOutcome): boolean {
  return status === 'refused' || status === 'failed';
}

/** Every file is planned before a byte is written. One that cannot take part gets its outcome here. */
async function planInputs({ inputs, request }: MergeJob, context: TaskContext): Promise<(PlannedFile | FileOutcome)[]> {
  const files = inputs.map(({ document, from = request.from }) => ({ document, request: { ...request, from } }));
  return (await planFiles(files, context)).map((plan, index) => {
    if ('status' in plan) return plan;
    const { document, skipBinary } = inputs[index];
    const objection = objectionTo(plan);
    if (!objection) return { document, plan };
    return skipBinary && objection.cause === 'binary' ? { ...objection, status: 'skipped' } : objection;
  });
}

function planParts(files: readonly (PlannedFile | FileOutcome)[], headerOnce: boolean): (Part | FileOutcome)[] {
  let hasText = false;
  return files.map((file) => {
    if (!('plan' in file)) return file;
    try {
      const part = planPart(file.document, file.plan, headerOnce && hasText);
      hasText ||= part.tail !== 'empty';
      return part;
    } catch (error) {
      return outcomeOfError(error);
    }
  });
}

/** The line end to put after a file that lacks one: the kind asked for, else its own, else the other files'. */
function separatorAfter(part: Part, parts: readonly Part[], { encoding, eol }: Writing): string {
  const codec = getCodec(encoding);
  const usual = [part, ...parts]
    .map(({ firstLine }) => firstLine?.ending)
    .find((ending) => ending && (ending !== '\x85' || codec.nelEndsLine));
  return eol === 'keep' ? (usual ?? '\n') : EOL_TEXT[eol];
}

function noteCuts(outcome: FileOutcome, { firstLine, dropsHeader, dropsEndMark }: Part, header?: string): void {
  if (dropsHeader) outcome.changes.push('Left out its header line.');
  if (dropsEndMark) outcome.changes.push('Left out the end-of-file mark (Ctrl+Z) at its end.');
  if (!dropsHeader || !firstLine || firstLine.text === header) return;
  const quote = printable(firstLine.text.slice(0, LONGEST_QUOTE)) + (firstLine.text.length > LONGEST_QUOTE ? '…' : '');
  outcome.warnings.push(`Its first line, “${quote}”, is not the same as the header that was kept.`);
}

async function writeParts(
  planned: readonly (Part | FileOutcome)[],
  { write, verify }: ConversionRequest,
  target: Output,
  context: TaskContext,
): Promise<MergeOutcome> {
  if (verify) assertVerifiable(target);
  const parts = planned.filter(isPart);
  const withText = parts.filter(({ tail }) => tail !== 'empty');
  const total = parts.reduce((sum, { document }) => sum + document.size, 0);
  const merged: MergeOutcome = {
    files: [],
    bytesWritten: 0,
    refused: planned.some((item) => !isPart(item) && blocks(item)),
  };
  const output = (): Output =>
    merged.refused || target === 'discard' ? 'discard' : { ...target, position: merged.bytesWritten };
  const written: OutputPart[] = [];
  let read = 0;
  const progress = (step: unknown): void => context.progress({ done: read + (step as ByteProgress).done, total });
  for (const part of planned) {
    if (!isPart(part)) {
      merged.files.push(part);
      continue;
    }
    const continued = part !== parts[0];
    const recipe = cuttingRecipe(part);
    written.push({ document: part.document, recipe, continued });
    const report = await convertDocument(part.document, recipe, output(), { ...context, progress }, { continued });
    const outcome = outcomeOfRun(part.plan, uncutReport(part, report), continued);
    merged.files.push(outcome);
    merged.refused ||= report.refused;
    merged.bytesWritten += report.bytesWritten;
    read += part.document.size;
    if (report.refused) continue;
    noteCuts(outcome, part, withText[0]?.firstLine?.text);
    if (part.tail === 'open' && part !== withText.at(-1)) {
      const lineEnd = separatorAfter(part, parts, recipe.write);
      const separator = encodeAll(getCodec(write.encoding), lineEnd) ?? Uint8Array.of(0x0a);
      written.push(lineEnd);
      writeOutput(output(), separator, 0);
      merged.bytesWritten += separator.length;
      outcome.changes.push('Added a line end after its last line.');
    }
  }
  if (verify && !merged.refused) {
    merged.verified = await verifyOutput(target, write.encoding, written, context);
    for (const file of merged.files) if (file.status === 'converted') file.verified = merged.verified;
  }
  return merged;
}

/** Joins files, each read in its own encoding. If any is refused there is no output, and every loss is listed. */
export async function mergeDocuments(job: MergeJob, context: TaskContext): Promise<MergeOutcome> {
  const { request, sideBySide } = job;
  const files = await planInputs(sideBySide ? { ...job, request: columnRequest(request) } : job, context);
  const write = (output: Output): Promise<MergeOutcome> =>
    sideBySide
      ? writeSideBySide(files, request, sideBySide, output, context)
      : writeParts(planParts(files, job.headerOnce), request, output, context);
  if (!job.destination) return write('discard');
  const sources = job.inputs.map(({ document }) => document);
  return deliver(job.destination, { sources, dryRun: job.dryRun, write }, context);
}
