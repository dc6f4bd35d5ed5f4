import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { formatCount } from '../ui/format';
import { selectedHit } from './hit-list';
import { stopSearching, useQuery } from './query';
import type { Search } from './use-search';

function describe(tab: Tab, { result, running }: Search): string {
  if (!result) return running ? 'Searching…' : '';
  if (running) return `${formatCount(result.count)} so far, ${Math.floor((100 * result.done) / (result.total || 1))}%`;
  const index = selectedHit(tab, result);
  if (index >= 0) return `${formatCount(index + 1)} of ${formatCount(result.count)}`;
  return result.count === 0 ? 'No hits' : counted(result.count, 'hit');
}

export function SearchStatus({ tab, search }: { tab: Tab; search: Search }): ReactNode {
  const { stopped, seeking } = useQuery();
  return (
    <div className="row find-status">
      <span className="muted small numeric" role="status">
        {stopped ? 'Stopped' : describe(tab, search)}
      </span>
      {(search.running || seeking) && (
        <Button small className="find-stop" onPress={stopSearching}>
          Stop
        </Button>
      )}
    </div>
  );
}
