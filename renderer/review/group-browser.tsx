import './review.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { groupKey } from '../../shared/4-steps/frame/group';
import type { CountedGroup } from '../../shared/7-analysis/findings/groups';
import type { Subject } from '../../shared/9-protocol/review';
import type { CallState } from '../client/use-call';
import { reveal } from '../state/selection';
import type { Tab } from '../state/tabs';
import { Button, IconButton } from '../ui/button';
import { formatCount } from '../ui/format';
import { Badge, Notice, Progress } from '../ui/notice';
import { VirtualList } from '../ui/virtual-list';
import { GroupName } from './group-name';
import { GroupPlaces } from './group-places';
import { InContext } from './in-context';

const UNSURE: Record<NonNullable<CountedGroup['unsure']>, string> = {
  'still-damaged': 'Still damaged',
  'rare-cause': 'Rare mistake',
};

export function keyOf({ before, after = '' }: { before: string; after?: string }): string {
  return groupKey(before, after);
}

interface Props {
  tab: Tab;
  subject: Subject;
  counting: CallState<'countGroups'>;
  /** What can be done with a whole group, by its button or the space bar. */
  actionFor(group: CountedGroup): { label: string; run(): void } | undefined;
  isSkipped?(group: CountedGroup): boolean;
}

/** The groups of a review, each of which opens to its places. It fills the height that a flex column leaves it. */
export function GroupBrowser({ tab, subject, counting, actionFor, isSkipped }: Props): ReactNode {
  const grouping = counting.value ?? counting.progress;
  const type = 'type' in subject ? subject.type : undefined;
  const groups = grouping?.groups ?? [];
  const [chosenKey, setChosenKey] = useState<string>();
  // As it was when it was opened, because a count that is still growing would list its places over and over.
  const [opened, setOpened] = useState<CountedGroup>();
  const index = Math.max(
    0,
    groups.findIndex((group) => keyOf(group) === chosenKey),
  );
  const chosen: CountedGroup | undefined = opened ?? groups[index];
  const action = chosen && actionFor(chosen);

  const frame = useRef<HTMLDivElement>(null);
  const open = (group?: CountedGroup): void => {
    if (group) setChosenKey(keyOf(group));
    setOpened(group);
    frame.current?.focus();
  };
  // The focus waits on the frame until the list that was asked for is there.
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const passOn = (): void => {
      if (document.activeElement === element) element.querySelector<HTMLElement>('[role=listbox]')?.focus();
    };
    const observer = new MutationObserver(passOn);
    observer.observe(element, { childList: true });
    return () => observer.disconnect();
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    const actions: Record<string, (() => void) | undefined> = opened
      ? { ' ': action?.run, ArrowLeft: () => open(), Escape: () => open() }
      : { ' ': action?.run, ArrowRight: () => open(chosen), Enter: () => open(chosen) };
    if (!actions[event.key] || (event.target as HTMLElement).closest('button')) return;
    event.preventDefault();
    event.stopPropagation();
    actions[event.key]?.();
  };
  const choose = (group: CountedGroup): void => {
    setChosenKey(keyOf(group));
    reveal(tab.id, group.sample);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the list inside
    <div ref={frame} className="group-browser" tabIndex={-1} onKeyDown={onKeyDown}>
      {counting.failure && <Notice tone="danger">{counting.failure.message}</Notice>}
      {counting.loading && (
        <div className="stack tight group-note">
          <span className="muted small">Counting…</span>
          <Progress label="Counting by kind" done={counting.progress?.done} total={counting.progress?.total} />
        </div>
      )}
      {opened && (
        <div className="row group-heading">
          <IconButton small label="Back to the kinds" icon={<ChevronLeft />} onPress={() => open()} />
          <GroupName {...opened} type={type} />
          <span className="numeric">{formatCount(opened.count)}</span>
        </div>
      )}
      {opened && <GroupPlaces tab={tab} subject={subject} group={opened} />}
      {!opened && groups.length > 0 && (
        <VirtualList
          label="Kinds"
          items={groups}
          rowHeight={50}
          selected={index}
          onSelect={choose}
          onOpen={(group) => open(group)}
        >
          {(group) => (
            <div className="grow group-row" data-skipped={isSkipped?.(group)}>
              <div className="row">
                <GroupName {...group} type={type} />
                {isSkipped?.(group) ? (
                  <Badge>Skipped</Badge>
                ) : (
                  group.unsure && <Badge tone="warning">{UNSURE[group.unsure]}</Badge>
                )}
                <span className="numeric">{formatCount(group.count)}</span>
              </div>
              <InContext hit={group.sample} />
            </div>
          )}
        </VirtualList>
      )}
      {!opened && grouping && grouping.unlisted > 0 && (
        <p className="muted small group-note">
          The first {counted(groups.length, 'kind')} in the file are listed.{' '}
          {counted(grouping.unlisted, 'more place is', 'more places are')} of other kinds.
        </p>
      )}
      {chosen && (action || !opened) && (
        <div className="row group-actions">
          {action && (
            <Button small onPress={action.run}>
              {action.label}
            </Button>
          )}
          <span className="grow muted small">{action && <kbd>Space</kbd>}</span>
          {!opened && (
            <Button small variant="quiet" onPress={() => open(chosen)}>
              Its places <ChevronRight />
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
