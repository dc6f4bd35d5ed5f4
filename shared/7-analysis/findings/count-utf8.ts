import { CHARACTER_TYPES, characterTypeTable } from '../../1-text/character-types';
import { Kernel } from '../../1-text/wasm/kernel';
import { maskInvalid } from '../../2-codecs/kernels/mask-invalid';
import { wasmBase64 } from './count.wasm.generated';
import { type Counts, noCounts } from './counts';

interface Exports {
  count(start: number, end: number, types: number, counts: number, lineEnds: number): void;
}

const LINE_ENDS = 1024;
const COUNTS = LINE_ENDS + 12;
const TYPES = 65_536;
const INPUT = 2 * TYPES;
/** The rest of a last character that the table has a type for. */
const LOOK_AHEAD = 2;

let kernel: Kernel<Exports> | undefined;

function loadKernel(): Kernel<Exports> {
  const loaded = new Kernel<Exports>(wasmBase64);
  loaded.view(TYPES, INPUT).set(characterTypeTable());
  return loaded;
}

/** Counts what starts from `from` to `to`. The bytes around tell where a CR has its LF, and where a sequence starts. */
export function countUtf8(utf8: Uint8Array, from: number, to: number): Counts {
  const counts = noCounts();
  if (from === to) return counts;
  kernel ??= loadKernel();
  const { bytes, sequences } = maskInvalid(utf8, from, to);
  counts.invalid = sequences;
  kernel.place(bytes.subarray(from, to + LOOK_AHEAD), INPUT, 0);
  const cells = new Uint32Array(kernel.exports.memory.buffer, LINE_ENDS, 4 + CHARACTER_TYPES.length).fill(0);
  kernel.exports.count(INPUT, INPUT + to - from, TYPES, COUNTS, LINE_ENDS);
  const [lineFeeds, returns, pairs, _ordinary, ...characters] = cells;
  const pairEndingAt = (index: number): number => (utf8[index - 1] === 0x0d && utf8[index] === 0x0a ? 1 : 0);
  counts.crlf = pairs;
  counts.cr = returns - pairs;
  counts.lf = lineFeeds - (pairs - pairEndingAt(to) + pairEndingAt(from));
  CHARACTER_TYPES.forEach((type, index) => {
    counts[type] = characters[index];
  });
  return counts;
}
