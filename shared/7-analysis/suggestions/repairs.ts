import { byLine } from '../../1-text/edits/by-line';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { causeOf, chainOfCause, explainChain } from '../../4-steps/mojibake/chain/explain';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Lead } from '../../4-steps/mojibake/search/leads';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import { isWrapped } from '../../4-steps/mojibake/search/remnants';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { withCrowding } from '../chains/crowding';
import { examine } from '../chains/find-chains';
import { cutMark } from '../search/hit';
import type { RepairSuggestion, Sample } from './suggestion';

const MOST_SAMPLES = 5;
const SAMPLE_CONTEXT = 30;
/** In bits: the evidence for a chain once the user has picked it. */
const PICKED = 3;

function wrappingOf(samples: readonly string[]): Pick<MojibakeStep, 'wrapped'> {
  return samples.some(isWrapped) ? { wrapped: true } : {};
}

/** The step that applies every repair that is sure. */
export function automaticRepair(samples: readonly string[]): MojibakeStep {
  const { sure, isNoise, fitsByChance } = examine(samples);
  const others = !isNoise && !fitsByChance;
  return withCrowding({ kind: 'mojibake', chains: sure, others, ...wrappingOf(samples) }, samples);
}

function editsOf(text: string, step: MojibakeStep): TextEdit[] {
  const repairer = repairerFor(step);
  return byLine(text, (line, offset) => repairer.edits(line, offset));
}

export function repairedText(text: string, step: MojibakeStep): string {
  return withPieces(text, editsOf(text, step), 'text');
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
    const [from, to] = [first.from - lead.length, Math.max(end, reach)];
    const [opening, closing] = [cutMark(text, from - 1), cutMark(text, to)];
    samples.set(opening + text.slice(from, to) + closing, opening + after + text.slice(end, to) + closing);
  }
  return Array.from(samples, ([before, after]) => ({ before, after }));
}

function suggestion(text: string, savedAs: string, chain: Lead, sure: boolean): RepairSuggestion {
  const step: MojibakeStep = {
    kind: 'mojibake',
    chains: [{ ...chain, hops: [...chain.hops] }],
    others: false,
    ...wrappingOf([text]),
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

/** Accounts of what happened to the text: the sure ones by how much they explain, then the doubtful ones. `savedAs` is the file's encoding. */
export function suggestRepairs(samples: readonly string[], savedAs: string): RepairSuggestion[] {
  const text = samples.join('\n');
  const plan = automaticRepair(samples);
  const causes = new Set(editsOf(text, plan).map(({ cause = '' }) => cause));
  const sure = [...causes].map((cause) => {
    const planned = plan.chains.find(({ hops }) => causeOf(hops) === cause);
    return suggestion(text, savedAs, planned ?? { hops: chainOfCause(cause) ?? [], evidence: -PICKED }, true);
  });
  const doubtful = examine(samples)
    .offered.filter(({ hops }) => !causes.has(causeOf(hops)))
    .map((chain) => suggestion(text, savedAs, { ...chain, evidence: PICKED }, false));
  const shown = new Set<string>();
  const isNew = ({ count, samples }: RepairSuggestion): boolean => {
    const result = JSON.stringify(samples);
    return count > 0 && !shown.has(result) && Boolean(shown.add(result));
  };
  return [...sure.sort((a, b) => b.count - a.count).filter(isNew), ...doubtful.filter(isNew)];
}
