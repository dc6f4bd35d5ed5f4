import { causeOf } from '../../4-steps/mojibake/chain/explain';
import { DEEPEST } from '../../4-steps/mojibake/chain/limits';
import type { Hop } from '../../4-steps/mojibake/chain/schema';
import { LineCost } from '../../4-steps/mojibake/search/cost';
import { judge, type Ruling } from '../../4-steps/mojibake/search/judge';
import { type Candidate, rarityBeneath } from '../../4-steps/mojibake/search/layers';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { changes, withPieces } from '../../4-steps/mojibake/undo/piece';
import { covers, undoChain } from '../../4-steps/mojibake/undo/undo-chain';
import { type Support, supportOf } from './evidence';
import type { Passages } from './passages';
import { shortlist } from './shortlist';

/** How many kinds of damage are looked for side by side. */
const MOST_KINDS = 4;

/** A chain tried on every passage. */
export interface Trial extends Candidate, Support {
  rulings: (Ruling | undefined)[];
  /** Above 0, the chain is sure. */
  score: number;
}

function tryChain(candidate: Candidate, costs: readonly LineCost[], leftOut: number): Trial {
  const gains: number[] = [];
  const seen = new Set<string>();
  let untouched = 0;
  const rulings = costs.map((before) => {
    const { line } = before;
    const pieces = undoChain(line, candidate.hops);
    const ruling = judge(before, candidate.hops, pieces);
    if (!ruling) {
      if (!covers(line, pieces) || pieces.some((piece) => changes(line, piece))) untouched++;
      return undefined;
    }
    // One unusual word is no better proof for being repeated.
    const words = ruling.pieces.map(({ from, to }) => line.slice(Math.max(0, from - 3), to + 3).trim()).join();
    if (!seen.has(words)) gains.push(ruling.gain);
    seen.add(words);
    return ruling;
  });
  const missed = untouched + gains.filter((gain) => gain <= 0).length;
  const support = supportOf(gains, untouched + ((leftOut * missed) / costs.length) * Number(missed > gains.length / 2));
  return { ...candidate, ...support, rulings, score: support.gain - candidate.rarity };
}

/** The likely chains, the best first. `undone` is what has been undone in these passages already. */
export function trials({ lines, leftOut }: Passages, undone: readonly Hop[] = []): Trial[] {
  const costs = lines.map((line) => new LineCost(line));
  return shortlist(costs, DEEPEST - undone.length)
    .map((candidate) => tryChain({ ...candidate, rarity: rarityBeneath(candidate, undone) }, costs, leftOut))
    .sort((a, b) => b.score - a.score);
}

/** The chains that are sure: the best one, what lies beneath it, and then the best for the passages that are left. */
export function findChains(passages: Passages, undone: readonly Hop[] = []): Lead[] {
  const chains: Lead[] = [];
  let { lines, leftOut } = passages;
  for (let kind = 0; kind < MOST_KINDS && undone.length < DEEPEST; kind++) {
    const best = trials({ lines, leftOut }, undone).find(
      ({ hops }) => !chains.some((chain) => causeOf(chain.hops) === causeOf([...hops, ...undone])),
    );
    if (!best || best.score <= 0) break;
    const hops = [...best.hops, ...undone];
    const repaired: string[] = [];
    const rest: string[] = [];
    best.rulings.forEach((ruling, index) => {
      if (ruling && ruling.gain + best.evidence > 0) repaired.push(withPieces(lines[index], ruling.pieces, 'text'));
      else rest.push(lines[index]);
    });
    // The later kinds were weighed among fewer lines than they will be tried on.
    const evidence = kind === 0 ? best.evidence : Math.min(best.evidence, 0);
    const beneath = findChains({ lines: repaired, leftOut: 0 }, hops);
    chains.push(
      { hops, evidence },
      ...beneath.map((chain) => ({ ...chain, evidence: Math.min(chain.evidence, evidence) })),
    );
    lines = rest;
  }
  return chains;
}
