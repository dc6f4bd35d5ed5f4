import { type ReactNode, useState } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { useJob } from '../client/use-job';
import { hasFixes, markExported } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Notice } from '../ui/notice';
import { BytesJobDialog } from './bytes-job-dialog';
import { copyName } from './copy-name';
import { ScopeField } from './scope';

/** Writes what the bytes pane shows, which is the way out for a binary file and for invalid bytes that have to stay. */
export function BytesDialog({ tab, onClose }: { tab: Tab; onClose(): void }): ReactNode {
  const [range, setRange] = useState<ByteRange>();
  const job = useJob('exportBytes');
  const hasTextFixes = hasFixes({ ...tab, recipe: { ...tab.recipe, byteEdits: [] } });
  return (
    <BytesJobDialog
      title="Export the bytes as they are"
      tab={tab}
      name={copyName(tab.document, range ? 'part' : 'edited')}
      job={job}
      write={(place) => job.run({ ...onTab(tab), range, place })}
      main="save"
      onSaved={() => !range && !hasTextFixes && markExported(tab.id, tab.recipe)}
      onClose={onClose}
    >
      <ScopeField tab={tab} range={range} onChange={setRange} />
      <p>Writes exactly what the bytes pane shows, with your byte edits. Nothing is read as text or converted.</p>
      {hasTextFixes && (
        <Notice tone="warning">Your repairs to the text are not in these bytes. Export Copy writes them.</Notice>
      )}
    </BytesJobDialog>
  );
}
