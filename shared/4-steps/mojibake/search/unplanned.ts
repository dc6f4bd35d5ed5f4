// A plan is made from samples, so a line may have been through a mistake that the plan does not know.
import { once } from '../../../1-text/once';
import type { Hop } from '../chain/schema';
import { oddness, oddWeight } from '../gate/oddness';
import { isBorneOut } from '../judge/corroboration';
import { judge, type Ruling } from '../judge/judge';
import { placesOf } from '../judge/places';
import { freshScores, hasSeveralWitnesses } from '../judge/witnesses';
import { withPieces } from '../undo/piece';
import { isUtf8, showsItself } from '../undo/undo-chain';
import { knownMistakes, type Mistake, mistakesFor, utf8Mistakes } from './mistakes';
import { mayExplain, NOISE, piecesUnlessNoise } from './noise';

/** A mistake between legacy sets is tried only if it is no rarer than this, on a line this odd. */
const LEGACY = { rarest: 19, oddness: 12 };

/** The samples did not show the mistake, so a line is taken to stand among this many sound places. */
const SOUND_AROUND = 255;

/** What one line says, by itself, for one mistake. */
export interface Account extends Ruling {
  hops: readonly Hop[];
  rarity: number;
  /** The line proves the mistake. */
  sure: boolean;
}

const otherCommonMistakes = once(() =>
  knownMistakes().filter(({ hop, rarity }) => !showsItself(hop) && (isUtf8(hop.writtenAs) || rarity <= LEGACY.rarest)),
);

function* mistakesToTry(line: string, weight: number): Iterable<Mistake> {
  const odd = oddness(line);
  const fitting = (mistakes: readonly Mistake[]): Mistake[] =>
    mistakesFor(line, odd, mistakes).filter(({ hop }) => weight <= NOISE.weight || mayExplain(line, hop));
  yield* fitting(utf8Mistakes());
  if (odd >= LEGACY.oddness) yield* fitting(otherCommonMistakes());
}

/** Misread UTF-8 comes first. The rest cost more to rule out, so a caller that is content should stop early. */
export function* accountsOf(line: string): Iterable<Account> {
  const weight = oddWeight(line);
  const readings = new Set([line]);
  for (const { hop, rarity } of mistakesToTry(line, weight)) {
    const hops = [hop];
    const pieces = piecesUnlessNoise(line, hops, weight);
    const reading = withPieces(line, pieces, 'text');
    // Mistakes come commonest first, so one that reads the same as an earlier one cannot win.
    if (readings.has(reading)) continue;
    readings.add(reading);
    // This spares the language model the sound lines in which a few bytes happen to fit.
    if (oddWeight(reading) >= weight) continue;
    const ruling = judge(line, placesOf(line, hops, pieces));
    if (!ruling) continue;
    const score = freshScores([ruling])[0] - rarity;
    const hearing = { hops, rarity, lines: [line], rulings: [ruling], sound: SOUND_AROUND };
    const sure = score > 0 && (showsItself(hop) || hasSeveralWitnesses([line], [ruling])) && isBorneOut(hearing);
    yield { places: ruling.places, score, hops, rarity, sure };
  }
}
