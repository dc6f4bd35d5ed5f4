// Noise is odd all over, and a few of its bytes fit any mistake. These tests keep it from being judged or repaired.
import { sequenceLength } from '../../../1-text/utf8';
import { textCost } from '../../../3-language/plausibility';
import type { Hop } from '../chain/schema';
import { KIND } from '../gate/character-kind';
import { cachedKindOf, oddWeight } from '../gate/oddness';
import { unknownCost } from '../judge/cost';
import { type ByteTable, byteTable } from '../undo/byte-table';
import { cellsOf, LOST } from '../undo/cells';
import { type Piece, withPieces } from '../undo/piece';
import { isUtf8, undoChain } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';

/** In a line with more oddness than this, a reading that leaves this share of it explains nothing. */
export const NOISE = { weight: 100, share: 0.6 };

/** The pieces in which a chain can be undone; none in a very odd line that it leaves so. */
export function piecesUnlessNoise(line: string, hops: readonly Hop[], weight = oddWeight(line)): Piece[] {
  const pieces = undoChain(line, hops);
  if (weight <= NOISE.weight || pieces.length === 0) return pieces;
  return oddWeight(withPieces(line, pieces, 'text')) > Math.max(NOISE.weight, NOISE.share * weight) ? [] : pieces;
}

/** A mistake is given up once so many characters have not fitted it, beyond one for every so many that have. */
const MISFITS = { allowed: 4, perFitOfUtf8: 3, perFitOfLegacy: 8 };
/** How many characters of a legacy reading are shown to the language model. */
const TASTE = 16;

function fitsUtf8(line: string, read: ByteTable): boolean {
  const { bytes, length } = read.doubleByte ? cellsOf(line, read) : { bytes: undefined, length: line.length };
  const { codes } = read;
  let [fits, misfits, wanted, taken] = [0, 0, 0, 0];
  for (let at = 0; at < length; at++) {
    const unit = line.charCodeAt(at);
    const byte = bytes ? bytes[at] : unit < 0x80 ? unit : codes[unit] || LOST;
    if (wanted > 0 && (isTrail(byte) || byte === 0x20 || byte === 0x3f)) {
      if (--wanted === 0) fits += taken;
      continue;
    }
    const isOwn = byte >= 0x80;
    taken = isOwn ? sequenceLength(byte) : 0;
    misfits += Number(wanted > 0) + Number(isOwn && taken === 0);
    wanted = Math.max(0, taken - 1);
    if (misfits > MISFITS.allowed + length / 16 + fits / MISFITS.perFitOfUtf8) return false;
  }
  return fits > (misfits === 0 ? 0 : MISFITS.perFitOfUtf8 * (misfits + MISFITS.allowed));
}

const kindsOf = (...kinds: number[]): number => kinds.reduce((bits, kind) => bits | (1 << kind), 0);
const NO_TEXT = kindsOf(KIND.control, KIND.symbol, KIND.box, KIND.rareIdeograph, KIND.halfWidthKana);
const CAPITAL = kindsOf(
  KIND.westernUpper,
  KIND.utf8Lead,
  KIND.latinUpper,
  KIND.cyrillicUpper,
  KIND.rareCyrillicUpper,
  KIND.greekUpper,
);
const SMALL = kindsOf(KIND.westernLower, KIND.signLead, KIND.latinLower, KIND.cyrillicLower, KIND.greekLower);

const taste = new Uint16Array(TASTE);

function fitsLegacy(line: string, { units, leads }: ByteTable, { codes }: ByteTable): boolean {
  const perFit = MISFITS.perFitOfLegacy;
  let [fits, misfits, tasted, previous] = [0, 0, 0, 0];
  for (let at = 0; at < line.length; at++) {
    const shown = line.charCodeAt(at);
    const byte = shown < 0x80 ? 0 : codes[shown];
    if (byte === 0) {
      // A word cannot have been garbled around a character that the reader lacks.
      if (shown >= 0x80 && previous !== 0) misfits++;
      if (previous !== 0 && tasted < TASTE) taste[tasted++] = 0x20;
      previous = 0;
      continue;
    }
    const next = leads[byte] ? line.charCodeAt(++at) : 0;
    const unit = units[leads[byte] ? byte * 256 + (next < 0x80 ? next : codes[next]) : byte] ?? 0;
    const kind = 1 << cachedKindOf(unit);
    if (kind & NO_TEXT || (kind & CAPITAL && previous & SMALL)) misfits++;
    else fits++;
    if (misfits > 1 + fits / perFit) return false;
    if (tasted < TASTE) taste[tasted++] = unit;
    previous = kind;
  }
  if (fits <= MISFITS.allowed || misfits > 1 + fits / perFit) return false;
  const text = String.fromCharCode(...taste.subarray(0, tasted));
  return textCost(text) < unknownCost(text);
}

/** A quick test of whether a mistake may explain much of a very odd line. */
export function mayExplain(line: string, { writtenAs, readAs }: Hop): boolean {
  const read = byteTable(readAs);
  if (read && isUtf8(writtenAs)) return fitsUtf8(line, read);
  const written = read && !read.doubleByte && byteTable(writtenAs);
  return written ? fitsLegacy(line, written, read) : true;
}
