// The rows of a table of files, and the background work that fills them in. The folder and merge views share it.
import { useEffect, useState } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { type BatchFile, SLICE_LENGTH, type Surveyed } from '../../shared/9-protocol/batch';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import type { ByteProgress } from '../../shared/9-protocol/call';
import { engine, isCancelled } from '../client/bridge';

export interface FileRow extends BatchFile, Surveyed {
  /** Its full path, so that a file is listed once however it was chosen. */
  key: string;
  /** Ticked. */
  chosen: boolean;
  outcome?: FileOutcome;
}

export interface Activity {
  /** `Reading`, `Converting` */
  label: string;
  done: number;
  total: number;
}

export interface FileListState {
  rows: readonly FileRow[];
  activity?: Activity;
  /** The user stopped the work, or it failed, so none starts until they ask. */
  paused: boolean;
  failure?: string;
}

interface CallOptions {
  signal: AbortSignal;
  onProgress(progress: ByteProgress): void;
}

/** Does the first few of the files, and gives the change to each of their rows. */
export type SliceWork = (files: BatchFile[], options: CallOptions) => Promise<Partial<FileRow>[]>;

export function fileOf({ place, inside, name, from, stamp }: FileRow): BatchFile {
  return { place, inside, name, from, stamp };
}

export function needsSurvey({ survey, error }: FileRow): boolean {
  return !survey && error === undefined;
}

export class FileList {
  readonly store: StoreApi<FileListState>;
  private controller?: AbortController;
  private urgent?: ReadonlySet<string>;

  constructor(rows: readonly FileRow[] = []) {
    this.store = createStore<FileListState>(() => ({ rows, paused: false }));
  }

  get rows(): readonly FileRow[] {
    return this.store.getState().rows;
  }

  setRows(rows: readonly FileRow[]): void {
    this.store.setState({ rows });
  }

  change(rows: readonly FileRow[], change: Partial<FileRow>): void {
    const keys = new Set(rows.map(({ key }) => key));
    this.setRows(this.rows.map((row) => (keys.has(row.key) ? { ...row, ...change } : row)));
  }

  /** Without an encoding, the file's is detected again. */
  readAs(row: FileRow, from?: string): void {
    this.change([row], { from, survey: undefined, error: undefined, stamp: undefined, outcome: undefined });
    this.resume();
  }

  /** Lists the places, and makes the rows from those found and those that there are. */
  list(
    places: readonly PlaceInfo[],
    combine: (found: FileRow[], rows: readonly FileRow[]) => FileRow[],
  ): Promise<void> {
    return this.run({ label: 'Listing files', done: 0, total: 0 }, async (signal) => {
      const files = await engine('findFiles', { places: places.map(({ place }) => place) }, { signal });
      const found = files.map(({ root, ...file }): FileRow => {
        const { place, path } = places[root];
        const key = `${path}/${file.inside}`.replace(/[\\/]+/g, '/').replace(/\/$/, '');
        return { ...file, key, place, chosen: true };
      });
      this.setRows([...new Map(combine(found, this.rows).map((row) => [row.key, row])).values()]);
    });
  }

  /** Work that is under way turns to these rows next. */
  hurry(rows: readonly FileRow[]): void {
    this.urgent = new Set(rows.map(({ key }) => key));
  }

  workThrough(label: string, rows: readonly FileRow[], work: SliceWork): Promise<void> {
    const total = rows.length;
    return this.run({ label, done: 0, total }, async (signal) => {
      const waiting = [...rows];
      for (let done = 0; done < total && !signal.aborted; ) {
        const { urgent } = this;
        if (urgent) waiting.sort((a, b) => Number(urgent.has(b.key)) - Number(urgent.has(a.key)));
        this.urgent = undefined;
        const slice = waiting.slice(0, SLICE_LENGTH);
        const onProgress = (file: ByteProgress): void =>
          this.store.setState({ activity: { label, done: done + file.done / (file.total || 1), total } });
        const changes = await work(slice.map(fileOf), { signal, onProgress });
        const byKey = new Map(changes.map((change, index) => [slice[index].key, { change, from: slice[index].from }]));
        done += waiting.splice(0, changes.length).length;
        this.store.setState({
          activity: { label, done, total },
          // An answer for an encoding that the user has changed meanwhile is out of date.
          rows: this.rows.map((row) => {
            const answer = byKey.get(row.key);
            return answer && answer.from === row.from ? { ...row, ...answer.change } : row;
          }),
        });
      }
    });
  }

  stop(): void {
    this.store.setState({ paused: true });
    this.controller?.abort();
  }

  resume(): void {
    this.store.setState({ paused: false, failure: undefined });
  }

  private async run(activity: Activity, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.controller) return;
    this.controller = new AbortController();
    this.store.setState({ activity, paused: false, failure: undefined });
    try {
      await work(this.controller.signal);
    } catch (error) {
      this.store.setState({ paused: true, failure: isCancelled(error) ? undefined : toFailure(error).message });
    } finally {
      this.controller = undefined;
      this.store.setState({ activity: undefined });
    }
  }
}

/** A list that lives as long as its view, and surveys every row that lacks a survey. */
export function useFileList(rows?: readonly FileRow[]): [FileList, FileListState] {
  const [list] = useState(() => new FileList(rows));
  const state = useStore(list.store);
  useEffect(() => {
    list.resume();
    return () => list.stop();
  }, [list]);
  useEffect(() => {
    const waiting = state.activity || state.paused ? [] : state.rows.filter(needsSurvey);
    if (waiting.length > 0)
      void list.workThrough('Reading', waiting, (files, options) => engine('surveyFiles', { files }, options));
  }, [list, state]);
  return [list, state];
}
