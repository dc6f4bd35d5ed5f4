// Converting an input as it comes, with a plan made from its first bytes.

import type { TaskContext } from '../../shared/1-text/task-context';
import { LONGEST_BOM } from '../../shared/2-codecs/base/bom';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { DECLARATION_REACH } from '../../shared/3-syntax/declarations';
import { FORMAT_SAMPLE } from '../../shared/3-syntax/recognise';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import { changesText } from '../../shared/6-pipeline/general/structure';
import { convertStream } from '../../shared/6-pipeline/tuned/convert-source';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { outcomeOfRun } from '../../shared/8-planning/conversion/judge-plan';
import { type ConversionRequest, planRecipe } from '../../shared/8-planning/conversion/plan-recipe';
import { StreamHead } from '../../shared/8-planning/conversion/stream-head';
import { deliver } from '../engine/1-files/deliver';
import { closeDocument, type Document, memoryDocument, sourceOf } from '../engine/1-files/open-file';
import { type Output, sinkOf } from '../engine/1-files/output';
import { readAtLeast, rejoined } from '../engine/1-files/peek';
import type { FileJob } from '../engine/4-jobs/batch/convert-file';
import { mayTakeLong } from './long-task';

type Job = Omit<FileJob, 'document'>;

export interface Flow {
  name: string;
  chunks: AsyncGenerator<Uint8Array>;
  /** The file that the chunks are unpacked from. It is closed when they have been converted. */
  stored?: Document;
}

/** A stream cannot be converted as it flows if the plan depends on more than its first bytes, or it is read twice. */
export function needsWholeInput(request: ConversionRequest): boolean {
  const { from, repair, saved, byteEdits, fontScope, verify } = request;
  return (
    from === undefined ||
    Boolean(repair || request.unescape || request.guess || saved || byteEdits || fontScope || verify)
  );
}

/** Room for the last character of the sample to be whole. */
const FORMAT_HEAD = FORMAT_SAMPLE + 64;

/** How many bytes of a stream are waited for, and the request to plan from them. */
export function flowing(request: ConversionRequest): { headSize: number; request: ConversionRequest } {
  const { format, columns, write, keepEncoding, from = write.encoding } = request;
  const encoding = keepEncoding ? resolveLabel(from).encoding.name : write.encoding;
  if (format !== 'text' && (columns || changesText({ ...write, encoding }))) return { headSize: FORMAT_HEAD, request };
  // The writer would wait for as much, and a dump, a mail or XML shows itself within it.
  if (write.updateDeclaration) return { headSize: DECLARATION_REACH, request };
  return { headSize: LONGEST_BOM, request: { ...request, format: 'text', separator: undefined } };
}

/** An input can be converted as it flows when nothing has to be learnt from the whole of it. */
export function canFlow({ request, destination, preview, skipBinary }: Job): boolean {
  if (preview || skipBinary || needsWholeInput(request)) return false;
  // A pattern that may run away goes to a worker, which needs the whole input.
  return !(destination.kind === 'file' && mayTakeLong(0, request));
}

export async function convertFlow(
  { name, chunks: rest, stored }: Flow,
  { request, destination, dryRun }: Job,
  context: TaskContext,
): Promise<FileOutcome> {
  try {
    const flow = flowing(request);
    const head = await readAtLeast(rest, flow.headSize);
    const plan = await planRecipe(sourceOf(memoryDocument(name, head)), flow.request, context, 'none');
    const start = new StreamHead();
    const continued = destination.kind === 'stream' && destination.continued;
    const write = (output: Output): Promise<ConversionReport> =>
      convertStream(start.watching(rejoined(head, rest)), plan.recipe, sinkOf(output, context), context, { continued });
    const report = await deliver(destination, { sources: stored ? [stored] : [], dryRun, write }, context);
    return outcomeOfRun(await start.withMisgivings(plan, request, context), report, continued);
  } finally {
    // After a failure, a pipe that is still being read would keep the process alive.
    await rest.return(undefined);
    if (stored) closeDocument(stored);
  }
}
