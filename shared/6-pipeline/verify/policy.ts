/** Exports from the window and conversions in place are verified unasked if their source is no larger than this. */
export const ALWAYS_VERIFIED_BYTES = 256 * 1024 * 1024;

export const VERIFIED = 'Read back and verified.';

export function shouldVerify(size: number, asked = false): boolean {
  return asked || size <= ALWAYS_VERIFIED_BYTES;
}
