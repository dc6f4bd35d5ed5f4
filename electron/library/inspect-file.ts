import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import type { Document } from '../engine/1-files/open-file';
import { type Check, checkFile } from '../engine/4-jobs/batch/check-file';
import { type AdvisedInspection, inspectAndAdvise } from '../engine/4-jobs/batch/inspect-and-advise';
import type * as Api from './api';
import { call } from './call';
import { asJson } from './failure';
import { HOST, type Hosted } from './host';
import { pathOf, withFile } from './inputs';
import { FINDINGS_IN_REPORT, inspectionReport } from './inspection-report';
import { mayTakeLong, runInWorker } from './long-task';
import { INSPECT_CHECKS } from './option-checks';
import { systemLabel } from './system-label';

export interface InspectExtras {
  /** Only detects and scans, with no survey of the structure and no advice. */
  check?: Check;
}

export type FullInspection = AdvisedInspection & { mismatch?: string };

const inspections = new WeakMap<Api.InspectionReport, FullInspection>();

/** For a host: what a report was made from, which says more than the report promises. */
export function inspectionBehind(report: Api.InspectionReport): FullInspection {
  const inspection = inspections.get(report);
  if (!inspection) throw new Error('This report was not made for a host.');
  return inspection;
}

export const inspectFile = ((path: string | URL, options: Hosted<Api.InspectOptions, InspectExtras> = {}) =>
  call(options, INSPECT_CHECKS, async (caller) => {
    const { [HOST]: host, recordLength, format, separator, maxFindings: listLimit = FINDINGS_IN_REPORT } = options;
    const file = host ? String(path) : pathOf(path, 'The file');
    const from = options.from && systemLabel(options.from);
    if (from !== undefined) resolveLabel(from);
    const inspect = async (document: Document): Promise<FullInspection> => {
      const job = { document, options: { from, recordLength, format, separator, listLimit } };
      if (host?.check) return { ...(await checkFile(job, host.check, caller)), suggestions: [] };
      // A host's thread has nothing else to do, and nothing to clean up.
      return !host && mayTakeLong(document.size)
        ? runInWorker('inspectAndAdvise', job, caller)
        : inspectAndAdvise(job, caller);
    };
    const inspection = await withFile({ file, host, caller }, inspect);
    const report = inspectionReport(file, inspection);
    if (!host) return asJson(report);
    inspections.set(report, inspection);
    return report;
  })) satisfies typeof Api.inspectFile;
