import './findings.css';
import type { ReactNode } from 'react';
import type { Finding } from '../../shared/7-analysis/findings/finding';
import { useCall } from '../client/use-call';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { FileText } from '../ui/file-text';
import { focusContent } from '../workspace/focus';

/** The last doubtful place that starts at or before an offset, or else the first of the file. */
function useDoubtAt(tab: Tab, offset: number): Finding | undefined {
  const query = { ...onTab(tab), types: ['doubtful' as const], limit: 1 };
  const before = useCall('findings', { ...query, offset: offset + 1, direction: 'backward' }).value;
  const first = useCall('findings', before?.length === 0 ? { ...query, offset: 0, direction: 'forward' } : undefined);
  return before?.[0] ?? first.value?.[0];
}

interface Props {
  tab: Tab;
  offset: number;
  /** For a bar: the best two, on one line. */
  brief?: boolean;
}

/** A doubtful place and what else it may be. A click takes a reading, as a step that can be undone. */
export function OtherReadings({ tab, offset, brief }: Props): ReactNode {
  const finding = useDoubtAt(tab, offset);
  if (!finding?.doubt) return null;
  const { text, readings } = finding.doubt;
  const range = { start: finding.offset, end: finding.offset + finding.length };
  const take = (other: string): void => {
    addSteps(tab.id, { kind: 'edit', enabled: true, range, text: other });
    focusContent();
  };
  return (
    <fieldset className={brief ? 'other-readings brief' : 'other-readings'} aria-label="Other readings">
      <span className="row">
        <span className="truncate mark-doubtful">
          <FileText>{text}</FileText>
        </span>
        <span className="other-readings-verb">{readings.length > 0 ? 'may be' : 'has no better reading.'}</span>
      </span>
      {readings.slice(0, brief ? 2 : undefined).map((reading) => (
        <Button key={reading.text} small onPress={() => take(reading.text)}>
          <span className="truncate" title={reading.label}>
            <FileText>{reading.text}</FileText>
          </span>
          {!brief && <span className="muted small truncate">{reading.label}</span>}
        </Button>
      ))}
    </fieldset>
  );
}
