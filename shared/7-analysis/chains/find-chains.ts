import { causeOf } from '../../4-steps/mojibake/chain/explain';
import { DEEPEST, MOST_CHAINS } from '../../4-steps/mojibake/chain/limits';
import type { Hop } from '../../4-steps/mojibake/chain/schema';
import { WEIGHTS } from '../../4-steps/mojibake/chain/weights';
import { ODD, oddness, oddWeight } from '../../4-steps/mojibake/gate/oddness';
import { illFormedness } from '../../4-steps/mojibake/judge/cost';
import { judge, piecesIn } from '../../4-steps/mojibake/judge/judge';
import type { Place } from '../../4-steps/mojibake/judge/places';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { knownMistakes, mistakesFor } from '../../4-steps/mojibake/search/mistakes';
import { mayExplain, NOISE } from '../../4-steps/mojibake/search/noise';
import { accountsOf } from '../../4-steps/mojibake/search/unplanned';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { isWesternUtf8 } from '../../4-steps/mojibake/undo/undo-chain';
import { type Candidate, rarityBeneath } from './layers';
import { type Passages, passagesOf } from './passages';
import { shortlist } from './shortlist';
import { type Trial, tryChain } from './trial';

/** How many kinds of damage are looked for side by side. */
const MOST_KINDS = 4;
const MOST_OFFERED = 3;
/** The share of its score that further damage is ranked by, since it also explains the characters that a passage cuts. */
const FURTHER_DAMAGE = 0.995;

/** The likely chains, the best first. `undone` is what has been undone in these passages already. */
function trials(passages: Passages, undone: readonly Hop[] = []): Trial[] {
  const rank = ({ hops, score }: Trial): number => (hops.some(({ damage }) => damage) ? FURTHER_DAMAGE : 1) * score;
  return shortlist(passages.lines, DEEPEST - undone.length)
    .map((candidate) => tryChain({ ...candidate, rarity: rarityBeneath(candidate, undone) }, passages))
    .sort((a, b) => rank(b) - rank(a));
}

/** What the samples of a file show. */
export interface Examination {
  sure: Lead[];
  /** Accounts of what those leave, or of the whole where none is sure. They are offered, and never applied unasked. */
  offered: Lead[];
  /** Most of it is no text in any reading, so a line that fits some mistake does so by chance. */
  isNoise?: boolean;
  /** Some of its sound lines fit a mistake, so no line proves one by itself. */
  fitsByChance?: boolean;
}

/** No language spells the word so, as in `K”ln`, however little the file says for the mistake. */
function mendsSpelling({ word, reading, gain }: Place): boolean {
  return gain > WEIGHTS.habit && illFormedness(word) >= 2 * ODD && illFormedness(reading) < ODD;
}

/** The trials that come near to being sure, and near to the best of them. */
function worthOffering(tried: readonly Trial[], undone: readonly Hop[]): Lead[] {
  return tried
    .filter((trial) => trial.score > -WEIGHTS.doubt || trial.places.flat().some(mendsSpelling))
    .filter(({ score }) => score > tried[0].score - WEIGHTS.doubt)
    .map(({ hops, score }) => ({
      hops: [...hops, ...undone],
      evidence: Math.round(score - tried[0].score) - WEIGHTS.habit,
    }));
}

function isCommonest({ hops }: Trial): boolean {
  return hops.every((hop) => isWesternUtf8(hop) && !hop.damage);
}

/** The mistakes that a line would prove by itself, tried on all of them. The probes may have passed such a line over. */
function trialsOfLines(passages: Passages): Trial[] {
  const candidates = new Map<string, Candidate>();
  for (const line of passages.lines.filter((own) => oddness(own) >= ODD)) {
    for (const { sure, hops, rarity } of accountsOf(line)) {
      if (!sure) continue;
      candidates.set(causeOf(hops), { hops: [...hops], rarity });
      break;
    }
  }
  return Array.from(candidates.values(), (candidate) => tryChain(candidate, passages));
}

/** The best chain, what lies beneath it, and then the best for the passages that are left. */
function findChains(passages: Passages, undone: readonly Hop[] = []): Examination {
  const chains: Lead[] = [];
  const offered: Lead[] = [];
  let left = passages;
  let fitsByChance = false;
  const isNew = ({ hops }: Trial): boolean =>
    !chains.some((chain) => causeOf(chain.hops) === causeOf([...hops, ...undone]));
  for (let kind = 0; kind < MOST_KINDS && undone.length < DEEPEST; kind++) {
    const tried = trials(left, undone).filter(isNew);
    // Where a rarer account fails, the commonest may hold all the same.
    let best = tried.find((trial, rank) => trial.sure && (rank === 0 || isCommonest(trial)));
    if (!best?.sure && undone.length === 0) {
      const own = trialsOfLines(left).filter(isNew);
      fitsByChance ||= own.some((trial) => !trial.sure && (!isCommonest(trial) || trial.score > 0));
      // It is no longer looked for line by line, so the plan has to name it.
      best = fitsByChance ? own.find(isCommonest) : undefined;
    }
    if (!best?.sure) {
      offered.push(...worthOffering(tried, undone));
      break;
    }
    const hops = [...best.hops, ...undone];
    const repaired: string[] = [];
    const rest: string[] = [];
    for (const [index, line] of left.lines.entries()) {
      const ruling = judge(line, best.places[index], best.evidence);
      if (ruling && ruling.score > 0) repaired.push(withPieces(line, piecesIn(ruling), 'text'));
      else rest.push(line);
    }
    // The later kinds were weighed among fewer lines than they will be tried on.
    const evidence = kind === 0 ? best.evidence : Math.min(best.evidence, 0);
    const beneath = findChains({ lines: repaired, leftOut: 0 }, hops);
    chains.push(
      { hops, evidence, ...(best.telltales && { telltales: best.telltales }) },
      ...beneath.sure.map((chain) => ({ ...chain, evidence: Math.min(chain.evidence, evidence) })),
    );
    offered.push(...beneath.offered);
    left = { lines: rest, leftOut: left.leftOut, repaired: (left.repaired ?? '') + repaired.join('') };
  }
  return { sure: chains.slice(0, MOST_CHAINS), offered: offered.slice(0, MOST_OFFERED), fitsByChance };
}

function isNoise(line: string): boolean {
  if (oddWeight(line) <= NOISE.weight) return false;
  return !mistakesFor(line, oddness(line), knownMistakes()).some(({ hop }) => mayExplain(line, hop));
}

function examinePassages(passages: Passages): Examination {
  const found = findChains(passages);
  const { lines } = passages;
  const light = lines.filter((line) => oddWeight(line) <= NOISE.weight);
  if (found.sure.some(({ evidence }) => evidence >= WEIGHTS.habit) || 2 * light.length >= lines.length) return found;
  if (2 * lines.filter(isNoise).length <= lines.length) return found;
  return { ...findChains({ lines: light, leftOut: 0 }), isNoise: true };
}

const examined = new WeakMap<readonly string[], Examination>();

/** The repair and the doubts are planned from the same samples, which are examined once. */
export function examine(samples: readonly string[]): Examination {
  const examination = examined.get(samples) ?? examinePassages(passagesOf(samples));
  examined.set(samples, examination);
  return examination;
}
