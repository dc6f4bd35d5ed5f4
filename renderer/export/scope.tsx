import type { ReactNode } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import type { Tab } from '../state/tabs';
import { RadioGroup } from '../ui/fields';
import { formatSize } from '../ui/format';

/** A click in the hex pane selects one character, which nobody means to encode or decode. */
const SHORTEST_SELECTION = 5;

export function selectedRange({ selection }: Tab): ByteRange | undefined {
  return selection.end - selection.start >= SHORTEST_SELECTION ? selection : undefined;
}

interface Props {
  tab: Tab;
  /** Undefined for the whole file. */
  range?: ByteRange;
  onChange(range?: ByteRange): void;
}

/** Lets the user choose between the selection, if there is one, and the whole file. */
export function ScopeField({ tab, range, onChange }: Props): ReactNode {
  const selection = selectedRange(tab);
  if (!selection) return null;
  return (
    <RadioGroup
      label="Take"
      segmented
      options={[
        { id: 'selection', label: `The selection (${formatSize(selection.end - selection.start)})` },
        { id: 'file', label: 'The whole file' },
      ]}
      value={range ? 'selection' : 'file'}
      onChange={(id) => onChange(id === 'selection' ? selection : undefined)}
    />
  );
}
