import './characters.css';
import { type ReactNode, useState } from 'react';
import { describeUsage } from '../../shared/7-analysis/characters/usage';
import { engine } from '../client/bridge';
import { useCall } from '../client/use-call';
import { onTab, removeTab, type Tab, useTab, useTabs } from '../state/tabs';
import { Button } from '../ui/button';
import { type Option, RadioGroup } from '../ui/fields';
import { EmptyState, Notice, Progress } from '../ui/notice';
import { ExportButton } from './export-button';
import { HoldingEncodings } from './holding-encodings';
import { UsageTable } from './usage-table';

type Filter = 'all' | 'beyond-ascii' | 'look-alikes';

export const usageViewId = (tabId: string): string => `characters-${tabId}`;

function Counted({ tab }: { tab: Tab }): ReactNode {
  const [filter, setFilter] = useState<Filter>('all');
  // The view stays mounted behind the file's tab, where each change would otherwise start a count of the whole file.
  const inFront = useTabs(({ activeId }) => activeId === usageViewId(tab.id));
  const [lastSeen, setLastSeen] = useState(tab);
  if (inFront && lastSeen !== tab) setLastSeen(tab);
  const { value: usage, progress, failure } = useCall('characterUsage', onTab(lastSeen));
  if (failure)
    return (
      <Notice bar tone="danger">
        {failure.message}
      </Notice>
    );
  if (!usage) {
    return (
      <EmptyState
        title="Counting the characters…"
        actions={
          <>
            <Progress label="Counting" {...progress} />
            <Button onPress={() => removeTab(usageViewId(tab.id))}>Cancel</Button>
          </>
        }
      />
    );
  }
  const lists = {
    all: usage.characters,
    'beyond-ascii': usage.characters.filter(({ text }) => text >= '\x80'),
    'look-alikes': usage.characters.filter(({ looksLike, stray }) => stray || looksLike.length > 0),
  };
  const filters: Option<Filter>[] = [
    { id: 'all', label: 'All' },
    { id: 'beyond-ascii', label: `Beyond ASCII (${lists['beyond-ascii'].length})` },
    { id: 'look-alikes', label: `Look-alikes (${lists['look-alikes'].length})` },
  ];
  const characters = lists[filter];
  return (
    <div className="chars-view">
      <div className="chars-toolbar chars-centred">
        <RadioGroup segmented hideLabel label="Show" options={filters} value={filter} onChange={setFilter} />
        <span className="grow muted" role="status">
          {describeUsage(usage)}
        </span>
        <ExportButton
          name="characters.csv"
          write={(place) => engine('exportUsage', { doc: tab.document.doc, characters, place })}
        />
      </div>
      <div className="chars-paged">
        <div className="chars-used">
          {characters.length > 0 ? (
            <UsageTable tab={tab} characters={characters} />
          ) : (
            <EmptyState title="There are none" />
          )}
        </div>
        <HoldingEncodings names={usage.encodings} />
      </div>
    </div>
  );
}

export function UsageView({ tabId }: { tabId: string }): ReactNode {
  const tab = useTab(tabId);
  return tab ? <Counted tab={tab} /> : <EmptyState title="The file is closed" />;
}
