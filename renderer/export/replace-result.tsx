import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { VERIFIED } from '../../shared/6-pipeline/verify/policy';
import type { Replaced } from '../../shared/9-protocol/export';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { formatSize } from '../ui/format';
import { Notice } from '../ui/notice';
import { ChangeList, changesOf } from './change-list';

/** `tab` is the one of the old file. */
export function ReplaceResult({
  tab,
  replaced,
  onClose,
}: {
  tab: Tab;
  replaced: Replaced;
  onClose(): void;
}): ReactNode {
  const { report, backup = '', warnings } = replaced;
  const { encoding, bom } = tab.recipe.write;
  const changes = changesOf(tab, tab.recipe, report);
  const footer = (
    <>
      <span className="grow muted small">The tab shows the new file.</span>
      <Button variant="primary" autoFocus onPress={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Original replaced" onClose={onClose} footer={footer}>
      <Notice tone="success">
        <strong>{printable(tab.document.name)}</strong> is now {formatSize(report.bytesWritten)} in{' '}
        {encodingTitle(encoding)}
        {bom && ' with a BOM'}. {report.verified && VERIFIED}
      </Notice>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <div className="stack tight">
        <h3 className="caption">The old file is kept as</h3>
        <p className="selectable export-path">{printable(backup)}</p>
      </div>
      {changes.length > 0 && (
        <div className="stack tight">
          <h3 className="caption">What changed</h3>
          <ChangeList changes={changes} />
        </div>
      )}
    </Dialog>
  );
}
