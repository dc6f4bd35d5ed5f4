import { useEffect, useRef, useState } from 'react';
import { type Failure, toFailure } from '../../shared/1-text/errors';
import type { CallName, ParamsOf, ProgressOf, ResultOf } from '../../shared/9-protocol/engine';
import { engine } from './bridge';

export interface CallState<Name extends CallName> {
  /** The answer to the current parameters. */
  value?: ResultOf<Name>;
  /** The last answer, also to earlier parameters: show it to avoid a flicker. */
  latest?: ResultOf<Name>;
  progress?: ProgressOf<Name>;
  failure?: Failure;
  loading: boolean;
}

interface Options {
  /** Milliseconds for the parameters to settle. */
  delay?: number;
  /** A change in this value repeats the call. */
  again?: string | number | boolean;
}

type Outcome<Name extends CallName> = CallState<Name> & { key?: string };

/** Calls the engine whenever the parameters change in value, and cancels the call before. No parameters, no call. */
export function useCall<Name extends CallName>(
  name: Name,
  params: ParamsOf<Name> | undefined,
  { delay = 0, again }: Options = {},
): CallState<Name> {
  const key = params && JSON.stringify([name, params, again]);
  const request = useRef({ name, params });
  request.current = { name, params };
  const [outcome, setOutcome] = useState<Outcome<Name>>({ loading: false });

  useEffect(() => {
    const { name, params } = request.current;
    if (!key || !params) return;
    const controller = new AbortController();
    const report = (state: CallState<Name>): void => {
      if (!controller.signal.aborted) setOutcome(({ latest }) => ({ latest, ...state, key }));
    };
    const timer = setTimeout(() => {
      engine(name, params, {
        signal: controller.signal,
        onProgress: (progress) => report({ progress, loading: true }),
      }).then(
        (value) => report({ value, latest: value, loading: false }),
        (error: unknown) => report({ failure: toFailure(error), loading: false }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, delay]);

  return key && outcome.key === key ? outcome : { latest: outcome.latest, loading: key !== undefined };
}
