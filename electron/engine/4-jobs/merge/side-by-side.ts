// A merge in which each file is a column. Each is converted by itself, so that its losses have its own offsets.
import { closeSync } from 'node:fs';
import { readRange } from '../../../../shared/1-text/byte-source';
import { EOL_TEXT } from '../../../../shared/1-text/eol';
import { counted } from '../../../../shared/1-text/notation';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { getCodec } from '../../../../shared/2-codecs/registry';
import {
  type Column,
  type ColumnCounts,
  interleave,
  type RowStyle,
} from '../../../../shared/3-syntax/columns/interleave';
import { plainRecipe, type Recipe, readingOf, type Writing, writingOf } from '../../../../shared/5-recipe/recipe';
import type { ConversionReport } from '../../../../shared/6-pipeline/general/report';
import { nelEndsLine } from '../../../../shared/6-pipeline/general/stretches';
import { WritingConversion } from '../../../../shared/6-pipeline/tuned/convert-source';
import type { FileOutcome, MergeOutcome } from '../../../../shared/8-planning/batch/outcome';
import { outcomeOfRun } from '../../../../shared/8-planning/conversion/judge-plan';
import type { ConversionRequest, Plan } from '../../../../shared/8-planning/conversion/plan-recipe';
import type { ByteProgress } from '../../../../shared/9-protocol/call';
import type { FileOutput } from '../../1-files/atomic-write';
import { type Document, sourceOf } from '../../1-files/open-file';
import { type Output, sinkOf, writtenTo } from '../../1-files/output';
import { convertDocument } from '../../3-convert/convert-document';
import { copiesBytes, temporaryOutput, withConvertedCopy } from '../../3-convert/converted-copy';
import { assertVerifiable, verifyOutput } from '../../3-convert/verify-output';

export interface PlannedFile {
  document: Document;
  plan: Plan;
}

const FIRST_LOOK = 64 * 1024;

const bare = (encoding: string): Writing => ({
  ...writingOf(encoding),
  updateDeclaration: false,
  everyDeclaration: false,
});

/** The columns are lines of plain text, and their line ends do not reach the output. */
export function columnRequest(request: ConversionRequest): ConversionRequest {
  const write = {
    ...request.write,
    bom: false,
    eol: 'keep',
    updateDeclaration: false,
    everyDeclaration: false,
  } as const;
  return { ...request, write, bomChoice: undefined, format: 'text', separator: undefined };
}

function columnRecipe({ recipe }: Plan): Recipe {
  return nelEndsLine(recipe.read) ? { ...recipe, write: { ...recipe.write, eol: 'lf' } } : recipe;
}

/** The encoding in which rows are made: one whose ASCII bytes are always ASCII characters. */
function workingEncoding({ encoding }: Writing): string {
  const { asciiCompatible, family } = getCodec(encoding);
  return asciiCompatible && family === 'single-byte' ? encoding : 'utf-8';
}

/** Holds the columns that are not their files' own bytes, one after another. */
class ColumnStore {
  private output?: FileOutput;
  private size = 0;

  async add({ document, plan }: PlannedFile, context: TaskContext): Promise<[Column, ConversionReport]> {
    const recipe = columnRecipe(plan);
    const working = workingEncoding(recipe.write);
    if (working !== recipe.write.encoding) {
      const back = plainRecipe(readingOf(recipe.write.encoding), bare(working));
      return withConvertedCopy(document, recipe, context, async (copy, report) => {
        const [column] = await this.append({ ...copy, size: report.refused ? 0 : copy.size }, back, {
          ...context,
          progress() {},
        });
        return [column, report];
      });
    }
    if (!copiesBytes(recipe)) return this.append(document, recipe, context);
    const report = await convertDocument(document, recipe, 'discard', context);
    return [{ source: sourceOf(document), start: document.size - report.bytesWritten, end: document.size }, report];
  }

  close(): void {
    if (this.output) closeSync(this.output.fd);
  }

  private async append(document: Document, recipe: Recipe, context: TaskContext): Promise<[Column, ConversionReport]> {
    this.output ??= temporaryOutput();
    const start = this.size;
    const report = await convertDocument(document, recipe, { ...this.output, position: start }, context);
    this.size += report.bytesWritten;
    return [{ source: writtenTo(this.output), start, end: this.size }, report];
  }
}

