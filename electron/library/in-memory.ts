import { types } from 'node:util';
import { memorySource } from '../../shared/1-text/byte-source';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import { detectFully } from '../../shared/8-planning/conversion/plan-recipe';
import { memoryDocument } from '../engine/1-files/open-file';
import { type ConvertedBytes, convertBytes } from '../engine/4-jobs/batch/convert-bytes';
import type * as Api from './api';
import { call } from './call';
import { asJson, reportOrThrow } from './failure';
import { detectionReport } from './inspection-report';
import { type Caller, mayTakeLong, runInWorker } from './long-task';
import { CALL_CHECKS, CONVERT_CHECKS, TEXT_CHECKS, wrongValue } from './option-checks';
import { requestFrom } from './request';

const INPUT_NAME = 'the input';

function assertBytes(bytes: unknown): void {
  if (!types.isUint8Array(bytes)) throw wrongValue('The input', 'a Buffer or a Uint8Array', bytes);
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
