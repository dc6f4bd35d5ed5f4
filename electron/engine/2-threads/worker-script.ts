import path from 'node:path';

/** The built worker. This path holds from out/main and from out/engine alike. */
export const WORKER_SCRIPT: string = path.join(__dirname, '..', 'engine', 'worker.js');
