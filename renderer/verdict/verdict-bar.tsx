import './verdict.css';
import { ArrowRight } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Step } from '../../shared/5-recipe/recipe';
import type { FindingType, ScanSummary } from '../../shared/7-analysis/findings/finding';
import { useCall } from '../client/use-call';
import { CommandButton } from '../commands/command-button';
import { goToFinding } from '../findings/navigate';
import { OtherReadings } from '../findings/other-readings';
import { showPanel } from '../state/side-panel';
import { isSameButForPlace, onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { FileText } from '../ui/file-text';
import { Notice } from '../ui/notice';
import { applyRemedy } from './remedy';
import { verdictOf } from './verdict';

const WORD_REACH = 10;

function nearFirstDamage(scan: ScanSummary | undefined): number {
  const part = scan?.overview.indexOf('mojibake') ?? 0;
  return scan && part > 1 ? Math.floor((scan.size * (part - 1)) / scan.overview.length) : 0;
}

/** The first word that a step would change, before and after. */
function Example({ tab, step, type }: { tab: Tab; step: Step; type?: FindingType }): ReactNode {
  const { value: place } = useCall('nextChange', { ...onTab(tab), step, from: nearFirstDamage(tab.scan) });
  if (!place) return null;
  const lead = /[a-z]*$/i.exec(place.lead.slice(-WORD_REACH))?.[0] ?? '';
  const trail = /^[a-z]*(?![^\0-\x7f]|[a-z])/i.exec(place.trail.slice(0, WORD_REACH))?.[0] ?? '';
  return (
    <span className="verdict-example truncate">
      <FileText tone="before" type={type}>
        {lead + place.match + trail}
      </FileText>
      <ArrowRight role="img" aria-label="becomes" aria-hidden={false} />
      <FileText tone="after">{lead + place.after + trail}</FileText>
    </span>
  );
}

export const VerdictBar = memo(function VerdictBar({ tab }: { tab: Tab }): ReactNode {
  const { tone, headline, detail, about, remedy } = verdictOf(tab);
  const repair = remedy && 'step' in remedy && remedy.tidyings ? remedy.step : undefined;
  const show = (): void => {
    showPanel('findings');
    if (about) goToFinding(tab.id, 'forward', about);
  };
  const actions = (
    <>
      {repair && <CommandButton id="repair.preview">Preview</CommandButton>}
      {about && !repair && <Button onPress={show}>Show</Button>}
      {remedy && (
        <Button variant="primary" onPress={() => void applyRemedy(tab, remedy)}>
          {remedy.label}
        </Button>
      )}
    </>
  );
  return (
    <section className="verdict" aria-label="Verdict">
      <Notice bar tone={tone} actions={actions}>
        <strong>{headline}</strong> {detail} {repair && <Example tab={tab} step={repair} type={about} />}
        {about === 'doubtful' && <OtherReadings tab={tab} offset={0} brief />}
      </Notice>
    </section>
  );
}, isSameButForPlace);
