// What the command line adds to a call. The key is a symbol that the package does not export, so none of it is public.
import type { Document } from '../engine/1-files/open-file';
import type { Caller } from './long-task';

export const HOST = Symbol('host');

/** A caller that owns its process. It has parsed the options itself, and its errors name them as flags. */
export interface Host {
  /** Gives the work its progress and its clean-up, in place of `signal` and `onProgress`. */
  watch<Result>(work: (caller: Caller) => Promise<Result>): Promise<Result>;
  /** Opens the input, which may be a pipe. */
  open(caller: Caller): Promise<Document>;
}

export type Hosted<Options, Extras = unknown> = Options & { [HOST]?: Host & Extras };
