import { isUtf8 } from 'node:buffer';
import { once } from '../../1-text/once';
import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './mask-invalid.wasm.generated';

const loadKernel = once(
  () => new Kernel<{ mask(start: number, end: number, from: number, to: number): number }>(wasmBase64),
);

/**
 * Turns each run of malformed UTF-8 into F8 and as many 80 as keep its length, which kernels for valid text take for
 * one character beyond the BMP. Counts the sequences that start from `from` to `to`. The bytes last until the next call.
 */
export function maskInvalid(
  utf8: Uint8Array,
  from = 0,
  to: number = utf8.length,
): { bytes: Uint8Array; sequences: number } {
  if (isUtf8(utf8)) return { bytes: utf8, sequences: 0 };
  const kernel = loadKernel();
  const { start, end } = kernel.place(utf8, 0, 0);
  return { sequences: kernel.exports.mask(start, end, start + from, start + to), bytes: kernel.view(start, end) };
}
