import { CERTAIN_LEAD, DOUBT, LIKELY_LEAD } from '../../3-language/weights';
import { type Reading, readingOf } from '../../5-recipe/recipe';
import type { Certainty, Detection } from './detection';
import type { Ranked } from './ranking';

/** What one line of detector concludes. */
export interface Conclusion extends Pick<Detection, 'reading' | 'rescue' | 'certainty' | 'reason' | 'content'> {
  /** Best first; only the differences between the costs matter. */
  ranked: Ranked[];
}

export function leadOf(ranked: readonly Ranked[]): number {
  return ranked.length > 1 ? ranked[1].cost - ranked[0].cost : Number.POSITIVE_INFINITY;
}

export function certaintyOf(lead: number): Certainty {
  if (lead >= CERTAIN_LEAD) return 'certain';
  return lead >= LIKELY_LEAD ? 'likely' : 'close-call';
}

/** A lead over other readings proves little if the winner does not read as text either, in whole or in part. */
export function certaintyOfBest(ranked: readonly Ranked[], unexplained: boolean): Certainty {
  const fits = !unexplained && (ranked[0].misfit ?? 0) < DOUBT.misfit;
  return certaintyOf(fits ? leadOf(ranked) : Math.min(leadOf(ranked), LIKELY_LEAD));
}

export function only(encoding: string, cost: number = 0): Ranked {
  return { encoding, sameText: [], cost };
}

export function certainly(encoding: string, reason: string, reading: Reading = readingOf(encoding)): Conclusion {
  return { reading, ranked: [only(encoding)], certainty: 'certain', reason, content: 'text' };
}
