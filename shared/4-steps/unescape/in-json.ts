// An escape means the same anywhere in JSON, so a file can be cut, and decoded as bytes.
import { Kernel } from '../../1-text/wasm/kernel';
import type { StepKernel } from '../frame/step-kind';
import { wasmBase64 } from './json.wasm.generated';

interface Exports {
  changes: WebAssembly.Global;
  decode(start: number, end: number, output: number): number;
}

const DIGITS = 0x100;

export function jsonKernel(): StepKernel {
  const kernel = new Kernel<Exports>(wasmBase64);
  const digits = kernel.view(0, DIGITS).fill(0xff);
  for (const digit of '0123456789abcdefABCDEF') digits[digit.charCodeAt(0)] = Number.parseInt(digit, 16);
  return (bytes) => {
    const { start, end, output } = kernel.place(bytes, DIGITS, 1);
    const outputEnd = kernel.exports.decode(start, end, output);
    return { bytes: kernel.view(output, outputEnd), changes: kernel.exports.changes.value };
  };
}
