import './status-bar.css';
import { Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { codePointLabel, counted, hexBytes } from '../../shared/1-text/notation';
import { LINE_ENDINGS, type ScanSummary } from '../../shared/7-analysis/findings/finding';
import { useCall } from '../client/use-call';
import { CommandButton } from '../commands/command-button';
import { type CursorFacts, nameOfBytes } from '../cursor/cursor-facts';
import { useCursor } from '../cursor/use-cursor';
import { editedSize } from '../state/recipes';
import { hasSelection } from '../state/selection';
import { isScanning, type Tab } from '../state/tabs';
import { formatCount, formatOffset, formatSize } from '../ui/format';
import { Progress } from '../ui/notice';

const MOST_BYTES_SHOWN = 8;

function CursorCharacter({ facts }: { facts: CursorFacts }): ReactNode {
  const { codePoint, bytes } = facts;
  const { value } = useCall('describeCharacter', codePoint === undefined ? undefined : { codePoint, encodings: [] });
  const stored = codePoint === 0xfffd ? ', stored in the file' : '';
  return (
    <span className="truncate selectable">
      {bytes.length > 0 && bytes.length <= MOST_BYTES_SHOWN && (
        <span className="mono status-bytes">{hexBytes(bytes)} </span>
      )}
      {codePoint === undefined ? nameOfBytes(facts) : `${codePointLabel(codePoint)} ${value?.name ?? ''}${stored}`}
    </span>
  );
}

function lineEndingsOf({ lineEndings }: ScanSummary): string {
  const used = LINE_ENDINGS.filter((ending) => lineEndings[ending] > 0);
  return used
    .sort((first, second) => lineEndings[second] - lineEndings[first])
    .join(' + ')
    .toUpperCase();
}

function percentOf({ scanned, size }: ScanSummary): number {
  return Math.floor((100 * scanned) / Math.max(1, size));
}

function ScanProgress({ tab: { scan, scanState } }: { tab: Tab }): ReactNode {
  const isCounting = scanState === 'running';
  const percent = scan ? percentOf(scan) : 0;
  return (
    <span className="row status-scan">
      {isCounting ? `Scanning ${percent}%` : 'Confirming the encoding'}
      <Progress label="Scan" done={percent} total={isCounting ? 100 : undefined} />
      <CommandButton id="scan.stop" small icon={<X />} />
    </span>
  );
}

export function StatusBar({ tab }: { tab: Tab }): ReactNode {
  const { scan, selection, detection } = tab;
  const facts = useCursor(tab);
  return (
    <section className="status-bar row numeric" aria-label="Status">
      <CommandButton id="go.offset" variant="quiet" small>
        Offset {formatOffset(selection.start)}
      </CommandButton>
      <CommandButton id="go.line" variant="quiet" small>
        Line {facts?.line ? formatCount(facts.line) : '…'}
        {facts?.column && `, column ${formatCount(facts.column)}`}
      </CommandButton>
      {hasSelection(tab) && <span>{counted(selection.end - selection.start, 'byte')} selected</span>}
      {facts && <CursorCharacter facts={facts} />}
      <span className="grow" />
      {isScanning(tab) && <ScanProgress tab={tab} />}
      {tab.scanState === 'stopped' && scan && (
        <CommandButton id="scan.start" variant="quiet" small icon={<Play />}>
          Scan stopped at {percentOf(scan)}%
        </CommandButton>
      )}
      {detection.bom && <span className="status-extra">BOM</span>}
      {scan?.complete && scan.size > 0 && <span className="status-extra">{counted(scan.lines, 'line')}</span>}
      {scan && lineEndingsOf(scan) && <span className="status-extra">{lineEndingsOf(scan)}</span>}
      <span title={counted(editedSize(tab), 'byte')}>{formatSize(editedSize(tab))}</span>
    </section>
  );
}
