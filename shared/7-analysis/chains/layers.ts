import type { Hop } from '../../4-steps/mojibake/chain/schema';
import { mistakesFor, sameHop, utf8Mistakes } from '../../4-steps/mojibake/search/mistakes';
import { byteTable } from '../../4-steps/mojibake/undo/byte-table';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { explainsAll, showsItself, undoChain } from '../../4-steps/mojibake/undo/undo-chain';

/** A chain worth trying, and how unlikely it is in bits. */
export interface Candidate {
  hops: Hop[];
  rarity: number;
}

/** Text that has been through a mistake is likely to have been through it before. */
const REPEAT_RARITY = 2;

/** The rarity of a candidate in text in which `undone` was undone first. */
export function rarityBeneath({ hops, rarity }: Candidate, undone: readonly Hop[]): number {
  if (undone.length === 0 || hops.length > 1) return rarity;
  // Correct East Asian text passes for UTF-8 in its own encoding too often for that.
  const isRepeat = showsItself(hops[0]) && sameHop(hops[0], undone[0]) && !byteTable(hops[0].readAs)?.doubleByte;
  return isRepeat ? REPEAT_RARITY : rarity;
}

/** What the line was before a chain, if the chain accounts for every byte of it. */
export function wholeReading(line: string, hops: readonly Hop[]): string | undefined {
  const pieces = undoChain(line, hops);
  return explainsAll(line, pieces) ? withPieces(line, pieces, 'text') : undefined;
}

/**
 * The candidate, and the longer chains, up to `depth`, in which UTF-8 lies beneath its UTF-8. The text in between
 * reads no better than the line, so only its being valid shows the way.
 */
export function withLayersBeneath(line: string, candidate: Candidate, depth: number): Candidate[] {
  const [top] = candidate.hops;
  const reading = candidate.hops.length < depth && showsItself(top) && wholeReading(line, [top]);
  if (!reading) return [candidate];
  const readings = new Set<string | undefined>([undefined]);
  const beneath = mistakesFor(reading, 0, utf8Mistakes())
    .map(({ hop, rarity }) => ({ hop, rarity: rarityBeneath({ hops: [hop], rarity }, [top]) }))
    .sort((a, b) => a.rarity - b.rarity)
    .flatMap(({ hop, rarity }) => {
      const deeper = wholeReading(reading, [hop]);
      if (readings.has(deeper)) return [];
      readings.add(deeper);
      return withLayersBeneath(reading, { hops: [hop, ...candidate.hops], rarity: candidate.rarity + rarity }, depth);
    });
  return [candidate, ...beneath];
}
