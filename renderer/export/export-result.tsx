import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle, findEncoding } from '../../shared/2-codecs/base/catalogue';
import { structureWarnings } from '../../shared/6-pipeline/general/describe-structure';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import { VERIFIED } from '../../shared/6-pipeline/verify/policy';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { shell } from '../client/bridge';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { formatSize } from '../ui/format';
import { Notice } from '../ui/notice';
import { reportError } from '../ui/toast';
import { reservationsAbout } from '../verdict/reservations';
import { ChangeList, changesOf } from './change-list';

export interface Saved {
  /** As it was when the writing began. */
  tab: Tab;
  report: ConversionReport;
  /** Absent if the original was replaced. */
  copy?: PlaceInfo;
  backup?: string;
  warnings?: string[];
}

export function ExportResult({ saved, onClose }: { saved: Saved; onClose(): void }): ReactNode {
  const { tab, report, copy, backup, warnings = [] } = saved;
  const { recipe } = tab;
  const { name, path = '' } = copy ?? tab.document;
  const { encoding, bom } = recipe.write;
  const mark = findEncoding(encoding)?.bom ? ` ${bom ? 'with' : 'without'} a BOM` : '';
  const changes = changesOf(tab, recipe, report);
  const reservations = reservationsAbout(tab);
  const footer = (
    <>
      <span className="grow muted small">{copy ? 'The source file is untouched.' : 'The tab shows the new file.'}</span>
      {copy && (
        <Button onPress={() => void shell('showInFolder', { place: copy.place }).catch(reportError)}>
          Show in folder
        </Button>
      )}
      <Button variant="primary" autoFocus onPress={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title={copy ? 'Copy exported' : 'Original replaced'} onClose={onClose} footer={footer}>
      <Notice tone="success">
        Wrote <strong>{printable(name)}</strong>: {formatSize(report.bytesWritten)} in {encodingTitle(encoding)}
        {mark}.{report.verified && ` ${VERIFIED}`}
        <span className="choice-description">{printable(path)}</span>
      </Notice>
      {[...warnings, ...structureWarnings(report, recipe), ...reservations].map((reservation) => (
        <Notice key={reservation} tone="warning">
          {reservation}
        </Notice>
      ))}
      {backup && (
        <div className="stack tight">
          <h3 className="caption">The old file is kept as</h3>
          <p className="selectable export-path">{printable(backup)}</p>
        </div>
      )}
      <div className="stack tight">
        <h3 className="caption">What changed</h3>
        {changes.length > 0 ? (
          <ChangeList changes={changes} />
        ) : (
          <p>
            {reservations.length > 0
              ? 'The text was written as it is shown.'
              : 'Nothing in the text: every character is the same.'}
          </p>
        )}
      </div>
    </Dialog>
  );
}
