// Runs a worker on a disk that the test steers. While the control file says "wait", a written file is not synced;
// "full" fails the sync as a full disk does, and "crash" ends the thread there. "hold NAME" keeps that file from opening.
const fs = require('node:fs');
const { basename } = require('node:path');
const { workerData } = require('node:worker_threads');

const { fsyncSync, openSync } = fs;
const order = () => fs.readFileSync(workerData.control, 'utf8');
const waitWhile = (holding) => {
  while (order() === holding) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
};

fs.openSync = (file, ...rest) => {
  if (file !== workerData.control) waitWhile(`hold ${basename(String(file))}`);
  return openSync(file, ...rest);
};
fs.fsyncSync = (fd) => {
  waitWhile('wait');
  if (order() === 'full') throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  if (order() === 'crash') process.exit(1);
  fsyncSync(fd);
};
require(workerData.script);
