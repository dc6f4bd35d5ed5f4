import { statSync } from 'node:fs';
import { UserError } from '../../shared/1-text/errors';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import type { ConversionRequest } from '../../shared/8-planning/conversion/plan-recipe';
import type { Copy, NewFolders } from '../engine/1-files/deliver';
import { fsPath } from '../engine/1-files/paths';
import { convertFile as convertCopy, type FileJob } from '../engine/4-jobs/batch/convert-file';
import { convertInPlace, type InPlaceJob } from '../engine/4-jobs/batch/in-place';
import { outcomeOfError } from '../engine/4-jobs/batch/outcome-of-error';
import type * as Api from './api';
import { call } from './call';
import { reportOrThrow } from './failure';
import { canFlow, convertFlow, type Flow } from './flowing';
import { HOST, type Hosted } from './host';
import { pathOf, withFile } from './inputs';
import { type Caller, mayTakeLong, runInWorker } from './long-task';
import { CONVERT_FILE_CHECKS } from './option-checks';
import { requestFrom } from './request';

export interface ConvertExtras extends Pick<FileJob, 'preview' | 'skipBinary'> {
  /** Made from the options once for many files, because a recipe or a word list may come through a pipe. */
  request: ConversionRequest;
  /** In place of an output path. */
  stream?: Extract<Copy, { kind: 'stream' }>;
  makeFolders?: NewFolders;
  /** The input, if it is best read only once. */
  flow(): Flow | undefined;
}

function writeCopy(job: FileJob, caller: Caller): Promise<FileOutcome> {
  const inWorker = job.destination.kind === 'file' && mayTakeLong(job.document.size, job.request);
  return inWorker ? runInWorker('convertFile', job, caller) : convertCopy(job, caller);
}

function sizeOf(path: string): number {
  try {
    return statSync(fsPath(path)).size;
  } catch {
    return 0;
  }
}

function replaceFile(job: InPlaceJob, caller: Caller): Promise<FileOutcome> {
  const inWorker = mayTakeLong(sizeOf(job.path), job.request);
  return inWorker ? runInWorker('convertInPlace', job, caller) : convertInPlace(job, caller);
}

export const convertFile = ((
  path: string | URL,
  out: string | URL | null,
  options: Hosted<Api.ConvertFileOptions, ConvertExtras> = {},
) =>
  call(options, CONVERT_FILE_CHECKS, async (caller) => {
    const { [HOST]: host, inPlace, backup = false, force = false, dryRun = false } = options;
    const file = host ? String(path) : pathOf(path, 'The file');
    if (inPlace && out) throw new UserError('usage', 'With --in-place, the output must be null.');
    const destination: Copy | undefined = inPlace
      ? undefined
      : (host?.stream ?? {
          kind: 'file',
          path: pathOf(out, 'The output'),
          overwrite: force,
          makeFolders: host?.makeFolders,
        });
    const request = host?.request ?? requestFrom(options);
    const preview = host?.preview ?? (dryRun ? 'samples' : undefined);
    const convert = async (): Promise<FileOutcome> => {
      if (!destination) return replaceFile({ path: file, request, backup, trusting: force, dryRun, preview }, caller);
      const job = { request, destination, dryRun, preview, skipBinary: host?.skipBinary };
      const flow = canFlow(job) ? host?.flow() : undefined;
      return flow
        ? convertFlow(flow, job, caller)
        : withFile({ file, host, caller }, (document) => writeCopy({ ...job, document }, caller));
    };
    const output = destination?.kind === 'file' ? destination.path : undefined;
    return reportOrThrow(await convert().catch(outcomeOfError), { file, output, dryRun, write: request.write });
  })) satisfies typeof Api.convertFile;
