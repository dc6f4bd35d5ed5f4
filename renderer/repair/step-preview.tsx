import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { useCall } from '../client/use-call';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice, Progress } from '../ui/notice';
import { DiffView } from './diff-view';
import { startReview } from './review';
import type { Trial } from './trial';
import { startWalk } from './walk';

interface Props {
  tab: Tab;
  title: string;
  trial: Trial;
  onClose(): void;
  /** Stands above the diff. */
  children: ReactNode;
}

/** A dialog that shows what a step would do to the file, and applies it. */
export function StepPreview({ tab, title, trial, onClose, children }: Props): ReactNode {
  const { step, tidyings = [] } = trial;
  const preview = useCall('previewChanges', { ...onTab(tab), step, tidyings });
  const counting = useCall('countChanges', preview.value && { ...onTab(tab), step, tidyings });
  const lines = preview.value?.lines ?? [];
  const closeAnd = (action: () => void) => (): void => {
    onClose();
    action();
  };
  const count = counting.value
    ? counted(counting.value.count, 'place')
    : `At least ${counted(counting.progress?.count ?? lines.length, 'place')}`;
  const footer = (
    <>
      <span className="grow muted small numeric" role="status">
        {lines.length > 0 && `${count} will change.${preview.value?.more ? ' The first are shown.' : ''}`}
      </span>
      <Button onPress={onClose}>Cancel</Button>
      <Button isDisabled={lines.length === 0} onPress={closeAnd(() => startReview(tab, trial))}>
        Review by kind
      </Button>
      <Button isDisabled={lines.length === 0} onPress={closeAnd(() => startWalk(tab, trial))}>
        Step through
      </Button>
      <Button
        variant="primary"
        isDisabled={lines.length === 0}
        onPress={closeAnd(() => addSteps(tab.id, step, ...tidyings))}
      >
        {step.only ? 'Apply to the selection' : step.inColumns ? 'Apply to the column' : 'Apply everywhere'}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="large" onClose={onClose} footer={footer}>
      {children}
      <div className="diff-frame">
        <div className="diff-heading caption">
          <span>Before</span>
          <span>After</span>
        </div>
        {lines.length > 0 && <DiffView lines={lines} />}
        {preview.loading && (
          <div className="padded">
            <Progress label="Looking for changes" {...preview.progress} />
          </div>
        )}
        {preview.failure && (
          <div className="padded">
            <Notice tone="danger">{preview.failure.message}</Notice>
          </div>
        )}
        {preview.value && lines.length === 0 && (
          <EmptyState title="Nothing would change">The text cannot have come about in this way.</EmptyState>
        )}
      </div>
    </Dialog>
  );
}
