import './marks.css';
import './panes.css';
import { type ReactNode, use, useId, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '../commands/command-button';
import { INSERT_KEY } from '../hex/edit-bytes';
import { BYTES_SHOWN_KEY, CELL_WIDTH, CHARACTERS_KEY, columnsThatFit, paneWidth } from '../hex/hex-layout';
import { HexPane } from '../hex/hex-pane';
import { usePreference } from '../state/preferences';
import { editedSize } from '../state/recipes';
import type { Tab } from '../state/tabs';
import { TablePane } from '../table/table-pane';
import { shownTable, TableSwitches } from '../table/table-switches';
import { TextPane } from '../text/text-pane';
import { Splitter } from '../ui/splitter';
import { useSize } from '../ui/use-size';
import { Legend } from './legend';
import { Scrollbar } from './scrollbar';
import { SelectionMenu } from './selection-menu';
import { ViewportContext } from './use-viewport';

const NARROWEST_TEXT = 160;

/** Bytes beside text, with one scrollbar for both. */
export function Panes({ tab }: { tab: Tab }): ReactNode {
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const { width } = useSize(element);
  const viewport = use(ViewportContext);
  const page = useStore(viewport.store, (state) => state.page);
  const [menuAt, setMenuAt] = useState<{ x: number; y: number }>();
  const [insert] = usePreference(INSERT_KEY, false);
  const [showsBytes] = usePreference(BYTES_SHOWN_KEY, true);
  const [withCharacters] = usePreference(CHARACTERS_KEY, false);
  const [chosenWidth, setChosenWidth] = usePreference('layout.hexWidth', 0);

  const size = editedSize(tab);
  const table = shownTable(tab);
  // The scrollbar follows the text when the bytes have nowhere to scroll.
  useLayoutEffect(() => {
    if (!showsBytes) viewport.setVisible('hex', { start: 0, end: size });
  }, [viewport, showsBytes, size]);
  const min = paneWidth(4, size, withCharacters);
  const max = Math.max(min, width - NARROWEST_TEXT);
  // A table needs the width more than text does, which wraps.
  const share = (table ? 0.3 : 0.5) + (withCharacters ? 0.1 : 0);
  const fittingWidth = paneWidth(
    Math.min(16, columnsThatFit(share * width, size, withCharacters)),
    size,
    withCharacters,
  );
  const hexWidth = Math.max(min, Math.min(max, chosenWidth || fittingWidth));

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the event comes from the panes, also by keyboard
    <div
      ref={element}
      id={id}
      className="panes"
      onContextMenu={(event) => {
        event.preventDefault();
        (event.target as Element).closest('.pane')?.querySelector<HTMLElement>('.hex-pane, .inputarea')?.focus();
        setMenuAt({ x: event.clientX, y: event.clientY });
      }}
    >
      {showsBytes && (
        <>
          <section className="pane" aria-label="Bytes pane" style={{ width: hexWidth }}>
            <header className="pane-header row">
              <h2 className="caption grow">Bytes</h2>
              <CommandButton id="bytes.mode" variant="quiet" small className="muted-button">
                {insert ? 'Insert' : 'Overwrite'}
              </CommandButton>
            </header>
            <HexPane tab={tab} viewport={viewport} />
          </section>
          <Splitter
            label="Resize the bytes pane"
            side="left"
            width={hexWidth}
            min={min}
            max={max}
            step={4 * CELL_WIDTH}
            onChange={setChosenWidth}
          />
        </>
      )}
      <section className="pane grow" aria-label="Text pane">
        <header className="pane-header row">
          <h2 className="caption">Text</h2>
          <Legend page={page} />
          <TableSwitches tab={tab} />
        </header>
        {table ? (
          <TablePane key={JSON.stringify(table)} tab={tab} table={table} viewport={viewport} />
        ) : (
          <TextPane tab={tab} viewport={viewport} />
        )}
      </section>
      <Scrollbar viewport={viewport} size={size} overview={tab.scan?.overview} controls={id} />
      {menuAt && <SelectionMenu {...menuAt} onClose={() => setMenuAt(undefined)} />}
    </div>
  );
}
