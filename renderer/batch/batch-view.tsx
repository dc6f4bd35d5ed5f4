import './files.css';
import { Download, Merge, RefreshCw, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { type FileOutcome, statusText } from '../../shared/8-planning/batch/outcome';
import type { SurveyColumnName } from '../../shared/8-planning/batch/survey';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { openMerge } from '../merge/open-merge';
import { Button, IconButton } from '../ui/button';
import { type Column, DataTable, type Sort } from '../ui/data-table';
import { openDialog } from '../ui/dialog';
import { Checkbox, TextField } from '../ui/fields';
import { EmptyState } from '../ui/notice';
import { reportError } from '../ui/toast';
import { ActivityBar } from './activity-bar';
import { filterRows, sortRows } from './arrange-rows';
import { NAME_COLUMN, resultColumn, surveyColumn } from './columns';
import { ConvertDialog } from './convert-dialog';
import { FileDetails, openInInspector } from './file-details';
import { type FileList, type FileRow, useFileList } from './file-list';
import { saveReport } from './save-report';
import { SummaryBar } from './summary-bar';
import { useConversion } from './use-conversion';

const SURVEY: SurveyColumnName[] = ['size', 'encoding', 'certainty', 'bom', 'line-endings', 'findings'];
const BESIDE_RESULT: SurveyColumnName[] = ['encoding', 'certainty', 'findings'];

function tickColumn(list: FileList, shown: readonly FileRow[], ticked: number, isDisabled: boolean): Column<FileRow> {
  const all = ticked === shown.length;
  return {
    id: 'chosen',
    width: '36px',
    title: (
      <Checkbox
        aria-label="Choose all files"
        isSelected={all}
        isIndeterminate={!all && ticked > 0}
        isDisabled={isDisabled}
        onChange={() => list.change(shown, { chosen: !all })}
      />
    ),
    cell: (row) => (
      <Checkbox
        aria-label={`Choose ${row.name}`}
        excludeFromTabOrder
        isSelected={row.chosen}
        isDisabled={isDisabled}
        onChange={(chosen) => list.change([row], { chosen })}
      />
    ),
  };
}

function headline(outcome: FileOutcome, dryRun: boolean): string {
  const { status, encoding } = outcome;
  const words = statusText(outcome, dryRun).replace(/^./, (first) => first.toUpperCase());
  // Afterwards the row may show the new encoding.
  return status === 'converted' && encoding && !dryRun ? `${words} from ${encodingTitle(encoding)}` : words;
}

function keepingTicks(found: FileRow[], rows: readonly FileRow[]): FileRow[] {
  const unticked = new Set(rows.filter(({ chosen }) => !chosen).map(({ key }) => key));
  return found.map((row) => ({ ...row, chosen: !unticked.has(row.key) }));
}

/** A folder, or many files, as a table from which they are converted. */
export function BatchView({ places }: { places: readonly PlaceInfo[] }): ReactNode {
  const [list, state] = useFileList();
  const [filter, setFilter] = useState('');
  const [sort, setSort] = useState<Sort>();
  const [selectedKey, setSelectedKey] = useState<string>();
  useEffect(() => void list.list(places, keepingTicks), [list, places]);

  const settledFilter = useDeferredValue(filter);
  const shown = useMemo(() => sortRows(filterRows(state.rows, settledFilter), sort), [state.rows, settledFilter, sort]);
  // Only a new filter changes what is wanted first.
  useEffect(() => list.hurry(shown), [list, settledFilter]);
  const chosen = useMemo(() => shown.filter((row) => row.chosen), [shown]);
  const conversion = useConversion(list, state, chosen);
  const { phase } = conversion;
  const busy = state.activity !== undefined;
  const locked = phase === 'converting';
  const dryRun = phase === 'dry-run';
  const outcomeOf = (row?: FileRow): FileRow['outcome'] => (dryRun && !row?.chosen ? undefined : row?.outcome);
  const selected = shown.find(({ key }) => key === selectedKey);

  const result = resultColumn(dryRun ? 'Dry run' : 'Result', outcomeOf, (outcome) => headline(outcome, dryRun));
  const sortable =
    phase === 'none'
      ? [NAME_COLUMN, ...SURVEY.map(surveyColumn)]
      : [NAME_COLUMN, ...BESIDE_RESULT.map(surveyColumn), result];
  const columns = [
    tickColumn(list, shown, chosen.length, locked),
    ...sortable.map((column) => ({ ...column, sortable: true })),
  ];

  const setUp = (): void =>
    openDialog((close) => (
      <ConvertDialog
        largestSize={chosen.reduce((most, { survey }) => Math.max(most, survey?.size ?? 0), 0)}
        count={chosen.length}
        initial={conversion.choices}
        onDryRun={conversion.dryRun}
        onClose={close}
      />
    ));
  const refresh = (): void => {
    conversion.dismiss();
    void list.list(places, keepingTicks);
  };
  const saveButton = (format: 'csv' | 'json'): ReactNode => (
    <Button
      icon={<Download />}
      aria-label={`Save report as ${format.toUpperCase()}`}
      isDisabled={busy || shown.length === 0}
      onPress={() =>
        saveReport(
          shown.map((row) => ({ ...row, outcome: outcomeOf(row) })),
          format,
          dryRun,
        ).catch(reportError)
      }
    >
      {format.toUpperCase()}
    </Button>
  );

  return (
    <div className="files-view">
      <div className="files-toolbar row wrap">
        <TextField
          label="Filter"
          hideLabel
          className="files-filter"
          placeholder="Filter, as in *.csv or !old/**"
          value={filter}
          onChange={setFilter}
        />
        <IconButton label="Refresh" icon={<RefreshCw />} isDisabled={busy} onPress={refresh} />
        <span className="grow" />
        <div className="row">
          <span className="muted">Save report</span>
          {saveButton('csv')}
          {saveButton('json')}
        </div>
        <Button icon={<Merge />} isDisabled={locked || chosen.length < 2} onPress={() => openMerge(chosen)}>
          Merge…
        </Button>
      </div>
      <ActivityBar list={list} state={state}>
        <SummaryBar
          rows={phase === 'done' ? state.rows : shown}
          chosen={chosen}
          conversion={conversion}
          onSetUp={setUp}
          onResume={() => list.resume()}
        />
      </ActivityBar>
      {shown.length === 0 && state.rows.length > 0 ? (
        <EmptyState icon={<SearchX />} title="No file matches the filter" />
      ) : (
        <DataTable
          label="Files"
          columns={columns}
          rows={shown}
          rowKey={({ key }) => key}
          sort={sort}
          onSort={setSort}
          onSelect={({ key }) => setSelectedKey(key)}
          onOpen={openInInspector}
          onToggle={(row) => locked || list.change([row], { chosen: !row.chosen })}
        />
      )}
      <FileDetails
        row={selected}
        outcome={outcomeOf(selected)}
        isDisabled={locked}
        onReadAs={(row, from) => list.readAs(row, from)}
      />
    </div>
  );
}
