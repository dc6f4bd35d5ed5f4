import type { MappedText } from '../../1-text/mapped-text';
import { NARROW_SETS } from '../../2-codecs/base/narrow-sets';
import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import type { ConversionReport } from './report';

const IN_STANDARD = 1;
const SUPERSET_ONLY = 2;

/** For each encoding, what has been learnt of each UTF-16 unit. */
const known = new Map<string, Uint8Array>();

function learn(encoding: string, unit: number): number {
  const bytes = encodeAll(getCodec(encoding), String.fromCharCode(unit));
  const code = bytes?.reduce((sum, byte) => sum * 0x100 + byte, 0) ?? 0;
  return code >= 0x80 && NARROW_SETS[encoding]?.lacks(code) ? SUPERSET_ONLY : IN_STANDARD;
}

/** The index of the next character that `encoding` holds and the standard of its narrow name does not, or -1. */
export function nextSupersetOnly(encoding: string, text: string, from = 0): number {
  const units = known.get(encoding) ?? new Uint8Array(0x10000);
  known.set(encoding, units);
  for (let index = from; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) continue;
    units[unit] ||= learn(encoding, unit);
    if (units[unit] === SUPERSET_ONLY) return index;
  }
  return -1;
}

export function countSupersetOnly(
  encoding: string,
  { text, starts }: Pick<MappedText, 'text' | 'starts'>,
  report: ConversionReport,
): void {
  for (let at = nextSupersetOnly(encoding, text); at >= 0; at = nextSupersetOnly(encoding, text, at + 1)) {
    report.supersetOnly ??= { codePoint: text.charCodeAt(at), count: 0, firstOffset: starts[at] };
    report.supersetOnly.count++;
  }
}
