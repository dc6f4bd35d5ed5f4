import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CountedGroup } from '../../shared/7-analysis/findings/groups';
import type { Subject } from '../../shared/9-protocol/review';
import { useCall } from '../client/use-call';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { formatCount, formatOffset } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { VirtualList } from '../ui/virtual-list';
import { InContext } from './in-context';

const PAGE_SIZE = 200;

/** The places of one group, a page at a time. Its count says when to stop reading. */
export function GroupPlaces({ tab, subject, group }: { tab: Tab; subject: Subject; group: CountedGroup }): ReactNode {
  const { before, after, count, sample } = group;
  const [starts, setStarts] = useState([sample.start]);
  const passed = (starts.length - 1) * PAGE_SIZE;
  const limit = Math.min(PAGE_SIZE, count - passed);
  const from = starts.at(-1) ?? 0;
  const {
    value: hits,
    progress,
    failure,
  } = useCall('listGroup', { ...onTab(tab), subject, group: { before, after }, from, limit });
  const later = (): void => hits && setStarts([...starts, (hits.at(-1)?.start ?? from) + 1]);
  if (failure) return <Notice tone="danger">{failure.message}</Notice>;
  return (
    <>
      {hits ? (
        <VirtualList
          label="Places"
          items={hits}
          selected={hits.findIndex(({ start }) => start === tab.selection.start)}
          onSelect={(hit) => reveal(tab.id, hit)}
        >
          {(hit) => (
            <>
              <InContext hit={hit} />
              <span className="muted small numeric">{formatOffset(hit.start)}</span>
            </>
          )}
        </VirtualList>
      ) : (
        <div className="padded grow">
          <Progress label="Listing the places" {...progress} />
        </div>
      )}
      {count > PAGE_SIZE && (
        <div className="findings-pages row">
          <Button
            small
            variant="quiet"
            icon={<ChevronLeft />}
            isDisabled={passed === 0}
            onPress={() => setStarts(starts.slice(0, -1))}
          >
            Earlier
          </Button>
          <span className="grow muted small numeric truncate">
            {formatCount(passed + 1)} to {formatCount(passed + limit)}
          </span>
          <Button small variant="quiet" isDisabled={passed + limit >= count} onPress={later}>
            Later <ChevronRight />
          </Button>
        </div>
      )}
    </>
  );
}
