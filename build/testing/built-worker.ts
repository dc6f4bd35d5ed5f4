import path from 'node:path';
import { vi } from 'vitest';

// Threads cannot run TypeScript, so tests that start one get the built worker: run `npm run build:engine` first.
vi.mock('../../electron/engine/2-threads/worker-script', () => ({
  WORKER_SCRIPT: path.resolve('out/engine/worker.js'),
}));
