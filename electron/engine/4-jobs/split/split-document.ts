import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type ByteRange, type ByteSource, readRange } from '../../../../shared/1-text/byte-source';
import { printable } from '../../../../shared/1-text/printable';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { LONGEST_BOM } from '../../../../shared/2-codecs/base/bom';
import { getCodec } from '../../../../shared/2-codecs/registry';
import { plainRecipe, type Reading, readingOf } from '../../../../shared/5-recipe/recipe';
import { readText, streamText } from '../../../../shared/6-pipeline/general/read-text';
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
import type { FileOutput } from '../../1-files/atomic-write';
import { deliver } from '../../1-files/deliver';
import { type Document, sourceOf } from '../../1-files/open-file';
import { type Output, writeOutput } from '../../1-files/output';
import { fsPath } from '../../1-files/paths';
import { checkTarget } from '../../1-files/target';
import { copiesBytes, withConvertedCopy } from '../../3-convert/converted-copy';
import { verifyBytes } from '../../3-convert/verify-bytes';
import { verifyOutput } from '../../3-convert/verify-output';

export interface SplitJob {
  document: Document;
  plan: Plan;
  rule: SplitRule;
  /** What the parts are named after, if not the document. */
  name?: string;
  /** Absent in a dry run that has none yet. */
  folder?: { path: string; overwrite: boolean };
  dryRun: boolean;
  /** Reads the converted text back, and then each part before it takes its place. */
  verify?: boolean;
}

const CHUNK = 1024 * 1024;

function verifies({ verify = false, folder, dryRun }: SplitJob): boolean {
  return verify && folder !== undefined && !dryRun;
}

/** Where the text starts, after any BOM. UTF-7's ends inside a run of Base64, so only a decoder can tell. */
function textStart(source: ByteSource, read: Reading): number {
  if (!startsWithBom(source, read.encoding)) return 0;
  return readText(source, plainRecipe(read), { start: 0, end: 4 * LONGEST_BOM }).starts[0] ?? source.size;
}

/** The bytes of some ranges as a text of its own. With shifts, that takes encoding it again. */
function* partBytes({ source, read, bomLength }: Cuttable, ranges: readonly ByteRange[]): Generator<Uint8Array> {
  const codec = getCodec(read.encoding);
  const encoder = codec.family === 'stateful' ? codec.createEncoder() : undefined;
  const lossless = { unmappable: () => '', variant() {} };
  if (bomLength > 0) yield encoder ? encoder.encode('\ufeff', false, lossless) : Uint8Array.from(codec.bom ?? []);
  for (const { start, end } of ranges.filter((range) => range.start < range.end)) {
    if (encoder) {
      for (const { text } of streamText(source, plainRecipe(read), { start, end }))
        yield encoder.encode(text, false, lossless);
    } else for (let at = start; at < end; at += CHUNK) yield readRange(source, at, Math.min(end, at + CHUNK));
  }
  if (encoder) yield encoder.encode('', true, lossless);
}

async function verifyPart(
  output: FileOutput,
  { text, file, ranges }: { text: Document; file: Cuttable; ranges: readonly ByteRange[] },
  context: TaskContext,
): Promise<void> {
  const { read } = file;
  if (getCodec(read.encoding).family === 'stateful') {
    const excerpts = ranges.filter(({ start, end }) => start < end).map((range) => ({ document: text, read, range }));
    await verifyOutput(output, read.encoding, [file.bomLength > 0 ? '\ufeff' : '', ...excerpts], context);
  } else verifyBytes(output, partBytes(file, ranges), [text], context);
}

/** `text` is the document as it is to be written. */
async function cut(job: SplitJob, text: Document, outcome: FileOutcome, context: TaskContext): Promise<SplitOutcome> {
  const { document, plan, rule, folder, dryRun } = job;
  const { format, write } = plan.recipe;
  const source = sourceOf(text);
  const read = readingOf(write.encoding);
  const bomLength = write.bom ? (getCodec(write.encoding).bom?.length ?? 0) : 0;
  const file = { source, read, format, start: textStart(source, read), bomLength };
  const { header, parts, warnings } = planParts(file, rule, context);
  const fileName = job.name ?? basename(sourceOf(document).name ?? '');
  const names = parts.map((_, index) => partName(fileName, index, parts.length));
  const sources = [document];
  // No part is written unless all of them can be.
  for (const name of names) if (folder) checkTarget(join(folder.path, name), { sources, overwrite: folder.overwrite });
  const written: PartInfo[] = [];
  const withoutProgress = { ...context, progress() {} };
  for (const [index, part] of parts.entries()) {
    const ranges = index === 0 ? [part] : [header, part];
    const writePart = async (output: Output): Promise<{ refused: false; size: number }> => {
      let size = 0;
      for (const bytes of partBytes(file, ranges)) {
        context.signal.throwIfAborted();
        writeOutput(output, bytes, size);
        size += bytes.length;
        context.progress({ done: Math.min(part.end, part.start + size), total: source.size });
      }
      if (verifies(job) && output !== 'discard') await verifyPart(output, { text, file, ranges }, withoutProgress);
      return { refused: false, size };
    };
    const copy =
      folder && ({ kind: 'file', ...folder, path: join(folder.path, names[index]), makeFolders: {} } as const);
    const { size } = copy
      ? await deliver(copy, { sources, dryRun, write: writePart }, context)
      : await writePart('discard');
    written.push({ name: names[index], size, records: part.records });
  }
  const next = partName(fileName, parts.length, parts.length);
  if (folder && existsSync(fsPath(join(folder.path, next))))
    warnings.push(`The folder also holds ${printable(next)}, which is not one of these parts.`);
  return {
    file: { ...outcome, verified: verifies(job), warnings: [...outcome.warnings, ...warnings] },
    parts: written,
  };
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
    if (report.refused) return { file: outcome, parts: [] };
    if (verifies(job)) {
      const converted = { fd: copy.fd, name: job.folder?.path ?? '', seekable: true };
      await verifyOutput(converted, plan.recipe.write.encoding, [{ document, recipe: plan.recipe }], context);
    }
    return cut(job, copy, outcome, context);
  });
}
