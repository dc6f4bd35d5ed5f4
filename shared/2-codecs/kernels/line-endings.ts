import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './line-endings.wasm.generated';

interface Exports {
  changed: WebAssembly.Global;
  rewrite(start: number, end: number, output: number, eol: number, withNel: boolean): number;
}

/** The bytes are valid until the next call. */
export type LineEndRewriter = (bytes: Uint8Array) => { bytes: Uint8Array; changes: number };

/** Ends every line of ASCII-compatible text with `eol`. With `withNel` the text is UTF-8, and U+0085 ends lines too. */
export function lineEndRewriter(eol: string, withNel: boolean): LineEndRewriter {
  const kernel = new Kernel<Exports>(wasmBase64);
  const eolBytes = Buffer.from(eol).readUIntLE(0, eol.length);
  return (bytes) => {
    const { start, end, output } = kernel.place(bytes, 0, eol.length);
    const outputEnd = kernel.exports.rewrite(start, end, output, eolBytes, withNel);
    return { bytes: kernel.view(output, outputEnd), changes: kernel.exports.changed.value };
  };
}
