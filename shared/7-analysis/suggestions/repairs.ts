import { byLine } from '../../1-text/edits/by-line';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { causeOf, chainOfCause, explainChain } from '../../4-steps/mojibake/chain/explain';
import { MOST_CHAINS } from '../../4-steps/mojibake/chain/limits';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { findChains, type Trial, trials } from '../chains/find-chains';
import { passagesOf } from '../chains/passages';
import type { RepairSuggestion, Sample } from './suggestion';

const MOST_SAMPLES = 5;
const SAMPLE_CONTEXT = 30;
const MOST_DOUBTFUL = 3;
/** In bits: how far short of sure a chain may fall and still be offered. */
const DOUBT = 12;
/** In bits: how far behind the best chain another account of the same places may be. */
const RIVALRY = 10;
/** In bits: the evidence for a chain once the user has picked it. */
const PICKED = 3;

/** The step that applies every repair that is sure. */
export function automaticRepair(samples: readonly string[]): MojibakeStep {
  return { kind: 'mojibake', chains: findChains(passagesOf(samples)).slice(0, MOST_CHAINS), others: true };
}

function editsOf(text: string, step: MojibakeStep): TextEdit[] {
  const repairer = repairerFor(step);
  return byLine(text, (line, offset) => repairer.edits(line, offset));
}

/** Excerpts around the first edits, with every edit inside them made. */
function samplesOf(text: string, edits: readonly TextEdit[]): Sample[] {
  const samples = new Map<string, string>();
  for (let next = 0; next < edits.length && samples.size < MOST_SAMPLES; ) {
    const first = edits[next];
    const lead =
      /[^\r\n]*$/.exec(text.slice(Math.max(edits[next - 1]?.to ?? 0, first.from - SAMPLE_CONTEXT), first.from))?.[0] ??
      '';
    const reach = first.to + text.slice(first.to, first.to + SAMPLE_CONTEXT).search(/[\r\n]|$/);
    let after = lead;
    let end = first.from;
    for (; edits[next]?.from < reach || edits[next] === first; next++) {
      after += text.slice(end, edits[next].from) + edits[next].text;
      end = edits[next].to;
    }
    samples.set(
      text.slice(first.from - lead.length, Math.max(end, reach)),
      after + text.slice(end, Math.max(end, reach)),
    );
  }
  return Array.from(samples, ([before, after]) => ({ before, after }));
}

function suggestion(text: string, savedAs: string, chain: Lead, sure: boolean): RepairSuggestion {
  const step: MojibakeStep = {
    kind: 'mojibake',
    chains: [{ hops: [...chain.hops], evidence: chain.evidence }],
    others: false,
  };
  const edits = editsOf(text, step);
  return {
    cause: causeOf(chain.hops),
    explanation: `${explainChain(chain.hops)}, saved as ${encodingTitle(savedAs)}`,
    step: { ...step, enabled: true },
    sure,
    count: edits.length,
    samples: samplesOf(text, edits),
  };
}

/** The chains that are not sure, yet read well: close rivals of the best one, and accounts of what the plan leaves. */
function doubtfulChains(samples: readonly string[], plan: MojibakeStep): Lead[] {
  const passages = passagesOf(samples);
  const repairer = repairerFor(plan);
  const all = trials(passages);
  const isWorthOffering = ({ score, rulings }: Trial): boolean =>
    score > -DOUBT &&
    passages.lines.some((line, index) => {
      const ruling = rulings[index];
      if (!ruling || ruling.gain <= 0 || oddness(withPieces(line, ruling.pieces, 'text')) >= ODD) return false;
      return score > all[0].score - RIVALRY || repairer.edits(line, 0).length === 0;
    });
  return all
    .filter(isWorthOffering)
    .map(({ hops, evidence }) => ({ hops: [...hops], evidence: Math.max(evidence, -PICKED) }));
}

/** Accounts of what happened to the text: the sure ones by how much they explain, then the doubtful ones. `savedAs` is the file's encoding. */
export function suggestRepairs(samples: readonly string[], savedAs: string): RepairSuggestion[] {
  const text = samples.join('\n');
  const plan = automaticRepair(samples);
  const causes = new Set(editsOf(text, plan).map(({ cause = '' }) => cause));
  const sure = [...causes].map((cause) => {
    const planned = plan.chains.find(({ hops }) => causeOf(hops) === cause);
    return suggestion(text, savedAs, planned ?? { hops: chainOfCause(cause) ?? [], evidence: -PICKED }, true);
  });
  const doubtful = doubtfulChains(samples, plan)
    .filter(({ hops }) => !causes.has(causeOf(hops)))
    .map((chain) => suggestion(text, savedAs, chain, false));
  const shown = new Set<string>();
  const isNew = ({ count, samples }: RepairSuggestion): boolean => {
    const result = JSON.stringify(samples);
    return count > 0 && !shown.has(result) && Boolean(shown.add(result));
  };
  return [...sure.sort((a, b) => b.count - a.count).filter(isNew), ...doubtful.filter(isNew).slice(0, MOST_DOUBTFUL)];
}
