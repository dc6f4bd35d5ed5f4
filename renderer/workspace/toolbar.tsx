import { Download, PanelRight, Redo2, Undo2, Wrench } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { CommandButton } from '../commands/command-button';
import { EncodingPicker } from '../encoding-picker/encoding-picker';
import { FormatPicker } from '../format/format-picker';
import { isSameButForPlace, type Tab } from '../state/tabs';

export const Toolbar = memo(function Toolbar({ tab }: { tab: Tab }): ReactNode {
  return (
    <section className="toolbar row" aria-label="Toolbar">
      <EncodingPicker tab={tab} />
      <FormatPicker tab={tab} />
      <span className="grow" />
      <span className="toolbar-history">
        <CommandButton id="edit.undo" icon={<Undo2 />} />
        <CommandButton id="edit.redo" icon={<Redo2 />} />
      </span>
      <CommandButton id="repair.show" icon={<Wrench />}>
        <span className="toolbar-label">Repair</span>
      </CommandButton>
      <CommandButton id="export.copy" icon={<Download />}>
        <span className="toolbar-label">Export copy</span>
      </CommandButton>
      <CommandButton id="view.panel" icon={<PanelRight />} />
    </section>
  );
}, isSameButForPlace);
