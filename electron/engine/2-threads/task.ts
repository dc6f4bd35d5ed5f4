import type { Failure } from '../../../shared/1-text/errors';
import type { CallName, ParamsOf } from '../../../shared/9-protocol/engine';
import type { Document } from '../1-files/open-file';

type Resolved<Key, Value> = Key extends 'doc' | 'original' ? Document : Key extends 'docs' ? Document[] : Value;

/** A call's parameters after the main process has swapped handles for documents and paths. */
export type TaskParams<Name extends CallName> = { [Key in keyof ParamsOf<Name>]: Resolved<Key, ParamsOf<Name>[Key]> };

/** The cells of `TaskRequest.flags`. They are shared memory, because a busy worker reads no messages. */
export const CANCELLED = 0;
export const STARTED = 1;

export interface TaskRequest {
  id: number;
  /** `fooBar` runs tasks/foo-bar.ts. */
  task: string;
  params: unknown;
  flags: Int32Array;
}

export type TaskMessage = { id: number } & (
  | { type: 'progress'; progress: unknown }
  | { type: 'owns'; path: string }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; failure: Failure }
);
