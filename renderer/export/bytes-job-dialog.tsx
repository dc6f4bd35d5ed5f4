import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { VERIFIED } from '../../shared/6-pipeline/verify/policy';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { shell } from '../client/bridge';
import type { Job } from '../client/use-job';
import { openDocument } from '../state/documents';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { formatSize } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';

interface Props {
  title: string;
  tab: Tab;
  /** The name to propose for the result. */
  name: string;
  job: Pick<Job<'decodeBase64'>, 'running' | 'progress' | 'failure'>;
  /** Gives the number of bytes written, or nothing if it failed. */
  write(place: string): Promise<number | undefined>;
  /** What Enter does. */
  main?: 'open' | 'save';
  onSaved?(): void;
  onClose(): void;
  children: ReactNode;
}

/** A dialog whose result opens in a new tab or is saved as a file. Closing it cancels the job. */
export function BytesJobDialog(props: Props): ReactNode {
  const { title, tab, name, job, write, main = 'open', onSaved, onClose, children } = props;
  const save = async (): Promise<void> => {
    const target: PlaceInfo | undefined = await shell('chooseSavePlace', { title, name, beside: tab.document.doc });
    const size = target && (await write(target.place));
    if (!target || size === undefined) return;
    onSaved?.();
    onClose();
    toast(`Wrote ${printable(target.name)}, ${formatSize(size)}. ${VERIFIED}`, { tone: 'success' });
  };
  const open = async (): Promise<void> => {
    const { place } = await shell('scratchPlace', { name });
    if ((await write(place)) === undefined) return;
    onClose();
    await openDocument(await shell('openPlace', { place }));
  };
  const actions = [
    { label: 'Save as…', run: save },
    { label: 'Open in a new tab', run: open },
  ];
  const [other, first] = main === 'open' ? actions : actions.reverse();
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button isDisabled={job.running} onPress={() => other.run().catch(reportError)}>
        {other.label}
      </Button>
      <Button variant="primary" type="submit" isDisabled={job.running} autoFocus>
        {first.label}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer} onSubmit={() => first.run().catch(reportError)}>
      {children}
      {job.running && <Progress label={job.progress?.verifying ? 'Verifying' : title} {...job.progress} />}
      {job.failure && <Notice tone="danger">{job.failure.message}</Notice>}
    </Dialog>
  );
}
