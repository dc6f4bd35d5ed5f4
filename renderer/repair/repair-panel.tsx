import './repair.css';
import { Link2, ScanText, TextCursorInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import { AppliedSteps } from './applied-steps';
import { Explanations } from './explanations';
import { LostText } from './lost-text';
import { focusRepairPanel, PANEL_ELEMENT_ID } from './panel-focus';
import { useReview } from './review';
import { ReviewPanel } from './review-panel';
import { StepThrough } from './step-through';
import { useWalk } from './walk';

export function showRepairPanel(): void {
  showPanel('repair');
  focusRepairPanel();
}

export function RepairPanel({ tab }: { tab: Tab }): ReactNode {
  const walk = useWalk(tab);
  const review = useReview(tab);
  if (review && !walk) return <ReviewPanel tab={tab} review={review} />;
  return (
    <div id={PANEL_ELEMENT_ID} className="repair-panel" tabIndex={-1}>
      <section className="stack" aria-label="What went wrong">
        {walk ? <StepThrough tab={tab} walk={walk} /> : <Explanations tab={tab} />}
        {!walk && <LostText tab={tab} />}
      </section>
      <AppliedSteps tab={tab} />
      <section className="stack tight repair-tools" aria-label="By hand">
        <h2 className="caption">By hand</h2>
        <CommandButton id="repair.reinterpret" variant="quiet" icon={<ScanText />}>
          Reinterpret the selection…
        </CommandButton>
        <CommandButton id="repair.chain" variant="quiet" icon={<Link2 />}>
          Build a repair…
        </CommandButton>
        <CommandButton id="repair.type" variant="quiet" icon={<TextCursorInput />}>
          Type a replacement…
        </CommandButton>
      </section>
    </div>
  );
}
