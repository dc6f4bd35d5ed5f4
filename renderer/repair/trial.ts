import { chainOfCause, explainChain } from '../../shared/4-steps/mojibake/chain/explain';
import type { Step } from '../../shared/5-recipe/recipe';
import type { ScanSummary } from '../../shared/7-analysis/findings/finding';

/** A step that is not applied yet. */
export interface Trial {
  explanation: string;
  step: Step;
  /** Applied with it, to the single characters that it leaves. */
  tidyings?: Step[];
}

/** The causes of garbled text that the scan has seen, the commonest first. */
export function causesIn(scan: ScanSummary | undefined): string[] {
  const causes = scan?.causes ?? {};
  return Object.keys(causes).sort((first, second) => causes[second] - causes[first]);
}

/** The same in words. */
export function mistakesIn(scan: ScanSummary): string[] {
  return causesIn(scan)
    .map(chainOfCause)
    .flatMap((hops) => (hops ? [explainChain(hops)] : []));
}

/** The repairs that need no judgement, as `convert --repair` makes them. */
export function sureRepair(scan: ScanSummary | undefined): Trial | undefined {
  if (!scan) return undefined;
  const [mojibake, controls, boms] = (['mojibake', 'c1-control', 'inner-bom'] as const).map((type) =>
    scan.fixes[type]?.isSpared ? undefined : scan.fixes[type],
  );
  const [step, ...tidyings] = [mojibake, controls, boms].flatMap((fix) => fix?.step ?? []);
  const accounts = [
    ...(mojibake ? mistakesIn(scan).slice(0, 3) : []),
    ...(controls ? ['C1 controls become the Windows-1252 characters that they were'] : []),
    ...(boms ? ['Byte order marks inside the text are removed'] : []),
  ];
  return step && { step, tidyings, explanation: accounts.join('. ') || 'Garbled text' };
}
