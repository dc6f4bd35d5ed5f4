const PAGE = 65_536;
/** Kernels read and write whole windows, so they run this far past the end. */
const OVERRUN = 256;

const compiled = new Map<string, WebAssembly.Module>();

let makeRoom: (() => void) | undefined;

export function beforeEachKernel(action: () => void): void {
  makeRoom = action;
}

/** Where the input lies in a kernel's memory, and where the output is to go. */
export interface Placement {
  start: number;
  end: number;
  output: number;
}

/** An instance of a compiled kernel, with memory of its own. */
export class Kernel<Exports> {
  readonly exports: Exports & { memory: WebAssembly.Memory };

  constructor(wasmBase64: string, imports?: WebAssembly.Imports) {
    const module = compiled.get(wasmBase64) ?? new WebAssembly.Module(Buffer.from(wasmBase64, 'base64'));
    compiled.set(wasmBase64, module);
    makeRoom?.();
    this.exports = new WebAssembly.Instance(module, imports).exports as typeof this.exports;
  }

  /** A view of the memory, which grows to hold it. Growing empties every earlier view. */
  view(start: number, end: number): Uint8Array {
    const { memory } = this.exports;
    const missing = end - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    return new Uint8Array(memory.buffer, start, end - start);
  }

  /** Copies `input` to `start`, with zeros after it and then room for `growth` times as much output. */
  place(input: Uint8Array, start: number, growth: number): Placement {
    const end = start + input.length;
    const output = end + OVERRUN;
    const memory = this.view(0, output + growth * input.length + OVERRUN);
    memory.set(input, start);
    memory.fill(0, end, output);
    return { start, end, output };
  }
}
