import type { ReactNode } from 'react';
import { startOfText } from '../../shared/1-text/printable';
import type { SearchResult } from '../../shared/9-protocol/search';
import { reveal } from '../state/selection';
import type { Tab } from '../state/tabs';
import { formatCount, formatOffset } from '../ui/format';
import { VirtualList } from '../ui/virtual-list';
import { isSelectedHit } from './go-to-hit';
import { MarkedText, withEllipses } from './marked-text';

const ROW_HEIGHT = 24;
const LONGEST_SHOWN = 200;

/** The index of the listed hit that is selected, or -1. */
export function selectedHit(tab: Tab, { hits }: SearchResult): number {
  return hits.findIndex((hit) => isSelectedHit(tab, hit));
}

/** It keeps its height while there is nothing to list, so that the panes do not jump with every key. */
export function HitList({ tab, result }: { tab: Tab; result?: SearchResult }): ReactNode {
  return (
    <div className="find-hits">
      {result && result.hits.length > 0 && (
        <VirtualList
          label="Hits"
          items={result.hits}
          rowHeight={ROW_HEIGHT}
          selected={selectedHit(tab, result)}
          onSelect={(hit) => reveal(tab.id, hit)}
        >
          {(hit) => (
            <>
              <span className="muted small numeric find-place">Line {formatCount(hit.line)}</span>
              <span className="muted mono find-place">{formatOffset(hit.start)}</span>
              <span className="truncate">
                <MarkedText {...withEllipses(hit)} match={startOfText(hit.match, LONGEST_SHOWN)} />
              </span>
            </>
          )}
        </VirtualList>
      )}
      {result?.count === 0 && result.done === result.total && (
        <p className="muted small">Nothing in the file matches.</p>
      )}
      {result && result.count > result.hits.length && (
        <p className="muted small">
          The first {formatCount(result.hits.length)} are listed; next and previous reach them all.
        </p>
      )}
    </div>
  );
}
