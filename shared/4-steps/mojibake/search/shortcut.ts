import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { causeOf } from '../chain/explain';
import { encodingsOfChain, type Hop, type MojibakeStep } from '../chain/schema';
import { isMarked } from '../gate/marks';
import { ODD, oddness } from '../gate/oddness';
import { byteTable } from '../undo/byte-table';
import { type Piece, withPieces } from '../undo/piece';
import { explainsAll, isWesternUtf8, showsItself, undoChain } from '../undo/undo-chain';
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
}

/** Evidence from which a chain counts as having touched nearly every line. */
const PREVAILING = 6;
/** `cafÃ©` is this odd, and `AVELÃ…` is not. */
const PLAINLY_GARBLED = 2 * ODD;
/** Correct text is seldom this odd, and more than a word of garbled text seldom less. */
const VERY_ODD = 3 * ODD;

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

/** The deepest chain that has touched nearly every line, or else the commonest mistake of all, if the plan has it. */
export function shortcutOf({ chains }: MojibakeStep): Shortcut | undefined {
  if (chains.some(({ hops }) => hops.some(({ damage }) => damage))) return undefined;
  const prevailing = chains
    .filter(({ evidence }) => evidence >= PREVAILING)
    .sort((a, b) => b.hops.length - a.hops.length);
  const chain = prevailing[0] ?? chains.find(({ hops }) => hops.every(isWesternUtf8));
  if (!chain) return undefined;
  const isOnlyUtf8 = chains.length === 1 && chain.hops.every(showsItself);
  return {
    hops: chain.hops,
    telltales: chains.length === 1 && prevailing.length > 0 && isByteForByte(chain.hops) ? chain.telltales : undefined,
    oddBefore: prevailing.length > 0 ? ODD : PLAINLY_GARBLED,
    oddAfter: prevailing.length > 0 && isOnlyUtf8 ? VERY_ODD : ODD,
  };
}

export function takeShortcut(
  line: string,
  { hops, oddBefore, oddAfter, telltales }: Shortcut,
  marks: Uint8Array,
): TextEdit[] | undefined {
  const isOdd = oddness(line) >= oddBefore;
  if (!isOdd && !telltales) return undefined;
  const pieces = undoChain(line, hops);
  if (!explainsAll(line, pieces)) return undefined;
  if (!telltales || !changesOnly(telltales, line, pieces)) {
    const result = withPieces(line, pieces, 'text');
    const odd = oddness(result);
    if (!isOdd || (odd >= ODD && (odd >= oddAfter || isMarked(result, marks)))) return undefined;
  }
  return editsOfPieces(line, pieces, causeOf(hops));
}
