import type { CutChooser } from '../../../1-text/edits/line-wise';
import type { Hop } from '../chain/schema';
import { knownCost } from '../judge/cost';
import { byteTable } from '../undo/byte-table';
import { withPieces } from '../undo/piece';
import { showsItself, undoChain } from '../undo/undo-chain';

const EXCERPT = 24;
const WESTERN: readonly Hop[] = [{ writtenAs: 'utf-8', readAs: 'windows-1252' }];
/** In bits. */
const STRANDED_FEE = 1000;

/** Cuts a long line between two characters of the text that it was, so that neither piece starts in the middle of one. */
export function cutChooser(chains: readonly (readonly Hop[])[]): CutChooser {
  const hops = [...chains].sort((a, b) => b.length - a.length)[0] ?? WESTERN;
  // UTF-8 shows where its characters start. In other encodings, only the sense does.
  if (hops.every((hop) => showsItself(hop) && !byteTable(hop.readAs)?.doubleByte)) {
    return (text, places) =>
      places.find((place) => undoChain(text.slice(place, place + EXCERPT), hops)[0]?.from === 0) ?? places[0];
  }
  return (text, places) => {
    const costs = places.map((place) => {
      const excerpt = text.slice(place, place + EXCERPT);
      const pieces = undoChain(excerpt, hops);
      if (pieces[0]?.from !== 0) return STRANDED_FEE;
      return knownCost(withPieces(excerpt, pieces, 'judged'));
    });
    return places[costs.indexOf(Math.min(...costs))];
  };
}
