import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '../../../shared/1-text/once';
import { beforeEachKernel } from '../../../shared/1-text/wasm/kernel';

const KERNELS_BETWEEN_COLLECTIONS = 6;

/**
 * Electron's V8 sandbox has room for 100 WebAssembly memories in all threads together, and a thread that needs one
 * cannot collect the garbage of another. So there each thread calls this, and its dead kernels do not pile up.
 */
export function collectDeadKernels(): void {
  const collector = once((): (() => void) => {
    setFlagsFromString('--expose-gc');
    return runInNewContext('gc');
  });
  let made = 0;
  beforeEachKernel(() => {
    if (++made % KERNELS_BETWEEN_COLLECTIONS === 0) collector()();
  });
}
