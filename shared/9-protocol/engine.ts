import type { z } from 'zod';
import { base64Calls } from './base64';
import { batchCalls } from './batch';
import { charactersCalls } from './characters';
import { exportCalls } from './export';
import { formatCalls } from './format';
import { guessCalls } from './guess';
import { inspectCalls } from './inspect';
import { repairCalls } from './repair';
import { searchCalls } from './search';
import { tableCalls } from './table';

/** What the window may ask of the engine. `someCall` is answered by electron/engine/5-tasks/some-call.ts. */
export const engineCalls = {
  ...inspectCalls,
  ...formatCalls,
  ...tableCalls,
  ...repairCalls,
  ...guessCalls,
  ...exportCalls,
  ...batchCalls,
  ...searchCalls,
  ...base64Calls,
  ...charactersCalls,
};

type Calls = typeof engineCalls;
export type CallName = keyof Calls;
export type ParamsOf<Name extends CallName> = z.infer<Calls[Name]['params']>;
export type ResultOf<Name extends CallName> = NonNullable<Calls[Name]['types']>['result'];
export type ProgressOf<Name extends CallName> = NonNullable<Calls[Name]['types']>['progress'];
