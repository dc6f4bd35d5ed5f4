import type { ByteRange } from '../../1-text/byte-source';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { setsOf } from '../../5-recipe/reading';
import type { Reading } from '../../5-recipe/recipe';
import { mixedCodec } from '../mixed/mixed-codec';

export interface Stretch extends ByteRange {
  codec: Codec;
}

/** Which codec reads which bytes: sorted and without gaps, from 0 to infinity. */
export function stretchesOf({ encoding, mixedWith, regions }: Reading): Stretch[] {
  const codec = mixedWith ? mixedCodec(setsOf(mixedWith)) : getCodec(encoding);
  const stretches: Stretch[] = [];
  let covered = 0;
  for (const region of regions) {
    const start = Math.max(covered, region.start);
    if (start >= region.end) continue;
    if (covered < start) stretches.push({ start: covered, end: start, codec });
    stretches.push({ start, end: region.end, codec: getCodec(region.encoding) });
    covered = region.end;
  }
  return [...stretches, { start: covered, end: Number.POSITIVE_INFINITY, codec }];
}

export function stretchAt(stretches: readonly Stretch[], offset: number): Stretch {
  return stretches.find(({ end }) => offset < end) ?? stretches[stretches.length - 1];
}

export function nelEndsLine(reading: Reading): boolean {
  return getCodec(reading.encoding).nelEndsLine;
}
