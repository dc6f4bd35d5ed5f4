import { type ByteSource, readRange } from '../../1-text/byte-source';
import { counted, hexBytes } from '../../1-text/notation';
import type { Recipe } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { findingOf, type SoleFinding } from './finding';

const LONGEST_PREFIX = 5;
const HEAD_BYTES = 16;
/** A printable first byte equals the length by chance now and then, so what follows must look like a beginning. */
const STRAY_THEN_BEGINNING =
  /^(?:[^\s"'#(*<>[{-](?:\p{Lu}\p{Ll}{2}|<\?xml|[[{]["{\s]|\ufeff)|[\0-\x08\x0b\x0c\x0e-\x1f\x7f])/u;

/** BinaryWriter puts seven bits of the length in each byte, the lowest first; a set top bit means that more follow. */
function prefixOf(source: ByteSource): Uint8Array | undefined {
  const head = readRange(source, 0, LONGEST_PREFIX);
  const prefix = head.subarray(0, head.findIndex((byte) => byte < 0x80) + 1);
  const length = prefix.reduceRight((sum, byte) => sum * 128 + (byte % 128), 0);
  return length > 0 && prefix.length + length === source.size ? prefix : undefined;
}

export function lengthPrefixFinding(source: ByteSource, recipe: Recipe): SoleFinding | undefined {
  const prefix = prefixOf(source);
  if (!prefix) return undefined;
  const { text, starts } = readText(source, recipe, { start: 0, end: HEAD_BYTES });
  const standsApart = starts[0] === 0 && starts.includes(prefix.length);
  if (!standsApart || (prefix.length === 1 && !STRAY_THEN_BEGINNING.test(text))) return undefined;
  const range = { start: 0, end: prefix.length };
  const length = counted(source.size - prefix.length, 'byte');
  const message = `${hexBytes(prefix)} is not text but its length, ${length}, as .NET’s BinaryWriter writes it.`;
  return {
    finding: findingOf('length-prefix', range, message),
    fix: { label: 'Remove the prefix', step: { kind: 'edit', enabled: true, range, text: '' } },
  };
}
