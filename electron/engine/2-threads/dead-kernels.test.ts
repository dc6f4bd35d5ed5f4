import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Kernel } from '../../../shared/1-text/wasm/kernel';
import { collectDeadKernels } from './dead-kernels';

const WITH_ONE_MEMORY = Buffer.from('0061736d010000000503010001', 'hex').toString('base64');

test('dead kernels do not pile up', async () => {
  collectDeadKernels();
  const kernels = [];
  for (let count = 0; count < 30; count++) {
    kernels.push(new WeakRef(new Kernel(WITH_ONE_MEMORY).exports));
    // A WeakRef holds on until its turn of the event loop is over.
    await setTimeout(0);
  }
  expect(kernels.filter((kernel) => kernel.deref()).length).toBeLessThanOrEqual(7);
});
