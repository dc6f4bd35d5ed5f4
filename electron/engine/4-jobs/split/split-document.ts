import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type ByteRange, readRange } from '../../../../shared/1-text/byte-source';
import { printable } from '../../../../shared/1-text/printable';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { getCodec } from '../../../../shared/2-codecs/registry';
import { plainRecipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { streamText } from '../../../../shared/6-pipeline/general/read-text';
import { emptyReport } from '../../../../shared/6-pipeline/general/report';
import type { FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import { outcomeOfRun } from '../../../../shared/8-planning/conversion/judge-plan';
import { type Plan, startsWithBom } from '../../../../shared/8-planning/conversion/plan-recipe';
import { type Cuttable, planParts } from '../../../../shared/8-planning/split/plan-parts';
import {
  type PartInfo,
  partName,
  type SplitOutcome,
  type SplitRule,
} from '../../../../shared/8-planning/split/split-request';
import { deliver } from '../../1-files/deliver';
import { type Document, sourceOf } from '../../1-files/open-file';
import { type Output, writeOutput } from '../../1-files/output';
import { fsPath } from '../../1-files/paths';
import { checkTarget } from '../../1-files/target';
import { copiesBytes, withConvertedCopy } from '../../3-convert/converted-copy';

export interface SplitJob {
  document: Document;
  plan: Plan;
  rule: SplitRule;
  /** What the parts are named after, if not the document. */
  name?: string;
  /** Absent in a dry run that has none yet. */
  folder?: { path: string; overwrite: boolean };
  dryRun: boolean;
}

const CHUNK = 1024 * 1024;

function markOf(encoding: string): Uint8Array {
  return Uint8Array.from(getCodec(encoding).bom ?? []);
}

/** The bytes of some ranges as a text of its own. With shifts, that takes encoding it again. */
function* bytesOf({ source, read }: Cuttable, ranges: readonly ByteRange[]): Generator<Uint8Array> {
  const codec = getCodec(read.encoding);
  const encoder = codec.family === 'stateful' ? codec.createEncoder() : undefined;
  const lossless = { unmappable: () => '', variant() {} };
  for (const { start, end } of ranges.filter((range) => range.start < range.end)) {
    if (encoder) {
      for (const { text } of streamText(source, plainRecipe(read), { start, end }))
        yield encoder.encode(text, false, lossless);
    } else for (let at = start; at < end; at += CHUNK) yield readRange(source, at, Math.min(end, at + CHUNK));
  }
  if (encoder) yield encoder.encode('', true, lossless);
}

/** `text` is the document as it is to be written. */
async function cut(job: SplitJob, text: Document, outcome: FileOutcome, context: TaskContext): Promise<SplitOutcome> {
  const { document, plan, rule, folder, dryRun } = job;
  const { format, write } = plan.recipe;
  const source = sourceOf(text);
  const mark = markOf(write.encoding);
  const bom = write.bom ? mark : new Uint8Array(0);
  const start = startsWithBom(source, write.encoding) ? mark.length : 0;
  const file = { source, read: readingOf(write.encoding), format, start, bomLength: bom.length };
  const { header, parts, warnings } = planParts(file, rule, context);
  const fileName = job.name ?? basename(sourceOf(document).name ?? '');
  const names = parts.map((_, index) => partName(fileName, index, parts.length));
  const sources = [document];
  // No part is written unless all of them can be.
  for (const name of names) if (folder) checkTarget(join(folder.path, name), { sources, overwrite: folder.overwrite });
  const written: PartInfo[] = [];
  for (const [index, part] of parts.entries()) {
    const ranges = index === 0 ? [part] : [header, part];
    const writePart = async (output: Output): Promise<{ refused: false; size: number }> => {
      writeOutput(output, bom, 0);
      let size = bom.length;
      for (const bytes of bytesOf(file, ranges)) {
        context.signal.throwIfAborted();
        writeOutput(output, bytes, size);
        size += bytes.length;
        context.progress({ done: Math.min(part.end, part.start + size), total: source.size });
      }
      return { refused: false, size };
    };
    const copy =
      folder && ({ kind: 'file', ...folder, path: join(folder.path, names[index]), makeFolders: true } as const);
    const { size } = copy
      ? await deliver(copy, { sources, dryRun, write: writePart }, context)
      : await writePart('discard');
    written.push({ name: names[index], size, records: part.records });
  }
  const next = partName(fileName, parts.length, parts.length);
  if (folder && existsSync(fsPath(join(folder.path, next))))
    warnings.push(`The folder also holds ${printable(next)}, which is not one of these parts.`);
  return { file: { ...outcome, warnings: [...outcome.warnings, ...warnings] }, parts: written };
}

/** Converts the document as its plan says, and cuts the result. Where nothing is to change, its own bytes are cut. */
export function splitDocument(job: SplitJob, context: TaskContext): Promise<SplitOutcome> {
  const { document, plan } = job;
  if (copiesBytes(plan.recipe)) {
    const report = { ...emptyReport(0), bytesRead: document.size, bytesWritten: document.size };
    return cut(job, document, outcomeOfRun(plan, report), context);
  }
  return withConvertedCopy(document, plan.recipe, context, async (copy, report) => {
    const outcome = outcomeOfRun(plan, report);
    return report.refused ? { file: outcome, parts: [] } : cut(job, copy, outcome, context);
  });
}
