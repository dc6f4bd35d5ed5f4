import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { EngineWorker } from './engine-worker';
import { prepareExit } from './prepare-exit';

test('a full heap is collected, and each thread that has worked is prepared too', async () => {
  const [used, unused] = [new EngineWorker(), new EngineWorker()];
  await used.run('prepareExit', undefined);
  const runs = [used, unused].map((worker) => vi.spyOn(worker, 'run'));
  const garbage = new WeakRef(new ArrayBuffer(30e6));
  // A WeakRef holds on until its turn of the event loop is over.
  await setTimeout(0);
  await prepareExit();
  expect(garbage.deref()).toBeUndefined();
  expect(runs.map(({ mock }) => mock.settledResults.map(({ type }) => type))).toEqual([['fulfilled'], []]);
});
