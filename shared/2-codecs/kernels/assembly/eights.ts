// Writes eight characters with one store, if each becomes one or two bytes. A store for each costs twice as much.
// The functions that write return the end of the output, or 0 if any of their characters is not of that kind.
import { PACKINGS, SHORT_ENTRIES } from './table';

export enum Unit {
  Byte,
  LittleEndian,
  BigEndian,
}

export function fillPackings(): void {
  for (let hasSecond: usize = 0; hasSecond < 256; hasSecond++) {
    for (let lane: usize = 0, to = 16 * hasSecond; lane < 16; lane++) {
      if (!(lane & 1) || (hasSecond >> (lane / 2)) & 1) store<u8>(to++, lane, PACKINGS);
    }
  }
}

export function unitAt(unit: Unit, at: usize): u32 {
  if (unit === Unit.Byte) return <u32>load<u8>(at);
  return unit === Unit.BigEndian ? <u32>bswap<u16>(load<u16>(at)) : <u32>load<u16>(at);
}

function putEight(unit: Unit, at: usize, out: usize): usize {
  const step: usize = unit === Unit.Byte ? 1 : 2;
  let entries = v128.load16_splat(2 * inline.always(unitAt(unit, at)), SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + step)), entries, 1, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 2 * step)), entries, 2, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 3 * step)), entries, 3, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 4 * step)), entries, 4, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 5 * step)), entries, 5, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 6 * step)), entries, 6, SHORT_ENTRIES);
  entries = v128.load16_lane(2 * inline.always(unitAt(unit, at + 7 * step)), entries, 7, SHORT_ENTRIES);
  if (!i16x8.all_true(entries)) return 0;
  const hasSecond = i16x8.bitmask(i16x8.gt_s(i16x8.shr_u(entries, 8), i16x8.splat(0)));
  v128.store(out, i8x16.swizzle(entries, v128.load(16 * hasSecond, PACKINGS)));
  return out + 8 + popcnt(hasSecond);
}

export function putSixteen(unit: Unit, at: usize, output: usize): usize {
  const out = inline.always(putEight(unit, at, output));
  return out ? inline.always(putEight(unit, at + (unit === Unit.Byte ? 8 : 16), out)) : 0;
}

export function putWindowOfBytes(at: usize, output: usize): usize {
  let out = output;
  for (let index: usize = 0; index < 64 && out; index += 16)
    out = inline.always(putSixteen(Unit.Byte, at + index, out));
  return out;
}