/** The kind that is asked for, else that of the first line. */
function rowEnding(columns: readonly Column[], { eol }: Writing): string {
  if (eol !== 'keep') return EOL_TEXT[eol];
  for (const { source, start, end } of columns) {
    const head = Buffer.from(readRange(source, start, Math.min(end, start + FIRST_LOOK))).toString('latin1');
    const [found] = /\r\n|[\r\n]/.exec(head) ?? [];
    if (found) return found;
  }
  return '\n';
}

function writeRows(
  columns: readonly Column[],
  style: RowStyle,
  write: Writing,
  output: Output,
  context: TaskContext,
): { counts: ColumnCounts[]; bytesWritten: number } {
  const sink = sinkOf(output, context);
  const working = workingEncoding(write);
  const recipe = plainRecipe(readingOf(working), { ...bare(write.encoding), bom: write.bom });
  const encoder = working === write.encoding ? undefined : new WritingConversion(recipe, sink, context);
  let done = 0;
  const pass = (bytes: Uint8Array): void => {
    context.signal.throwIfAborted();
    if (encoder) encoder.push(bytes, false);
    else sink.write(bytes, done);
    done += bytes.length;
    context.progress({ done, total: Math.max(done, total) });
  };
  const total = columns.reduce((sum, { start, end }) => sum + end - start, 0);
  if (write.bom && !encoder) pass(Buffer.from('\ufeff'));
  const counts = columns.length > 0 ? interleave(columns, style, pass) : [];
  encoder?.push(new Uint8Array(0), true);
  return { counts, bytesWritten: encoder?.written ?? done };
}

function noteCounts(outcome: FileOutcome, { lines, quoted }: ColumnCounts, rows: number): void {
  if (quoted > 0)
    outcome.changes.push(`Put ${counted(quoted, 'line')} in quotes, for holding the separator or a quote.`);
  if (lines === rows) return;
  const rest = rows - lines === 1 ? 'row' : counted(rows - lines, 'row');
  outcome.warnings.push(
    `It has ${counted(lines, 'line')}, and the longest file ${rows.toLocaleString('en')}. Its column is empty in the last ${rest}.`,
  );
}

/** An outcome among `planned` stands for a file that cannot take part. */
export async function writeSideBySide(
  planned: readonly (PlannedFile | FileOutcome)[],
  { write, verify }: ConversionRequest,
  separator: string,
  target: Output,
  context: TaskContext,
): Promise<MergeOutcome> {
  if (verify) assertVerifiable(target);
  const files: FileOutcome[] = [];
  const taken: (PlannedFile & { column: Column; outcome: FileOutcome })[] = [];
  const size = planned.reduce((sum, file) => sum + ('plan' in file ? file.document.size : 0), 0);
  // Converting is the first half of the work, and making rows the second.
  let read = 0;
  const converting = (step: unknown): void =>
    context.progress({ done: read + (step as ByteProgress).done, total: 2 * size });
  const joining = (step: unknown): void => {
    const { done, total } = step as ByteProgress;
    context.progress({ done: Math.round(size * (1 + done / Math.max(1, total))), total: 2 * size });
  };
  const store = new ColumnStore();
  try {
    for (const file of planned) {
      if (!('plan' in file)) {
        files.push(file);
        continue;
      }
      const [column, report] = await store.add(file, { ...context, progress: converting });
      const outcome = outcomeOfRun(file.plan, { ...report, lineEndingsChanged: 0 }, true);
      files.push(outcome);
      taken.push({ ...file, column, outcome });
      read += file.document.size;
    }
    if (files.some(({ status }) => status === 'refused' || status === 'failed'))
      return { files, bytesWritten: 0, refused: true };
    const columns = taken.map(({ column }) => column);
    const style = { separator, ending: rowEnding(columns, write) };
    const { counts, bytesWritten } = writeRows(columns, style, write, target, { ...context, progress: joining });
    const rows = counts.reduce((most, { lines }) => Math.max(most, lines), 0);
    for (const [index, { outcome }] of taken.entries()) noteCounts(outcome, counts[index], rows);
    if (!verify) return { files, bytesWritten, refused: false };
    const table = { style, columns: taken.map(({ document, plan }) => ({ document, recipe: columnRecipe(plan) })) };
    const verified = await verifyOutput(target, write.encoding, [write.bom ? '\ufeff' : '', table], context);
    for (const { outcome } of taken) outcome.verified = verified;
    return { files, bytesWritten, refused: false, verified };
  } finally {
    store.close();
  }
}
