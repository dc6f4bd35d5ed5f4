import { type ReactNode, useMemo, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import { codePointsLabel } from '../../shared/7-analysis/characters/table';
import { describeLookAlikes, type UsedCharacter } from '../../shared/7-analysis/characters/usage';
import { revealCharacter } from '../export/reveal-character';
import { activateTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { type Column, DataTable, type Sort } from '../ui/data-table';
import { formatCount, formatOffset } from '../ui/format';
import { ToneIcon } from '../ui/notice';
import { reportError } from '../ui/toast';
import { Glyph } from './glyph';

/** Of a letter that hides in another script's word, that place matters more than its first. */
const offsetOf = ({ stray, firstOffset }: UsedCharacter): number => stray?.firstOffset ?? firstOffset;

const SORT_KEYS: Record<string, (used: UsedCharacter) => number> = {
  code: ({ text }) => text.codePointAt(0) ?? 0,
  count: ({ count }) => count,
  offset: offsetOf,
};

/** A number that is cut short would read as another number. */
const widthFor = (longest: string): string => `minmax(${Math.max(76, 9 * longest.length + 12)}px, 0.8fr)`;

function LookAlikes({ used }: { used: UsedCharacter }): ReactNode {
  const note = printable(describeLookAlikes(used));
  return (
    <>
      {used.stray && <ToneIcon tone="warning" />}
      <span className="chars-note" title={note}>
        {note}
      </span>
    </>
  );
}

export function UsageTable({ tab, characters }: { tab: Tab; characters: UsedCharacter[] }): ReactNode {
  const [sort, setSort] = useState<Sort>({ column: 'count', descending: true });
  const rows = useMemo(() => {
    const key = SORT_KEYS[sort.column];
    return [...characters].sort((a, b) => (key(a) - key(b)) * (sort.descending ? -1 : 1));
  }, [characters, sort]);
  const show = (used: UsedCharacter): void => {
    activateTab(tab.id);
    revealCharacter(tab, offsetOf(used)).catch(reportError);
  };
  const most = (of: (used: UsedCharacter) => number): number =>
    characters.reduce((largest, used) => Math.max(largest, of(used)), 0);
  const columns: Column<UsedCharacter>[] = [
    { id: 'text', title: 'Character', width: '72px', cell: ({ text }) => <Glyph text={text} /> },
    {
      id: 'code',
      title: 'Code point',
      width: '92px',
      sortable: true,
      cell: ({ text }) => <span className="mono">{codePointsLabel(text)}</span>,
    },
    {
      id: 'name',
      title: 'Name',
      width: 'minmax(130px, 2fr)',
      cell: ({ name }) => (
        <span className="small truncate" title={name}>
          {name}
        </span>
      ),
    },
    {
      id: 'count',
      title: 'Count',
      width: widthFor(formatCount(most(({ count }) => count))),
      sortable: true,
      align: 'end',
      cell: ({ count }) => formatCount(count),
    },
    {
      id: 'offset',
      title: 'Offset',
      width: widthFor(formatOffset(most(offsetOf))),
      sortable: true,
      align: 'end',
      cell: (used) => (
        <Button variant="link" className="mono" excludeFromTabOrder onPress={() => show(used)}>
          {formatOffset(offsetOf(used))}
        </Button>
      ),
    },
    { id: 'alike', title: 'Look-alikes', width: 'minmax(170px, 3.4fr)', cell: (used) => <LookAlikes used={used} /> },
  ];
  return (
    <DataTable
      label="Characters in the file"
      columns={columns}
      rows={rows}
      rowKey={({ text }) => text}
      sort={sort}
      onSort={setSort}
      onOpen={show}
    />
  );
}
