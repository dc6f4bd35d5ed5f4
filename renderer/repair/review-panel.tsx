import { type ReactNode, useEffect, useRef } from 'react';
import { counted } from '../../shared/1-text/notation';
import type { Group } from '../../shared/4-steps/frame/group';
import type { CountedGroup } from '../../shared/7-analysis/findings/groups';
import { useCall } from '../client/use-call';
import { GroupBrowser, keyOf } from '../review/group-browser';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { formatCount } from '../ui/format';
import { focusRepairPanel } from './panel-focus';
import { type Review, reviewedSteps, setReview } from './review';

function groupOf({ before, after = '' }: CountedGroup): Group {
  return { before, after };
}

export function ReviewPanel({ tab, review }: { tab: Tab; review: Review }): ReactNode {
  const { step, tidyings, usually, others } = review;
  const subject = { step, tidyings };
  const counting = useCall('countGroups', { ...onTab(tab), subject });
  const { groups = [], count = 0, unlisted = 0 } = counting.value ?? counting.progress ?? {};
  const otherKeys = new Set(others.map(keyOf));
  const isSkipped = (group: CountedGroup): boolean => otherKeys.has(keyOf(group)) === (usually === 'accepted');
  const accepted = groups.filter((group) => !isSkipped(group));
  const places = accepted.reduce((sum, group) => sum + group.count, usually === 'accepted' ? unlisted : 0);

  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined => panel.current?.querySelector(selector);
    // Later than a dialog that has just closed gives the focus back.
    const timer = setTimeout(() => (find('[role=listbox]') ?? find('.group-browser'))?.focus(), 50);
    return () => clearTimeout(timer);
  }, []);

  const toggle = (group: CountedGroup): void => {
    const key = keyOf(group);
    setReview({
      ...review,
      others: otherKeys.has(key) ? others.filter((other) => keyOf(other) !== key) : [...others, groupOf(group)],
    });
  };
  const leave = (): void => {
    setReview(undefined);
    focusRepairPanel();
  };
  const apply = (): void => {
    addSteps(tab.id, ...reviewedSteps(review, accepted.map(groupOf)));
    leave();
  };
  const acceptsAll = usually === 'accepted' && others.length === 0;
  return (
    <section ref={panel} className="review-panel" aria-label="Review by kind">
      <div className="stack review-part">
        <h3>{review.explanation}</h3>
      </div>
      <GroupBrowser
        tab={tab}
        subject={subject}
        counting={counting}
        isSkipped={isSkipped}
        actionFor={(group) => ({
          label: isSkipped(group) ? 'Accept this kind' : 'Skip this kind',
          run: () => toggle(group),
        })}
      />
      <div className="stack review-part">
        <p className="muted small numeric" role="status">
          {formatCount(places)} of {counted(count, 'place')} {counting.loading ? 'so far ' : ''}will change.
        </p>
        <div className="row wrap repair-actions">
          <Button small variant="primary" isDisabled={places === 0} onPress={apply}>
            Apply
          </Button>
          <Button
            small
            onPress={() => setReview({ ...review, usually: acceptsAll ? 'skipped' : 'accepted', others: [] })}
          >
            {acceptsAll ? 'Skip all' : 'Accept all'}
          </Button>
          <Button small variant="quiet" onPress={leave}>
            Cancel
          </Button>
        </div>
      </div>
    </section>
  );
}
