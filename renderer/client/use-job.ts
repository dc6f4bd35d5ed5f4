import { useEffect, useRef, useState } from 'react';
import { type Failure, toFailure } from '../../shared/1-text/errors';
import type { CallName, ParamsOf, ProgressOf, ResultOf } from '../../shared/9-protocol/engine';
import { engine, isCancelled } from './bridge';

interface JobState<Name extends CallName> {
  running: boolean;
  progress?: ProgressOf<Name>;
  failure?: Failure;
}

export interface Job<Name extends CallName> extends JobState<Name> {
  /** Cancels the run before it. Gives undefined if it is cancelled or fails; `failure` then says why. */
  run(params: ParamsOf<Name>, onProgress?: (progress: ProgressOf<Name>) => void): Promise<ResultOf<Name> | undefined>;
  cancel(): void;
}

/** A call that the user starts and can cancel. It ends with the component. */
export function useJob<Name extends CallName>(name: Name): Job<Name> {
  const [state, setState] = useState<JobState<Name>>({ running: false });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  const run: Job<Name>['run'] = async (params, onProgress) => {
    current.current?.abort();
    const controller = new AbortController();
    current.current = controller;
    setState({ running: true });
    let failure: Failure | undefined;
    try {
      return await engine(name, params, {
        signal: controller.signal,
        onProgress(progress) {
          setState({ running: true, progress });
          onProgress?.(progress);
        },
      });
    } catch (error) {
      if (!isCancelled(error)) failure = toFailure(error);
      return undefined;
    } finally {
      if (current.current === controller) setState({ running: false, failure });
    }
  };
  return { ...state, run, cancel: () => current.current?.abort() };
}
