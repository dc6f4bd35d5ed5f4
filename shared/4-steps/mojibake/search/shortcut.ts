import { isUtf8 } from 'node:buffer';
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { causeOf } from '../chain/explain';
import { encodingsOfChain, type Hop, type MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { isMarked } from '../gate/marks';
import { ODD, oddness } from '../gate/oddness';
import { isHabit } from '../judge/habits';
import { byteTable } from '../undo/byte-table';
import { cellsOf } from '../undo/cells';
import { guessesLineEnd, type Piece, REPLACEMENT, withPieces } from '../undo/piece';
import { covers, explainsAll, isWesternUtf8, showsItself } from '../undo/undo-chain';
import type { Lead } from './leads';
import { sameHop } from './mistakes';
import { editsOfPieces } from './working-line';

/** A chain that is undone without the language model wherever it accounts for all of a line. The sieve does the same. */
export interface Shortcut {
  hops: readonly Hop[];
  /** How odd the line has to be. */
  oddBefore: number;
  /** How odd the result must not be if it bears no mark of the plan. With one, the limit is ODD. */
  oddAfter: number;
  /** A line in which only these change need not be odd. */
  telltales?: string;
  /** Set if the chain is one misreading of UTF-8, and more lines have been through it than not. */
  isCommonUtf8: boolean;
  /** The samples have next to nothing that has not been through it. */
  isEverywhere: boolean;
  /** As in the step. */
  wrapped: boolean;
}

/** Evidence from which a chain counts as having touched nearly every line. */
const PREVAILING = 6;
/** `cafÃ©` is this odd, and `AVELÃ…` is not. */
const PLAINLY_GARBLED = 2 * ODD;
/** Correct text is seldom this odd, and more than a word of garbled text seldom less. */
const VERY_ODD = 3 * ODD;
/** So many trail bytes of UTF-8, as three ideographs have, do not fall into place by chance. */
const PROOF = 6;
/** In units, of what a habit of sound text seems to be undone to. */
const LONGEST_HABIT = 2;

function isByteForByte(hops: readonly Hop[]): boolean {
  return hops.length === 1 && encodingsOfChain(hops).every((name) => byteTable(name)?.doubleByte === false);
}

function changesOnly(telltales: string, line: string, pieces: readonly Piece[]): boolean {
  return pieces.every(({ from, text }) =>
    Array.from(text).every(
      (character, index) => character === line[from + index] || telltales.includes(line[from + index]),
    ),
  );
}

const lastOf = (hops: readonly Hop[]): Hop => hops[hops.length - 1];

/** Words settle no line of such a plan. Most lines are enough for it, unless another legacy set could have made one. */
function commonDoubleByte(chains: readonly Lead[]): Lead | undefined {
  return chains.find(
    ({ hops, evidence }) =>
      evidence > 0 &&
      encodingsOfChain(hops).some((name) => byteTable(name)?.doubleByte) &&
      chains.every((other) => showsItself(lastOf(other.hops)) || sameHop(lastOf(other.hops), lastOf(hops))),
  );
}

/** The bytes of `café` in UTF-8 are ordinary text in GBK too, so such a line is for the judge. */
function isPairsOrUtf8(line: string, { writtenAs, readAs }: Hop): boolean {
  const read = byteTable(readAs);
  if (!byteTable(writtenAs)?.doubleByte || !read || read.doubleByte) return false;
  const { bytes, length } = cellsOf(line, read);
  return isUtf8(new Uint8Array(bytes.subarray(0, length)));
}

/** Further damage leaves a part of the text as the mistake alone would. */
function isDamagedFurther({ hops }: Lead, chains: readonly Lead[]): boolean {
  const { writtenAs } = lastOf(hops);
  return chains.some((other) => other.hops.some(({ damage }) => damage) && lastOf(other.hops).writtenAs === writtenAs);
}

/** The deepest chain that has touched nearly every line, or else one that needs less evidence, if the plan has it. */
export function shortcutOf({ chains, wrapped = false }: MojibakeStep): Shortcut | undefined {
  const prevailing = chains
    .filter(({ evidence }) => evidence >= PREVAILING)
    .sort((a, b) => b.hops.length - a.hops.length);
  const chain = prevailing[0] ?? commonDoubleByte(chains) ?? chains.find(({ hops }) => hops.every(isWesternUtf8));
  if (!chain || isDamagedFurther(chain, chains)) return undefined;
  const { hops, evidence } = chain;
  const prevails = prevailing.length > 0;
  const isOnlyUtf8 = chains.length === 1 && hops.every(showsItself);
  return {
    hops,
    telltales: chains.length === 1 && prevails && isByteForByte(hops) ? chain.telltales : undefined,
    oddBefore: prevails ? ODD : PLAINLY_GARBLED,
    oddAfter: prevails && isOnlyUtf8 ? VERY_ODD : ODD,
    isCommonUtf8: evidence > 0 && hops.length === 1 && showsItself(hops[0]),
    isEverywhere: evidence >= WEIGHTS.prevailing,
    wrapped,
  };
}

/** `piecesOf` undoes the shortcut's chain in the line. */
export function takeShortcut(
  line: string,
  { hops, oddBefore, oddAfter, telltales }: Shortcut,
  marks: Uint8Array,
  piecesOf: () => Piece[],
): TextEdit[] | undefined {
  const isOdd = oddness(line) >= oddBefore;
  if (!isOdd && !telltales) return undefined;
  const pieces = piecesOf();
  if (!explainsAll(line, pieces) || isPairsOrUtf8(line, lastOf(hops))) return undefined;
  if (!telltales || !changesOnly(telltales, line, pieces)) {
    const result = withPieces(line, pieces, 'text');
    const odd = oddness(result);
    if (!isOdd || (odd >= ODD && (odd >= oddAfter || isMarked(result, marks)))) return undefined;
  }
  return editsOfPieces(line, pieces, causeOf(hops));
}

/** The bytes after the first of each character that is not lost. */
function trailBytesOf(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x80 && unit !== REPLACEMENT) count += unit < 0x800 ? 1 : 2;
  }
  return count;
}

/**
 * For what the sieve leaves of a common misreading of UTF-8: a line that has lost bytes, or that a double-byte set has
 * made no odder than text. All of it must fit the mistake, and so much of it be valid that chance is ruled out.
 */
export function takeIfValid(
  line: string,
  { hops, isCommonUtf8, isEverywhere, wrapped }: Shortcut,
  marks: Uint8Array,
  piecesOf: () => Piece[],
): TextEdit[] | undefined {
  const pieces = isCommonUtf8 ? piecesOf() : [];
  if (pieces.length === 0 || !covers(line, pieces)) return undefined;
  if (wrapped && pieces.some((piece) => guessesLineEnd(line, piece))) return undefined;
  if (pieces.some((piece) => piece.text.length <= LONGEST_HABIT && isHabit(line, piece))) return undefined;
  const result = withPieces(line, pieces, 'text');
  if (trailBytesOf(result) < PROOF && !(isEverywhere && oddness(line) >= ODD)) return undefined;
  // Under a double-byte set every character is marked.
  const mayHaveLayer = !byteTable(hops[0].readAs)?.doubleByte && isMarked(result, marks);
  return mayHaveLayer || oddness(result) >= ODD ? undefined : editsOfPieces(line, pieces, causeOf(hops));
}
