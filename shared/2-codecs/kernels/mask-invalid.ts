import { isUtf8 } from 'node:buffer';
import { once } from '../../1-text/once';
import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './mask-invalid.wasm.generated';

const loadKernel = once(() => new Kernel<{ mask(start: number, end: number): number }>(wasmBase64));

/**
 * Counts the malformed sequences of UTF-8, and turns each run of them into F8 and as many 80 as keep its length.
 * Kernels for valid text take that for one character beyond the BMP. The bytes are valid until the next call.
 */
export function maskInvalid(utf8: Uint8Array): { bytes: Uint8Array; sequences: number } {
  if (isUtf8(utf8)) return { bytes: utf8, sequences: 0 };
  const kernel = loadKernel();
  const { start, end } = kernel.place(utf8, 0, 0);
  return { sequences: kernel.exports.mask(start, end), bytes: kernel.view(start, end) };
}
