import { cancelledError, UserError } from '../../shared/1-text/errors';
import type { Bridge, Opened, Reply, Shell } from '../../shared/9-protocol/bridge';
import type { CallName, ParamsOf, ProgressOf, ResultOf } from '../../shared/9-protocol/engine';

export const bridge: Bridge = (window as unknown as { mojiscope: Bridge }).mojiscope;

export const isMac: boolean = bridge.platform === 'darwin';

interface CallOptions<Name extends CallName> {
  signal?: AbortSignal;
  onProgress?: (progress: ProgressOf<Name>) => void;
}

let lastCallId = 0;

function unwrap<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new UserError(reply.failure.code, reply.failure.message);
  return reply.value;
}

/** Asks a worker. Fails with a UserError. A call that finishes just as it is aborted still gives its result. */
export async function engine<Name extends CallName>(
  name: Name,
  params: ParamsOf<Name>,
  { signal, onProgress }: CallOptions<Name> = {},
): Promise<ResultOf<Name>> {
  if (signal?.aborted) throw cancelledError();
  const id = ++lastCallId;
  const cancel = (): void => bridge.cancel(id);
  signal?.addEventListener('abort', cancel);
  const reply = await bridge.engine(id, name, params, (progress) => {
    if (!signal?.aborted) onProgress?.(progress);
  });
  signal?.removeEventListener('abort', cancel);
  return unwrap(reply);
}

/** Asks the main process. Fails with a UserError. */
export async function shell<Name extends keyof Shell>(
  name: Name,
  ...request: Parameters<Shell[Name]>
): Promise<ReturnType<Shell[Name]>> {
  return unwrap(await bridge.shell(name, ...request));
}

export async function openDropped(files: File[]): Promise<Opened> {
  return unwrap(await bridge.openDropped(files));
}

export function isCancelled(error: unknown): boolean {
  return error instanceof UserError && error.code === 'cancelled';
}
