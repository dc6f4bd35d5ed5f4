import { type ReactNode, useEffect, useRef } from 'react';
import type { Format } from '../../shared/3-syntax/format';
import { useCall } from '../client/use-call';
import { reveal } from '../state/selection';
import { onTab, type Tab, updateTab } from '../state/tabs';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { isSameFormat, setFormat } from './choose-format';

/** A format that the user has not touched follows the reading, since another encoding can show other syntax. */
function useFollowReading({ id, document, recipe: { byteEdits, read } }: Tab): void {
  const { value } = useCall('recogniseFormat', { doc: document.doc, byteEdits, read });
  const last = useRef<{ format?: Format }>(undefined);
  useEffect(() => {
    const before = last.current;
    last.current = value ?? before;
    if (!value || !before || isSameFormat(before.format, value.format)) return;
    updateTab(id, ({ recipe, detection }) =>
      isSameFormat(recipe.format, before.format) && detection.content !== 'binary'
        ? { recipe: { ...recipe, format: value.format }, scan: undefined, scanState: 'running' }
        : {},
    );
  }, [id, value]);
}

const DECLINED = 'malformed';

/** Says where the file is not what its format says. */
export function FormatBar({ tab }: { tab: Tab }): ReactNode {
  useFollowReading(tab);
  const isChecked = tab.recipe.format !== undefined && tab.scanState === 'done';
  const { latest, failure } = useCall('checkStructure', isChecked ? onTab(tab) : undefined);
  const malformed = tab.recipe.format && !failure && !tab.declined.includes(DECLINED) && latest?.malformed;
  if (!malformed) return null;
  const actions = (
    <>
      <Button small onPress={() => reveal(tab.id, { start: malformed.offset, end: malformed.offset + 1 })}>
        Show the place
      </Button>
      <Button small onPress={() => setFormat(tab.id, undefined)}>
        Treat as plain text
      </Button>
      <Button small variant="quiet" onPress={() => updateTab(tab.id, { declined: [...tab.declined, DECLINED] })}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice bar tone="warning" actions={actions}>
      {malformed.message}
    </Notice>
  );
}
