// A plan is made from samples, so a line may have been through a mistake that the plan does not know.
import { once } from '../../../1-text/once';
import type { Hop } from '../chain/schema';
import { oddness, oddWeight } from '../gate/oddness';
import { judge, type Ruling } from '../judge/judge';
import { placesOf } from '../judge/places';
import { freshScores, hasSeveralWitnesses } from '../judge/witnesses';
import { withPieces } from '../undo/piece';
import { isUtf8, showsItself, undoChain } from '../undo/undo-chain';
import { knownMistakes, type Mistake, mistakesFor, utf8Mistakes } from './mistakes';
import { NOISE, noiseFilter } from './noise';

/** A mistake between legacy sets is tried only if it is no rarer than this, on a line this odd. */
const LEGACY = { rarest: 19, oddness: 12 };

/** What one line says, by itself, for one mistake. */
export interface Account extends Ruling {
  hops: readonly Hop[];
  /** The line proves the mistake. */
  sure: boolean;
}

const otherCommonMistakes = once(() =>
  knownMistakes().filter(({ hop, rarity }) => !showsItself(hop) && (isUtf8(hop.writtenAs) || rarity <= LEGACY.rarest)),
);

function* mistakesToTry(line: string): Iterable<Mistake> {
  const odd = oddness(line);
  yield* mistakesFor(line, odd, utf8Mistakes());
  if (odd >= LEGACY.oddness) yield* mistakesFor(line, odd, otherCommonMistakes());
}

/** Misread UTF-8 comes first. The rest cost more to rule out, so a caller that is content should stop early. */
export function* accountsOf(line: string): Iterable<Account> {
  const weight = oddWeight(line);
  const mayExplain = weight > NOISE.weight ? noiseFilter(line) : undefined;
  const readings = new Set([line]);
  for (const { hop, rarity } of mistakesToTry(line)) {
    if (mayExplain && !mayExplain(hop)) continue;
    const hops = [hop];
    const pieces = undoChain(line, hops);
    const reading = withPieces(line, pieces, 'text');
    // Mistakes come commonest first, so one that reads the same as an earlier one cannot win.
    if (readings.has(reading)) continue;
    readings.add(reading);
    // This spares the language model the sound lines, and the noise, in which a few bytes happen to fit.
    const left = oddWeight(reading);
    if (left >= weight || left > Math.max(NOISE.weight, NOISE.share * weight)) continue;
    const ruling = judge(line, placesOf(line, hops, pieces));
    if (!ruling) continue;
    const score = freshScores([ruling])[0] - rarity;
    const sure = score > 0 && (showsItself(hop) || hasSeveralWitnesses([line], [ruling]));
    yield { places: ruling.places, score, hops, sure };
  }
}
