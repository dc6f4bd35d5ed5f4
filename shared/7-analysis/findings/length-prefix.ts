import { type ByteSource, readRange } from '../../1-text/byte-source';
import { counted, hexBytes } from '../../1-text/notation';
import type { Recipe } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { findingOf, type SoleFinding } from './finding';

const LONGEST_PREFIX = 5;
const HEAD_BYTES = 16;
const MOST_STRINGS = 10_000;
/** A printable first byte equals the length by chance now and then, so what follows must look like a beginning. */
const STRAY_THEN_BEGINNING =
  /^(?:[^\s"'#(*<>[{-](?:\p{Lu}\p{Ll}{2}|<\?xml|[[{]["{\s]|\ufeff)|[\0-\x08\x0b\x0c\x0e-\x1f\x7f])/u;

interface Prefixed {
  prefix: Uint8Array;
  length: number;
  /** The first bytes, from the prefix on. */
  head: Uint8Array;
  end: number;
}

/** BinaryWriter puts seven bits of the length in each byte, the lowest first; a set top bit means that more follow. */
function stringAt(source: ByteSource, start: number): Prefixed | undefined {
  const head = readRange(source, start, start + HEAD_BYTES);
  const prefix = head.subarray(0, head.subarray(0, LONGEST_PREFIX).findIndex((byte) => byte < 0x80) + 1);
  const length = prefix.reduceRight((sum, byte) => sum * 128 + (byte % 128), 0);
  const end = start + prefix.length + length;
  return length > 0 && end <= source.size ? { prefix, length, head, end } : undefined;
}

function looksPrefixed({ head }: Prefixed): boolean {
  const text = new TextDecoder().decode(head);
  return text.startsWith('\ufffd') || STRAY_THEN_BEGINNING.test(text);
}

/** The strings, if they fill the file exactly. Any text can be walked so, and one in fifty ends right by chance. */
function stringsOf(source: ByteSource): Prefixed[] {
  const strings: Prefixed[] = [];
  let plain = 0;
  for (let start = 0; start < source.size; ) {
    const found = stringAt(source, start);
    if (!found || strings.push(found) > MOST_STRINGS) return [];
    if (!looksPrefixed(found) && ++plain > 1 + strings.length / 2) return [];
    start = found.end;
  }
  return strings.length === 1 ||
    (strings.length > 2 * plain && strings.some(({ length }) => length < 0x20 || length > 0x7f))
    ? strings
    : [];
}

export function lengthPrefixFinding(source: ByteSource, recipe: Recipe): SoleFinding | undefined {
  const [first, ...more] = stringsOf(source);
  if (!first) return undefined;
  const { prefix } = first;
  const { text, starts } = readText(source, recipe, { start: 0, end: HEAD_BYTES });
  const standsApart = starts[0] === 0 && starts.includes(prefix.length);
  if (!standsApart || (prefix.length === 1 && !STRAY_THEN_BEGINNING.test(text))) return undefined;
  const range = { start: 0, end: prefix.length };
  const length = counted(first.length, 'byte');
  const others =
    more.length > 0 ? ` It is followed by ${counted(more.length, 'more such string')}, from offset ${first.end}.` : '';
  const message = `${hexBytes(prefix)} is not text but its length, ${length}, as .NET’s BinaryWriter writes it.${others}`;
  return {
    finding: findingOf('length-prefix', range, message),
    fix: {
      label: more.length > 0 ? 'Remove the first prefix' : 'Remove the prefix',
      step: { kind: 'edit', enabled: true, range, text: '' },
    },
  };
}
