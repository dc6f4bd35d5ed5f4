import { afterEach, expect, test, vi } from 'vitest';
import { EngineWorker } from '../2-threads/engine-worker';
import { Dispatcher } from './dispatcher';

afterEach(() => vi.restoreAllMocks());

test('closing says that the workers have ended', async () => {
  expect(await new Dispatcher().close()).toBe(true);
});

test('closing gives up on a worker that never ends, and says so', async () => {
  const dispatcher = new Dispatcher();
  vi.spyOn(EngineWorker.prototype, 'terminate').mockReturnValueOnce(new Promise(() => {}));
  expect(await dispatcher.close(20)).toBe(false);
  await dispatcher.close();
});
