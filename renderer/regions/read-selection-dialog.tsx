import { type ReactNode, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import { withRegion } from '../../shared/5-recipe/regions';
import { engine } from '../client/bridge';
import { useCall } from '../client/use-call';
import { readAs } from '../state/recipes';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog, openDialog } from '../ui/dialog';
import { EncodingSelect } from '../ui/encoding-select';
import { formatOffset, formatSize } from '../ui/format';
import { Notice } from '../ui/notice';

const PREVIEW_BYTES = 400;
const PREVIEW_LINES = 5;

function ReadSelectionDialog({ tab, likely, onClose }: { tab: Tab; likely: string[]; onClose(): void }): ReactNode {
  const { start, end } = tab.selection;
  const [encoding, setEncoding] = useState(likely[0]);
  const read = withRegion(tab.recipe.read, tab.selection, encoding);
  const view = useCall('view', {
    doc: tab.document.doc,
    recipe: { ...tab.recipe, read },
    start,
    length: Math.min(end - start, PREVIEW_BYTES),
  });
  const apply = (): void => {
    readAs(tab.id, read);
    showPanel('regions');
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit">
        Apply
      </Button>
    </>
  );
  return (
    <Dialog title="Read the selection in another encoding" onClose={onClose} onSubmit={apply} footer={footer}>
      <EncodingSelect
        label={`Read the ${formatSize(end - start)} from ${formatOffset(start)} as`}
        value={encoding}
        suggested={likely}
        onChange={setEncoding}
      />
      {view.failure && <Notice tone="danger">{view.failure.message}</Notice>}
      <output className="card mono region-preview" aria-label="Preview">
        {view.latest?.text.text
          .split(/\r\n|[\r\n]/, PREVIEW_LINES)
          .map(printable)
          .join('\n')}
      </output>
    </Dialog>
  );
}

export async function openReadSelectionDialog(tab: Tab): Promise<void> {
  const likely = await engine('detectRange', {
    doc: tab.document.doc,
    byteEdits: tab.recipe.byteEdits,
    range: tab.selection,
  });
  openDialog((close) => <ReadSelectionDialog tab={tab} likely={likely} onClose={close} />);
}
