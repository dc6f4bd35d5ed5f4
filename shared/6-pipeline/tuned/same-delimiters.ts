import type { Format } from '../../3-syntax/format';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { StepKernel } from '../../4-steps/frame/step-kind';

/** Differs for two texts unless they have the same delimiters in the same order. */
function fingerprint(bytes: Uint8Array, isDelimiter: Uint8Array): number {
  let hash = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (isDelimiter[bytes[index]] === 1) hash = (Math.imul(hash, 0x01000193) + bytes[index] + 1) | 0;
  }
  return hash;
}

/** Makes a kernel on UTF-8 decline the bytes in which it would add or swallow a delimiter. */
export function keepingDelimiters(kernel: StepKernel, format: Format): StepKernel {
  const isDelimiter = new Uint8Array(0x100).fill(1, 0, 0x20);
  for (const character of syntaxOf(format).delimiters) isDelimiter[Buffer.from(character).at(-1) ?? 0] = 1;
  const areSigns = /^[\0-\x1f!-/:-@[-`{-~]*$/.test([...syntaxOf(format).delimiters].join(''));
  return (bytes, offset) => {
    const result = kernel(bytes, offset);
    if (!result || result.changes === 0 || (result.keepsSigns && areSigns)) return result;
    return fingerprint(bytes, isDelimiter) === fingerprint(result.bytes, isDelimiter) ? result : undefined;
  };
}
