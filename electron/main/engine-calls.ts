import { z } from 'zod';
import { UserError } from '../../shared/1-text/errors';
import { type CallName, engineCalls } from '../../shared/9-protocol/engine';
import type { TaskParams } from '../engine/2-threads/task';
import type { Dispatcher } from '../engine/6-workers/dispatcher';
import { validate, validateName } from './validate';
import type { Workspace } from './workspace';

export const callIdSchema = z.int();

/** Rebuilds validated parameters, with `swap[key]` applied to each handle under `key` or its plural. */
function swapHandles(value: unknown, swap: Map<string, (handle: string) => unknown>, key = ''): unknown {
  if (typeof value === 'string') return swap.get(key)?.(value) ?? value;
  if (Array.isArray(value)) return value.map((item) => swapHandles(item, swap, key.replace(/s$/, '')));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype || key === 'recipe') return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, swapHandles(item, swap, name)]));
}

/** The page's calls to the engine that are under way. */
export class EngineCalls {
  private readonly byId = new Map<number, AbortController>();
  private readonly writing = new Set<AbortController>();
  private readonly unsettled = new Set<Promise<unknown>>();

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly workspace: Workspace,
  ) {}

  get isWriting(): boolean {
    return this.writing.size > 0;
  }

  async run(
    id: number,
    rawName: unknown,
    rawParams: unknown,
    onProgress: (progress: unknown) => void,
  ): Promise<unknown> {
    const name = validateName(engineCalls, rawName);
    const params = validate<unknown>(engineCalls[name].params, rawParams);
    if (this.byId.has(id)) throw new UserError('usage', 'The request was refused. Its id is in use.');

    const { documents, places } = this.workspace;
    const call = new AbortController();
    const cleanUps: (() => unknown)[] = [() => this.byId.get(id) === call && this.byId.delete(id)];
    const borrow = (doc: string): unknown => {
      cleanUps.push(documents.borrow(doc, call));
      return documents.get(doc);
    };
    const handOver = (doc: string): unknown => {
      const document = this.workspace.handOver(doc);
      // The contents of a .gz file are read from a copy, which is not what gets replaced.
      return document.packed ? borrow(doc) : document;
    };
    this.byId.set(id, call);
    try {
      const swap = new Map([
        ['doc', borrow],
        ['original', handOver],
        ['place', (place: string) => places.pathOf(place)],
      ]);
      const result = this.dispatcher.call(name, swapHandles(params, swap) as TaskParams<CallName>, {
        signal: call.signal,
        onOwnFile: () => this.writing.add(call),
        onProgress: (progress) => call.signal.aborted || onProgress(progress),
      });
      this.unsettled.add(result);
      cleanUps.push(() => this.unsettled.delete(result));
      return await result;
    } finally {
      this.writing.delete(call);
      for (const cleanUp of cleanUps) cleanUp();
    }
  }

  cancel(id: number): void {
    this.byId.get(id)?.abort();
  }

  /** Frees every id at once, and resolves when the calls have cleared their temporary files. */
  async cancelAll(): Promise<void> {
    for (const call of this.byId.values()) call.abort();
    this.byId.clear();
    await Promise.allSettled(this.unsettled);
  }
}
