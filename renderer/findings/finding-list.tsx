import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { cellTitle } from '../../shared/3-syntax/cell-place';
import { FINDING_TYPES, type Finding, type FindingType } from '../../shared/7-analysis/findings/finding';
import { useCall } from '../client/use-call';
import { FindingGroups } from '../review/finding-groups';
import { editedSize } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { formatCount, formatOffset } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { VirtualList } from '../ui/virtual-list';
import { showFinding, useLastFinding } from './navigate';

const PAGE_SIZE = 500;
const SHORT_LIST = 16;
const FIRST_PAGE: { offset: number; direction: 'forward' | 'backward' } = { offset: 0, direction: 'forward' };

/** The part of a message that differs from one finding of a type to the next. */
function gist({ type, message }: Finding): string {
  return message.replace(`. ${FINDING_TYPES[type].explanation}`, '').replace(/; another encoding.*|\.$/, '');
}

function placeOf({ line, row, column, columnName }: Finding): string {
  if (row !== undefined && column !== undefined) return `${cellTitle({ row, column, columnName })} · `;
  return line === undefined ? '' : `Line ${formatCount(line)} · `;
}

/** Asking for more than the scan has found would read the whole file a second time. A long list grows by doubling. */
function listedDuringScan(count: number): number {
  return Math.max(1, Math.min(PAGE_SIZE, count <= SHORT_LIST ? count : 2 ** Math.floor(Math.log2(count))));
}

/** The findings of one type, a page at a time, so that millions cost no more than a few. */
function FindingsInOrder({ tab, type }: { tab: Tab; type: FindingType }): ReactNode {
  const [page, setPage] = useState(FIRST_PAGE);
  const count = tab.scan?.counts[type] ?? 0;
  const wanted = listedDuringScan(count);
  const [asked, setAsked] = useState(wanted);
  const limit = tab.scan?.complete ? PAGE_SIZE : Math.min(asked, wanted);
  const { latest, loading, failure } = useCall('findings', { ...onTab(tab), ...page, types: [type], limit });
  // Asking again before the answer has come would cancel the call, over and over.
  useEffect(() => {
    if (!loading) setAsked(wanted);
  }, [loading, wanted]);
  const findings = [...(latest ?? [])].sort((first, second) => first.offset - second.offset);
  const first = findings.at(0)?.offset ?? 0;
  const last = findings.at(-1)?.offset ?? 0;

  const visited = useLastFinding(({ tabId, finding }) =>
    tabId === tab.id && finding?.type === type ? finding : undefined,
  );
  const [followed, setFollowed] = useState<Finding>();
  useEffect(() => {
    if (loading || !visited || visited === followed) return;
    setFollowed(visited);
    if (count <= PAGE_SIZE) return;
    if (visited.offset > last) setPage({ offset: visited.offset, direction: 'forward' });
    if (visited.offset < first) setPage({ offset: visited.offset + 1, direction: 'backward' });
  }, [visited, followed, loading, count, first, last]);

  // A page that runs into an end of the file is filled up from there.
  const size = editedSize(tab);
  const isShort = !loading && tab.scan?.complete && count > PAGE_SIZE && findings.length < PAGE_SIZE;
  useEffect(() => {
    if (!isShort || page.offset === 0 || page.offset === size) return;
    setPage(page.direction === 'forward' ? { offset: size, direction: 'backward' } : FIRST_PAGE);
  }, [isShort, page, size]);

  if (failure) return <Notice tone="danger">{failure.message}</Notice>;
  if (!latest)
    return (
      <div className="padded">
        <Progress label="Listing the findings" />
      </div>
    );
  const isFull = findings.length === PAGE_SIZE;
  const hasEarlier = page.direction === 'forward' ? page.offset > 0 : isFull;
  const hasLater = page.direction === 'backward' ? page.offset < size : isFull;
  const earlier = (): void => setPage({ offset: findings.length > 0 ? first : page.offset, direction: 'backward' });
  const later = (): void => setPage({ offset: findings.length > 0 ? last + 1 : page.offset, direction: 'forward' });
  return (
    <>
      <VirtualList
        key={first}
        label={`List of ${FINDING_TYPES[type].noun[1]}`}
        items={findings}
        rowHeight={44}
        selected={findings.findIndex(({ offset }) => offset === tab.selection.start)}
        onSelect={(finding) => showFinding(tab.id, finding)}
      >
        {(finding) => (
          <div className="grow">
            <div className="truncate" title={finding.message}>
              {gist(finding)}
            </div>
            <div className="muted small numeric truncate">
              {placeOf(finding)}
              {formatOffset(finding.offset)}
            </div>
          </div>
        )}
      </VirtualList>
      {count > PAGE_SIZE && (
        <div className="findings-pages row">
          <Button small variant="quiet" icon={<ChevronLeft />} isDisabled={!hasEarlier} onPress={earlier}>
            Earlier
          </Button>
          <span className="grow muted small numeric truncate">
            {findings.length} of {formatCount(count)}
          </span>
          <Button small variant="quiet" isDisabled={!hasLater} onPress={later}>
            Later <ChevronRight />
          </Button>
        </div>
      )}
    </>
  );
}

export function FindingList(props: { tab: Tab; type: FindingType }): ReactNode {
  return (
    <FindingGroups {...props}>
      <FindingsInOrder {...props} />
    </FindingGroups>
  );
}
