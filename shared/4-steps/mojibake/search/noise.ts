// Noise is odd all over, and a few of its bytes fit any mistake. These tests spare it the work of undoing each.
import { sequenceLength } from '../../../1-text/utf8';
import type { Hop } from '../chain/schema';
import { KIND } from '../gate/character-kind';
import { cachedKindOf } from '../gate/oddness';
import { type ByteTable, byteTable } from '../undo/byte-table';
import { type Cells, cellsOf, LOST } from '../undo/cells';
import { isUtf8 } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';

/** In a line with more oddness than this, a reading that leaves this share of it explains nothing. */
export const NOISE = { weight: 100, share: 0.6 };

/** A mistake is given up once so many characters have not fitted it, and more than one for every so many that have. */
const MISFITS = { allowed: 4, perFit: 3 };

/** How many cells the character at one takes, negative if it is not what text is made of. */
type Step = (bytes: Int16Array, at: number) => number;

const utf8Step: Step = (bytes, at) => {
  const length = sequenceLength(bytes[at]);
  for (let index = 1; index < length; index++) {
    const byte = bytes[at + index];
    if (!isTrail(byte) && byte !== 0x20 && byte !== 0x3f && byte !== LOST) return -1;
  }
  return length || -1;
};

const NO_TEXT = new Set<number>([KIND.control, KIND.symbol, KIND.box, KIND.rareIdeograph, KIND.halfWidthKana]);
const CAPITALS = new Set<number>([
  KIND.westernUpper,
  KIND.latinUpper,
  KIND.cyrillicUpper,
  KIND.rareCyrillicUpper,
  KIND.greekUpper,
]);
const SMALL = new Set<number>([KIND.westernLower, KIND.latinLower, KIND.cyrillicLower, KIND.greekLower]);

function legacyStep({ units, leads }: ByteTable): Step {
  return (bytes, at) => {
    const length = leads[bytes[at]] ? 2 : 1;
    const unit = units[length === 2 ? bytes[at] * 256 + Math.max(0, bytes[at + 1]) : bytes[at]];
    const kind = cachedKindOf(unit);
    const isStrayCapital = CAPITALS.has(kind) && bytes[at - 1] >= 0x80 && SMALL.has(cachedKindOf(units[bytes[at - 1]]));
    return NO_TEXT.has(kind) || isStrayCapital ? -length : length;
  };
}

function fitsThroughout({ bytes, length }: Cells, step: Step): boolean {
  let [fits, misfits] = [0, 0];
  for (let at = 0; at < length; ) {
    if (bytes[at] < 0x80) {
      at++;
      continue;
    }
    const taken = step(bytes, at);
    if (taken > 0) fits += taken;
    else misfits -= taken;
    if (misfits > MISFITS.allowed + fits / MISFITS.perFit + length / 16) return false;
    at += Math.abs(taken);
  }
  return fits > MISFITS.perFit * (misfits + MISFITS.allowed);
}

/** Makes a test of whether a mistake may explain much of a very odd line. */
export function noiseFilter(line: string): (hop: Hop) => boolean {
  const cells = new Map<ByteTable, Cells>();
  return ({ writtenAs, readAs }) => {
    const [written, read] = [byteTable(writtenAs), byteTable(readAs)];
    if (!read || !(written || isUtf8(writtenAs))) return true;
    let own = cells.get(read);
    if (!own) {
      const shared = cellsOf(line, read);
      own = { ...shared, bytes: shared.bytes.slice(0, shared.length + 4) };
      cells.set(read, own);
    }
    return fitsThroughout(own, written ? legacyStep(written) : utf8Step);
  };
}
