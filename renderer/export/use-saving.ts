import { useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import { describeRefusal } from '../../shared/6-pipeline/general/describe-report';
import type { ByteProgress } from '../../shared/9-protocol/call';
import { shell } from '../client/bridge';
import { useJob } from '../client/use-job';
import { showReplaced } from '../source/reload';
import { markExported } from '../state/recipes';
import { type Tab, updateTab } from '../state/tabs';
import { confirm } from '../ui/confirm';
import { reportError } from '../ui/toast';
import { copyName } from './copy-name';
import type { Saved } from './export-result';

export type Way = 'copy' | 'replace';

interface Saving {
  running: boolean;
  progress?: ByteProgress;
  /** Why nothing was written. */
  failure?: string;
  exportCopy(verify: boolean): Promise<void>;
  replaceOriginal(): Promise<void>;
  cancel(): void;
  forgetFailure(): void;
}

export function hasOriginal({ document }: Tab): boolean {
  return document.path !== undefined;
}

/** The two ways of writing a tab's text. */
export function useSaving(tab: Tab, onSaved: (saved: Saved) => void): Saving {
  const { id, document, recipe } = tab;
  const copying = useJob('exportCopy');
  const replacing = useJob('replaceOriginal');
  const [way, setWay] = useState<Way>();
  const [refusal, setRefusal] = useState<string>();
  const [isReloading, setReloading] = useState(false);
  const begin = (next?: Way): void => {
    setWay(next);
    setRefusal(undefined);
  };

  const replaceOriginal = async (lead = ''): Promise<void> => {
    const agreed = await confirm({
      title: `Replace ${printable(document.name)}?`,
      message: `${lead}The new file is verified before it takes this one’s place. The old one is kept beside it, with .bak after its name.`,
      action: 'Replace',
    });
    if (!agreed) return;
    begin('replace');
    const wasScanning = tab.scanState === 'running';
    if (wasScanning) updateTab(id, { scanState: 'stopped' });
    const replaced = await replacing.run({ original: document.doc, recipe });
    if (!replaced || replaced.report.refused) {
      if (wasScanning) updateTab(id, { scanState: 'running' });
      return replaced && setRefusal(describeRefusal(replaced.report, recipe)[0]);
    }
    setReloading(true);
    markExported(id, recipe);
    await showReplaced(tab, recipe.write).catch(reportError);
    onSaved({ tab, ...replaced });
  };

  const exportCopy = async (verify: boolean): Promise<void> => {
    const name = copyName(document, recipe.write.encoding);
    const place = await shell('chooseSavePlace', { title: 'Export copy', name, beside: document.doc });
    if (!place) return;
    if (place.isSource && hasOriginal(tab)) return replaceOriginal('You chose the file that you have open. ');
    begin('copy');
    const report = await copying.run({ doc: document.doc, recipe, place: place.place, verify });
    if (!report) return;
    if (report.refused) return setRefusal(describeRefusal(report, recipe)[0]);
    markExported(id, recipe);
    onSaved({ tab, report, copy: place });
  };

  const { running, progress, failure, cancel } = way === 'replace' ? replacing : copying;
  return {
    running: running || isReloading,
    progress,
    failure: way && (failure?.message ?? refusal),
    exportCopy,
    replaceOriginal,
    cancel,
    forgetFailure: begin,
  };
}
