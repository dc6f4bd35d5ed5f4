import type { ByteRange } from '../1-text/byte-source';
import type { Reading } from './recipe';

/** Reads a range in an encoding of its own; without one, the range is read as the rest of the file is. */
export function withRegion(reading: Reading, { start, end }: ByteRange, encoding?: string): Reading {
  const before = reading.regions.map((region) => ({ ...region, end: Math.min(region.end, start) }));
  const after = reading.regions.map((region) => ({ ...region, start: Math.max(region.start, end) }));
  const isDefault = encoding === undefined || (encoding === reading.encoding && !reading.mixedWith);
  const regions = [...before, ...(isDefault ? [] : [{ start, end, encoding }]), ...after];
  return { ...reading, regions: regions.filter((region) => region.start < region.end) };
}
