import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { counted } from '../../shared/1-text/notation';
import { useCall } from '../client/use-call';
import { undo } from '../state/recipes';
import { reveal } from '../state/selection';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { formatCount, formatOffset } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { toast } from '../ui/toast';
import { BeforeAfter } from './before-after';
import { focusRepairPanel } from './panel-focus';
import { acceptTheRest, decide, endWalk, type Walk } from './walk';

export function StepThrough({ tab, walk }: { tab: Tab; walk: Walk }): ReactNode {
  const { base, step, from, accepted, skipped } = walk;
  const next = useCall('nextChange', { doc: tab.document.doc, recipe: base, step, from });
  const place = next.value;
  const finished = !next.loading && !next.failure && !place;
  const acceptButton = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    // Later than a dialog that has just closed gives the focus back.
    const timer = setTimeout(() => acceptButton.current?.focus(), 50);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    if (place) reveal(tab.id, place);
  }, [tab.id, place]);
  useEffect(() => {
    if (!finished) return;
    toast(`Repaired ${counted(accepted.length, 'place')} and skipped ${formatCount(skipped.length)}.`, {
      tone: 'success',
    });
    if (accepted.length > 0 && skipped.length === 0) acceptTheRest(walk);
    else endWalk(walk);
    focusRepairPanel();
  }, [finished, walk, accepted, skipped]);

  const accept = (): void => place && decide(walk, place, 'accepted');
  const skip = (): void => place && decide(walk, place, 'skipped');
  const decided = accepted.length + skipped.length;
  const back = (): void => {
    if (decided === 0) return;
    // Its own button is disabled at the first place.
    acceptButton.current?.focus();
    undo(tab.id);
  };
  const leaveBy = (action: (walk: Walk) => void) => (): void => {
    action(walk);
    focusRepairPanel();
  };
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    const actions: Record<string, () => void> = { a: accept, s: skip, b: back, escape: leaveBy(endWalk) };
    if (!ctrlKey && !metaKey) actions[key.toLowerCase()]?.();
  };
  const shown = place ?? next.latest;
  return (
    <section className="card stack repair-card" aria-label="Step through" onKeyDownCapture={onKeyDown}>
      <h3>{walk.explanation}</h3>
      <p className="muted small numeric" role="status">
        {place ? `Place ${formatCount(decided + 1)}, at ${formatOffset(place.start)}` : 'Looking for the next place…'}
      </p>
      {next.failure && <Notice tone="danger">{next.failure.message}</Notice>}
      {shown ? (
        <BeforeAfter before={shown.lead + shown.match + shown.trail} after={shown.lead + shown.after + shown.trail} />
      ) : (
        <Progress label="Looking for the next place" {...next.progress} />
      )}
      <div className="row wrap repair-actions">
        <Button small variant="primary" ref={acceptButton} onPress={accept}>
          Accept
        </Button>
        <Button small onPress={skip}>
          Skip
        </Button>
        <Button small isDisabled={decided === 0} onPress={back}>
          Back
        </Button>
        <Button small onPress={leaveBy(acceptTheRest)}>
          Accept the rest
        </Button>
        <Button small variant="quiet" onPress={leaveBy(endWalk)}>
          Stop
        </Button>
      </div>
      <p className="muted small">
        <kbd>A</kbd> accepts, <kbd>S</kbd> skips, <kbd>B</kbd> goes back, <kbd>Esc</kbd> stops
      </p>
    </section>
  );
}
