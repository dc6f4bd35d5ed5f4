import type { StepOf } from '../../5-recipe/recipe';
import type { Fix, LineEnding, ScanSummary } from './finding';
import type { InspectionPlan } from './plan';

const TIDY_LABELS: Record<StepOf<'tidy'>['what'], string> = {
  'c1-control': 'Read as Windows-1252',
  nul: 'Remove',
  control: 'Remove',
  'inner-bom': 'Remove',
  'no-break-space': 'Turn into spaces',
  'zero-width': 'Remove',
  'soft-hyphen': 'Remove',
  bidi: 'Remove',
};

/** The one-click fix for each type of finding that the file has, where there is one. */
export function fixesFor(counts: ScanSummary['counts'], plan: InspectionPlan, usual: LineEnding): ScanSummary['fixes'] {
  const eol = usual === 'nel' ? 'lf' : usual;
  const fixes: ScanSummary['fixes'] = {
    mojibake: { label: 'Repair', step: { ...plan.repair, enabled: true } },
    'line-ending': { label: `Use ${eol.toUpperCase()} throughout`, step: { kind: 'line-endings', enabled: true, eol } },
  };
  for (const [what, label] of Object.entries(TIDY_LABELS) as [StepOf<'tidy'>['what'], string][]) {
    const isSpared = plan.spared?.some((spared) => spared === what);
    fixes[what] = { label, step: { kind: 'tidy', enabled: true, what }, ...(isSpared && { isSpared }) };
  }
  for (const { finding, fix } of plan.sole) fixes[finding.type] = fix;
  if (plan.truncated) {
    fixes.truncated = {
      label: 'Remove the rest',
      step: { kind: 'edit', enabled: true, range: plan.truncated, text: '' },
    };
  }
  return Object.fromEntries(Object.entries<Fix>(fixes).filter(([type]) => type in counts));
}
