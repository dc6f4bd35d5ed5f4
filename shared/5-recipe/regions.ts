import type { ByteRange } from '../1-text/byte-source';
import { setsOf } from './reading';
import type { MixedSet, Reading } from './recipe';

/** Reads a range in an encoding of its own; without one, the range is read as the rest of the file is. */
export function withRegion(reading: Reading, { start, end }: ByteRange, encoding?: string): Reading {
  const before = reading.regions.map((region) => ({ ...region, end: Math.min(region.end, start) }));
  const after = reading.regions.map((region) => ({ ...region, start: Math.max(region.start, end) }));
  const isDefault = encoding === undefined || (encoding === reading.encoding && !reading.mixedWith);
  const regions = [...before, ...(isDefault ? [] : [{ start, end, encoding }]), ...after];
  return { ...reading, regions: regions.filter((region) => region.start < region.end) };
}

/** Reads in `to` all that is read in `from`. Which lines and fields those are stays as it was. */
export function withGroupAs(reading: Reading, from: string, to: string): Reading {
  const changed = (encoding: string): string => (encoding === from ? to : encoding);
  const sets = setsOf(reading.mixedWith).map(({ readAs, ...set }): MixedSet => {
    const encoding = changed(readAs ?? set.encoding);
    return encoding === set.encoding ? set : { ...set, readAs: encoding };
  });
  const encoding = changed(reading.encoding);
  const isMixed = sets.some((set) => (set.readAs ?? set.encoding) !== encoding);
  const regions = reading.regions.map((region) => ({ ...region, encoding: changed(region.encoding) }));
  return {
    ...reading,
    encoding,
    mixedWith: isMixed ? sets : undefined,
    regions: regions.filter((region) => isMixed || region.encoding !== encoding),
  };
}
