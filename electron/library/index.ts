// The package's functions. api.ts declares and describes them.
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { memorySource } from '../../shared/1-text/byte-source';
import { UserError } from '../../shared/1-text/errors';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import { detectFully } from '../../shared/8-planning/conversion/plan-recipe';
import { openContents } from '../engine/1-files/contents';
import { closeDocument, type Document, memoryDocument } from '../engine/1-files/open-file';
import { type ConvertedBytes, convertBytes } from '../engine/4-jobs/batch/convert-bytes';
import { type AdvisedInspection, inspectAndAdvise } from '../engine/4-jobs/batch/inspect-and-advise';
import { outcomeOfError } from '../engine/4-jobs/batch/outcome-of-error';
import type * as Api from './api';
import { call } from './call';
import { ConverterStream } from './converter';
import { asJson, libraryError, reportOrThrow } from './failure';
import { replaceFile, writeCopy } from './file-jobs';
import { detectionReport, FINDINGS_IN_REPORT, inspectionReport } from './inspection-report';
import { type Caller, mayTakeLong, runInWorker } from './long-task';
import {
  assertOptions,
  CALL_CHECKS,
  CONVERT_CHECKS,
  CONVERT_FILE_CHECKS,
  INSPECT_CHECKS,
  TEXT_CHECKS,
  wrongValue,
} from './option-checks';
import { requestFrom } from './request';
import { systemLabel } from './system-label';

const INPUT_NAME = 'the input';

function assertBytes(bytes: unknown): void {
  if (!types.isUint8Array(bytes)) throw wrongValue('The input', 'a Buffer or a Uint8Array', bytes);
}

function pathOf(path: unknown, what: string): string {
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  if (typeof path === 'string' && path !== '') return path;
  throw wrongValue(what, 'a path or a file URL', path);
}

async function withFile<Result>(
  path: string,
  caller: Caller,
  use: (document: Document) => Promise<Result>,
): Promise<Result> {
  const document = await openContents(path, caller);
  try {
    return await use(document);
  } finally {
    closeDocument(document);
  }
}

async function convertInMemory(
  input: Uint8Array,
  options: Api.ConvertOptions,
  caller: Caller,
): ReturnType<typeof Api.convert> {
  const job = { request: requestFrom(options), document: memoryDocument(INPUT_NAME, input) };
  const { bytes, outcome }: ConvertedBytes = await (mayTakeLong(input.length, job.request)
    ? runInWorker<ConvertedBytes>('convertBytes', job, caller)
    : convertBytes(job, caller));
  const report = reportOrThrow(outcome, job.request);
  return { bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), report };
}

export const detect: typeof Api.detect = (bytes, options = {}) =>
  call(options, CALL_CHECKS, async (caller) => {
    assertBytes(bytes);
    const detection = await (mayTakeLong(bytes.length)
      ? runInWorker<Detection>('detectThoroughly', { doc: memoryDocument(INPUT_NAME, bytes) }, caller)
      : detectFully(memorySource(bytes), caller));
    return asJson(detectionReport(detection));
  });

export const repairText: typeof Api.repairText = (text, options = {}) =>
  call(options, TEXT_CHECKS, async (caller) => {
    if (typeof text !== 'string') throw wrongValue('The text', 'a string', text);
    // UTF-16 holds any string as it is, where UTF-8 would turn half a surrogate pair into U+FFFD unseen.
    const asItIs = { from: 'utf-16le', to: 'utf-16le', bom: text.startsWith('\ufeff'), keepDeclaration: true };
    const input = Buffer.from(text, 'utf16le');
    const { bytes, report } = await convertInMemory(input, { ...options, ...asItIs, repair: true }, caller);
    return { text: bytes.toString('utf16le'), changes: report.changes, warnings: text === '' ? [] : report.warnings };
  });

export const convert: typeof Api.convert = (bytes, options = {}) =>
  call(options, CONVERT_CHECKS, (caller) => {
    assertBytes(bytes);
    return convertInMemory(bytes, options, caller);
  });

export const createConverter: typeof Api.createConverter = (options = {}) => {
  try {
    assertOptions(options, CONVERT_CHECKS);
    return new ConverterStream(requestFrom(options), options);
  } catch (error) {
    throw libraryError(error);
  }
};

export const inspectFile: typeof Api.inspectFile = (path, options = {}) =>
  call(options, INSPECT_CHECKS, (caller) => {
    const file = pathOf(path, 'The file');
    const { signal: _signal, onProgress: _onProgress, maxFindings = FINDINGS_IN_REPORT, ...reading } = options;
    reading.from &&= systemLabel(reading.from);
    if (reading.from !== undefined) resolveLabel(reading.from);
    return withFile(file, caller, async (document) => {
      const job = { document, options: { ...reading, listLimit: maxFindings } };
      const inspection = await (mayTakeLong(document.size)
        ? runInWorker<AdvisedInspection>('inspectAndAdvise', job, caller)
        : inspectAndAdvise(job, caller));
      return asJson(inspectionReport(file, inspection));
    });
  });

export const convertFile: typeof Api.convertFile = (path, out, options = {}) =>
  call(options, CONVERT_FILE_CHECKS, async (caller) => {
    const { inPlace, backup = false, force = false, dryRun = false } = options;
    const file = pathOf(path, 'The file');
    if (inPlace && out) throw new UserError('usage', 'With --in-place, the output must be null.');
    const output = inPlace ? undefined : pathOf(out, 'The output');
    const request = requestFrom(options);
    const preview = dryRun ? 'samples' : undefined;
    const converting =
      output === undefined
        ? replaceFile({ path: file, request, backup, trusting: force, dryRun, preview }, caller)
        : withFile(file, caller, (document) =>
            writeCopy(
              { document, request, destination: { kind: 'file', path: output, overwrite: force }, dryRun, preview },
              caller,
            ),
          );
    return reportOrThrow(await converting.catch(outcomeOfError), { file, output, dryRun, write: request.write });
  });
