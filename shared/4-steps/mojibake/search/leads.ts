import type { Hop, MojibakeStep } from '../chain/schema';
import { showsItself } from '../undo/undo-chain';
import { sameHop } from './mistakes';

/** A chain to try on a line. It is undone if the line's gain and the evidence, both in bits, add up to more than 0. */
export type Lead = MojibakeStep['chains'][number];

/** The most evidence that a mistake of the plan has in a line where something else was undone first. */
const AGAIN = { utf8: -4, legacy: -12 };

function endsWith(hops: readonly Hop[], last: readonly Hop[]): boolean {
  const start = hops.length - last.length;
  return start >= 0 && last.every((hop, index) => sameHop(hop, hops[start + index]));
}

/** What the plan says to try on a line in which `undone` is undone already, the likeliest first. */
export function leadsAfter({ chains }: MojibakeStep, undone: readonly Hop[]): Lead[] {
  const leads: Lead[] = [];
  for (const { hops, evidence, telltales } of chains) {
    const rest = endsWith(hops, undone) ? hops.slice(0, hops.length - undone.length) : [];
    const next = rest.at(-1);
    if (next) leads.push({ hops: rest, evidence, telltales });
    // A line can be less damaged than the chain says, but only UTF-8 shows that it is safe to stop half way.
    if (next && rest.length > 1 && showsItself(next)) leads.push({ hops: [next], evidence });
    if (!next && hops.length === 1) {
      leads.push({ hops, telltales, evidence: Math.min(evidence, showsItself(hops[0]) ? AGAIN.utf8 : AGAIN.legacy) });
    }
  }
  return leads.sort((a, b) => b.evidence - a.evidence);
}
