import { beforeEachKernel } from '../../../shared/1-text/wasm/kernel';
import { collectGarbage } from './collect-garbage';

const KERNELS_BETWEEN_COLLECTIONS = 6;

/**
 * Electron's V8 sandbox has room for 100 WebAssembly memories in all threads together, and a thread that needs one
 * cannot collect the garbage of another. So there each thread calls this, and its dead kernels do not pile up.
 */
export function collectDeadKernels(): void {
  let made = 0;
  beforeEachKernel(() => {
    if (++made % KERNELS_BETWEEN_COLLECTIONS === 0) collectGarbage();
  });
}
