import { useMemo, useState } from 'react';
import type { MergeOutcome } from '../../shared/8-planning/batch/outcome';
import type { BatchSettings } from '../../shared/9-protocol/batch';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import type { ParamsOf } from '../../shared/9-protocol/engine';
import { type FileRow, fileOf, needsSurvey } from '../batch/file-list';
import { shell } from '../client/bridge';
import { type CallState, useCall } from '../client/use-call';
import { type Job, useJob } from '../client/use-job';

const CHECK_DELAY_MS = 200;

export interface Merge {
  /** A dry run, repeated after every change. */
  check: CallState<'mergeFiles'>;
  job: Job<'mergeFiles'>;
  /** The real run, until the files or the settings change. */
  written?: { place: PlaceInfo; outcome: MergeOutcome };
  start(): Promise<void>;
}

export type Layout = Pick<ParamsOf<'mergeFiles'>, 'headerOnce' | 'sideBySide'>;

export function useMerge(rows: readonly FileRow[], settings: BatchSettings, layout: Layout): Merge {
  const params = useMemo(() => {
    // Without stamps: a merge reads files that are still being added to, such as logs, as they are by then.
    const files = rows.map((row) => ({ ...fileOf(row), stamp: undefined }));
    return rows.length === 0 || rows.some(needsSurvey) ? undefined : { files, settings, ...layout };
  }, [rows, settings, layout]);
  const check = useCall('mergeFiles', params, { delay: CHECK_DELAY_MS });
  const job = useJob('mergeFiles');
  const [last, setLast] = useState<{ params: unknown; written: Merge['written'] }>();

  const start = async (): Promise<void> => {
    if (!params) return;
    const [{ name, place: beside }] = params.files;
    const tableExtension = layout.sideBySide === '\t' ? '.tsv' : '.csv';
    const place = await shell('chooseSavePlace', {
      title: 'Save the merged file',
      name: `merged${layout.sideBySide ? tableExtension : (/\.\w+$/.exec(name)?.[0] ?? '.txt')}`,
      beside,
    });
    if (!place) return;
    const outcome = await job.run({ ...params, place: place.place });
    setLast({ params, written: outcome && { place, outcome } });
  };
  const current = last?.params === params;
  return {
    check,
    job: { ...job, failure: current ? job.failure : undefined },
    written: current ? last?.written : undefined,
    start,
  };
}
