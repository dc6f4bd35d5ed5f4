import type { CutChooser } from '../../../1-text/edits/line-wise';
import { encodingsOfChain, type Hop } from '../chain/schema';
import { knownCost } from '../judge/cost';
import { byteTable } from '../undo/byte-table';
import { withPieces } from '../undo/piece';
import { undoChain, undoHop } from '../undo/undo-chain';

const EXCERPT = 24;
const WESTERN: readonly Hop[] = [{ writtenAs: 'utf-8', readAs: 'windows-1252' }];
/** In bits. */
const STRANDED_FEE = 1000;

/** Under how many of a chain's mistakes, from the last one back, a text starts with a whole character. */
function layersAtStart(excerpt: string, hops: readonly Hop[]): number {
  let [text, layers] = [excerpt, 0];
  for (; layers < hops.length; layers++) {
    const first = undoHop(text, hops[hops.length - 1 - layers])?.[0];
    if (first?.from !== 0) break;
    text = first.text;
  }
  return layers;
}

/** Cuts a long line between two characters of the text that it was, so that neither piece starts in the middle of one. */
export function cutChooser(chains: readonly (readonly Hop[])[]): CutChooser {
  const hops = [...chains].sort((a, b) => b.length - a.length)[0] ?? WESTERN;
  const tables = encodingsOfChain(hops)
    .filter((name) => name !== 'utf-8')
    .map(byteTable);
  const layersAt = (text: string, place: number): number => layersAtStart(text.slice(place, place + EXCERPT), hops);
  // UTF-8 shows where its characters start, and in single-byte sets one starts everywhere.
  if (tables.every((table) => table?.doubleByte === false)) {
    return (text, places) => {
      const whole = places.find((place) => layersAt(text, place) === hops.length);
      if (whole !== undefined) return whole;
      const layers = places.map((place) => layersAt(text, place));
      return places[layers.indexOf(Math.max(...layers))];
    };
  }
  // In other encodings only the sense does, or a space, which is no part of a pair.
  return (text, places) => {
    if (tables.every(Boolean) && text[places[0] - 1] === ' ' && layersAt(text, places[0]) > 0) return places[0];
    const costs = places.map((place) => {
      const excerpt = text.slice(place, place + EXCERPT);
      const pieces = undoChain(excerpt, hops);
      if (pieces[0]?.from !== 0) return STRANDED_FEE;
      return knownCost(withPieces(excerpt, pieces, 'judged'));
    });
    return places[costs.indexOf(Math.min(...costs))];
  };
}
