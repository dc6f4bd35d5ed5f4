import { byLine } from '../../1-text/edits/by-line';
import { explainChain } from '../../4-steps/mojibake/chain/explain';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import { Sieve } from '../../4-steps/mojibake/sieve/sieve';
import { examine } from '../chains/find-chains';
import type { Doubt, DoubtKind } from './doubt';

const MOST_READINGS = 3;

/** Text that looks garbled with no sure repair, and what a repair has left of garbled text. */
export const garbled: DoubtKind<Lead[]> = {
  plan({ recipe, repair }, samples) {
    const applied = recipe.steps.flatMap((step) => (step.enabled && step.kind === 'mojibake' ? step.chains : []));
    const known = [...repair.chains, ...applied].map(({ hops }) => ({ hops, evidence: 0 }));
    return [...known, ...examine(samples).offered];
  },
  create(chains, { repair }) {
    const hints: MojibakeStep = { kind: 'mojibake', chains, others: repair.others };
    let sieve: Sieve | undefined;
    const findIn = (lines: string): Doubt[] =>
      byLine(lines, (line, offset) => repairerFor(hints).suspicions(line, offset, repairerFor(repair))).map(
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
      isIdle(utf8) {
        sieve ??= new Sieve(hints);
        return sieve.passes(utf8, (line) => findIn(line).length === 0);
      },
    };
  },
};
