// Byte ranges and byte edits as they are typed in options.
import { InvalidArgumentError } from 'commander';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { parseHexBytes } from '../../shared/1-text/notation';
import type { ByteEdit } from '../../shared/5-recipe/recipe';

/** `120-480` or `0x78-0x1E0`. It may be empty. */
export function typedRange(typed: string): ByteRange | undefined {
  const [, start, end] = (/^(\d+|0x[\da-f]+)-(\d+|0x[\da-f]+)$/i.exec(typed) ?? []).map(Number);
  return start <= end && Number.isSafeInteger(end) ? { start, end } : undefined;
}

/** The parser of a repeatable option. */
export function collectByteEdit(typed: string, earlier: ByteEdit[] = []): ByteEdit[] {
  const [, place = '', hex = ''] = /^(.*?)=(.*)$/.exec(typed) ?? [];
  const [range, bytes] = [typedRange(place), parseHexBytes(hex)];
  if (!range || !bytes)
    throw new InvalidArgumentError('Give two byte offsets, "=" and the new bytes, as in 16-17=C3A7.');
  return [...earlier, { ...range, hex }];
}
