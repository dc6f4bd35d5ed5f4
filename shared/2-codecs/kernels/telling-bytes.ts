import { once } from '../../1-text/once';
import { Kernel } from '../../1-text/wasm/kernel';
import type { HighByteSet } from './high-byte-set';
import { wasmBase64 } from './telling-bytes.wasm.generated';

interface Exports {
  LEADS: WebAssembly.Global;
  find(start: number, end: number): number;
}

const INPUT = 2048;

const kernel = once(() => new Kernel<Exports>(wasmBase64));

/**
 * Gives a search for the next byte from an index on that is one of `wanted`, which may change meanwhile, or that opens
 * a run of bytes above ASCII as UTF-8 would. It returns the length if there is none, and is valid until the next call.
 */
export function tellingByteSearch(bytes: Uint8Array, wanted: HighByteSet): (from: number) => number {
  const { start, end } = kernel().place(bytes, INPUT, 0);
  const { LEADS, find } = kernel().exports;
  const leads = kernel().view(LEADS.value, INPUT);
  return (from) => {
    leads.set(wanted.bits);
    return find(start + from, end) - start;
  };
}
