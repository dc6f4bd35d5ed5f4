import { once } from '../../1-text/once';
import { Kernel } from '../../1-text/wasm/kernel';
import type { Codec } from '../base/codec';
import { getCodec } from '../registry';
import { toUtf8 } from './to-utf8';
import { wasmBase64 } from './unshift.wasm.generated';

interface Exports {
  unshift(start: number, end: number, output: number, startsInPairs: boolean): number;
}

/** In these, state 0 is ASCII and state 1 is the JIS X 0208 of EUC-JP. */
const FORMS = ['iso-2022-jp', 'iso-2022-jp-ext', 'iso-2022-jp-2'];

const kernel = once(() => new Kernel<Exports>(wasmBase64));

export function canUnshift({ name }: Codec): boolean {
  return FORMS.includes(name);
}

/** As `toUtf8`, for ISO-2022-JP that starts in the decoder's `state` and keeps to its two usual sets. */
export function unshiftToUtf8(block: Uint8Array, state: number): Uint8Array | undefined {
  if (state > 1) return undefined;
  const { start, end, output } = kernel().place(block, 0, 1);
  const outputEnd = kernel().exports.unshift(start, end, output, state === 1);
  return outputEnd === 0 ? undefined : toUtf8(getCodec('euc-jp'), kernel().view(output, outputEnd));
}
