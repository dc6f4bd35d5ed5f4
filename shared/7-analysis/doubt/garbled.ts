import { byLine } from '../../1-text/edits/by-line';
import { once } from '../../1-text/once';
import { explainChain } from '../../4-steps/mojibake/chain/explain';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { WEIGHTS } from '../../4-steps/mojibake/chain/weights';
import { beyondAscii } from '../../4-steps/mojibake/judge/chance';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import { Sieve } from '../../4-steps/mojibake/sieve/sieve';
import { changes } from '../../4-steps/mojibake/undo/piece';
import { showsItself, undoChain } from '../../4-steps/mojibake/undo/undo-chain';
import { examine } from '../chains/find-chains';
import { passagesOf } from '../chains/passages';
import type { Doubt, DoubtKind } from './doubt';

const MOST_READINGS = 3;
const NO_REPAIR: MojibakeStep = { kind: 'mojibake', chains: [], others: false };

/** One character in so many. */
const FEW = 20;

/**
 * Where a mistake between legacy sets ran through a file, and its repair left hardly a word that it could have made,
 * each of those is in doubt. Some repairs yield text that they would change again, which says nothing.
 */
function leadAfterRepair({ hops, evidence }: Lead, samples: readonly string[]): Lead {
  if (evidence < 0 || hops.every(showsItself)) return { hops, evidence: 0 };
  const { lines } = passagesOf(samples);
  const left = lines.flatMap((line) =>
    undoChain(line, hops).flatMap((piece) =>
      changes(line, piece) ? beyondAscii(line.slice(piece.from, piece.to)) : [],
    ),
  );
  if (FEW * left.length > beyondAscii(lines.join('')).length) return { hops, evidence: 0 };
  return { hops, evidence: WEIGHTS.prevailing, telltales: [...new Set(left)].join('') };
}

/** Text that looks garbled with no sure repair, and what a repair has left of garbled text. */
export const garbled: DoubtKind<Lead[]> = {
  plan({ recipe, repair }, samples) {
    if (repair.crowding === 'noise') return [];
    const applied = recipe.steps.flatMap((step) => (step.enabled && step.kind === 'mojibake' ? step.chains : []));
    const known = [
      ...repair.chains.map(({ hops }) => ({ hops, evidence: 0 })),
      ...applied.map((chain) => leadAfterRepair(chain, samples)),
    ];
    return [...known, ...examine(samples).offered];
  },
  create(chains, { repair }) {
    const hints: MojibakeStep = { kind: 'mojibake', chains, others: repair.others, crowding: repair.crowding };
    const sieve = once(() => new Sieve(hints));
    const repairers = once(() => ({
      hinted: repairerFor(hints),
      sure: repairerFor(repair),
      none: repairerFor(NO_REPAIR),
    }));
    const findIn = (lines: string, sure = repairers().sure): Doubt[] =>
      byLine(lines, (line, offset) => repairers().hinted.suspicions(line, offset, sure)).map(
        ({ from, to, readings }) => ({
          from,
          to,
          reason: 'looks garbled, and no repair is sure',
          readings: () =>
            readings.slice(0, MOST_READINGS).map(({ text, hops }) => ({ text, label: explainChain(hops) })),
        }),
      );
    return {
      find: ({ text }) => findIn(text),
      isIdle: (utf8) => sieve().passes(utf8, (line) => findIn(line).length === 0),
      linesInDoubt: ({ utf8, textOf }) =>
        sieve()
          .unsoundLines(utf8)
          .filter((line) => findIn(textOf(line), repairers().none).length > 0),
    };
  },
};
