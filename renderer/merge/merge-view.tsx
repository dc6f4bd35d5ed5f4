import '../batch/files.css';
import { ArrowDown, ArrowUp, FilePlus, FolderPlus, Merge, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { OutcomeStatus } from '../../shared/8-planning/batch/outcome';
import { ActivityBar } from '../batch/activity-bar';
import { NAME_COLUMN, resultColumn, surveyColumn } from '../batch/columns';
import { FileDetails, openInInspector } from '../batch/file-details';
import { type FileRow, useFileList } from '../batch/file-list';
import { DEFAULT_SETTINGS, SettingsFields } from '../batch/settings-fields';
import { shell } from '../client/bridge';
import { Button, IconButton } from '../ui/button';
import { type Column, DataTable } from '../ui/data-table';
import { EmptyState } from '../ui/notice';
import { reportError } from '../ui/toast';
import { LayoutFields } from './layout-fields';
import { MergeBar } from './merge-bar';
import { type Layout, useMerge } from './use-merge';

const HEADLINES: Record<OutcomeStatus, string> = {
  converted: 'Included',
  unchanged: 'Included',
  skipped: 'Left out',
  refused: 'Stops the merge',
  failed: 'Stops the merge',
};

/** Files in an order that the user sets, joined into one. */
export function MergeView({ initial }: { initial: readonly FileRow[] }): ReactNode {
  const [list, state] = useFileList(initial);
  const { rows } = state;
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [layout, setLayout] = useState<Layout>({ headerOnce: false });
  const [selectedKey, setSelectedKey] = useState<string>();
  const merge = useMerge(rows, settings, layout);
  const locked = merge.job.running;
  const at = rows.findIndex(({ key }) => key === selectedKey);
  const outcomes = (merge.written?.outcome ?? merge.check.value)?.files;

  const add = async (what: 'files' | 'folder'): Promise<void> => {
    const places = (await shell('choosePlaces', { title: 'Add to the merge', what }).catch(reportError)) ?? [];
    if (places.length > 0)
      await list.list(places, (found, old) => [
        ...old,
        ...found.filter(({ key }) => !old.some((row) => row.key === key)),
      ]);
  };
  const canMove = (by: number): boolean => !locked && at >= 0 && rows[at + by] !== undefined;
  const move = (by: number): void => {
    if (canMove(by))
      list.setRows(rows.map((row, index) => (index === at ? rows[at + by] : index === at + by ? rows[at] : row)));
  };
  const remove = (): void => {
    if (canMove(0)) list.setRows(rows.filter((_, index) => index !== at));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = event.altKey
      ? { ArrowUp: () => move(-1), ArrowDown: () => move(1) }[event.key]
      : { Delete: remove }[event.key];
    if (!action) return;
    event.stopPropagation();
    event.preventDefault();
    action();
  };

  const cannotAdd = locked || state.activity !== undefined;
  const addButtons = (
    <>
      <Button
        variant={rows.length === 0 ? 'primary' : 'default'}
        icon={<FilePlus />}
        isDisabled={cannotAdd}
        onPress={() => add('files')}
      >
        Add files…
      </Button>
      <Button icon={<FolderPlus />} isDisabled={cannotAdd} onPress={() => add('folder')}>
        Add a folder…
      </Button>
    </>
  );
  if (rows.length === 0 && state.failure === undefined) {
    return (
      <EmptyState icon={<Merge />} title="Merge files into one" actions={addButtons}>
        Each file is read in its own encoding, and the result is written in one, with no byte order mark left inside.
      </EmptyState>
    );
  }

  const position: Column<FileRow> = {
    id: 'position',
    title: 'No.',
    width: '52px',
    align: 'end',
    cell: (row) => <span className="muted numeric">{rows.indexOf(row) + 1}</span>,
  };
  const result = resultColumn(
    'In the merge',
    (row) => outcomes?.[rows.indexOf(row)],
    ({ status }) => HEADLINES[status],
  );
  return (
    <div className="files-view">
      <div className="files-options stack">
        <LayoutFields layout={layout} isDisabled={locked} onChange={setLayout} />
        <SettingsFields
          settings={settings}
          size={rows.reduce((sum, { survey }) => sum + (survey?.size ?? 0), 0)}
          isDisabled={locked}
          onChange={setSettings}
        />
      </div>
      <ActivityBar list={list} state={state}>
        <MergeBar merge={merge} target={encodingTitle(settings.write.encoding)} />
      </ActivityBar>
      <div className="files-toolbar row wrap">
        {addButtons}
        <span className="grow" />
        <IconButton label="Move up (Alt+↑)" icon={<ArrowUp />} isDisabled={!canMove(-1)} onPress={() => move(-1)} />
        <IconButton label="Move down (Alt+↓)" icon={<ArrowDown />} isDisabled={!canMove(1)} onPress={() => move(1)} />
        <IconButton label="Remove from the merge (Delete)" icon={<X />} isDisabled={!canMove(0)} onPress={remove} />
      </div>
      <div className="files-order" onKeyDownCapture={onKeyDown}>
        <DataTable
          label="Files to merge"
          columns={[
            position,
            NAME_COLUMN,
            surveyColumn('size'),
            surveyColumn('encoding'),
            surveyColumn('certainty'),
            result,
          ]}
          rows={rows}
          rowKey={({ key }) => key}
          onSelect={({ key }) => setSelectedKey(key)}
          onOpen={openInInspector}
        />
      </div>
      <FileDetails
        row={rows[at]}
        outcome={outcomes?.[at]}
        isDisabled={locked}
        onReadAs={(row, from) => list.readAs(row, from)}
      />
    </div>
  );
}
