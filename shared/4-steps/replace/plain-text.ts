// Plain text, unlike a regular expression, shows what a match can hold. So a file can be cut, and replaced as bytes.
import { Kernel } from '../../1-text/wasm/kernel';
import type { StepKernel } from '../frame/step-kind';
import { escapeRegExp, literalText, type Pattern, patternRegExp, wordPart } from './pattern';
import { wasmBase64 } from './replace.wasm.generated';

interface Exports {
  changes: WebAssembly.Global;
  replace(start: number, end: number, output: number, length: number, replacementLength: number): number;
}

/** A kernel holds the output of a whole block, so a much longer replacement is left to the finder. */
const MOST_GROWTH = 64;
const LONE_SURROGATE = /\p{Cs}/u;

export function outsideMatches({ source, ignoreCase, wholeWord }: Pattern): (character: string) => boolean {
  const parts = [...new Set(literalText(source))].map(escapeRegExp);
  const inside = new RegExp([...parts, ...(wholeWord ? [wordPart(source)] : [])].join('|'), ignoreCase ? 'iu' : 'u');
  return (character) => !inside.test(character);
}

export function suitsKernel({ source, mode }: Pattern, replacement: string): boolean {
  if (mode !== 'text' || LONE_SURROGATE.test(`${source} ${replacement}`)) return false;
  return Buffer.byteLength(literalText(replacement)) <= MOST_GROWTH * Buffer.byteLength(literalText(source));
}

function exactKernel(sought: Buffer, written: Buffer): StepKernel {
  const kernel = new Kernel<Exports>(wasmBase64);
  const both = Buffer.concat([sought, written]);
  kernel.view(0, both.length).set(both);
  return (bytes) => {
    const { start, end, output } = kernel.place(bytes, both.length, Math.ceil(written.length / sought.length) || 1);
    const outputEnd = kernel.exports.replace(start, end, output, sought.length, written.length);
    return { bytes: kernel.view(output, outputEnd), changes: kernel.exports.changes.value };
  };
}

export function plainTextKernel(pattern: Pattern, replacement: string): StepKernel {
  const [sought, written] = [pattern.source, replacement].map(literalText);
  if (!pattern.ignoreCase && !pattern.wholeWord && sought !== written)
    return exactKernel(Buffer.from(sought), Buffer.from(written));
  const matches = patternRegExp(pattern);
  return (bytes) => {
    let changes = 0;
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
      .toString()
      .replace(matches, (match) => {
        if (match !== written) changes++;
        return written;
      });
    return { bytes: changes === 0 ? bytes : Buffer.from(text), changes };
  };
}
