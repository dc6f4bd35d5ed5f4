// Search results and the differences between two sets.
import type { ReactNode } from 'react';
import type { Failure } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import {
  codePointsLabel,
  type Difference,
  describeComparison,
  type Listed,
  type Order,
} from '../../shared/7-analysis/characters/table';
import { useCall } from '../client/use-call';
import { type Column, DataTable } from '../ui/data-table';
import { formatCount } from '../ui/format';
import { EmptyState, Notice, Progress } from '../ui/notice';
import { Glyph } from './glyph';

interface Query {
  encoding: string;
  order: Order;
  search: string;
}

const MOST_ROWS = 5000;
const TYPING_PAUSE = 200;

/** The four columns of a character, for rows that may lack it. */
function columnsOf<Row>(
  side: string,
  pick: (row: Row) => Listed | undefined,
  title: string,
  lacking: string = '',
): Column<Row>[] {
  const cell = (show: (listed: Listed) => ReactNode, otherwise?: ReactNode) => (row: Row) => {
    const listed = pick(row);
    return listed ? show(listed) : otherwise;
  };
  return [
    {
      id: `${side}-bytes`,
      title,
      width: 'minmax(120px, 1fr)',
      cell: cell(
        ({ codes }) => (
          <span className="mono truncate" title={codes.join(', ')}>
            {codes.join(', ')}
          </span>
        ),
        <span className="muted">{lacking}</span>,
      ),
    },
    { id: `${side}-text`, title: 'Character', width: '76px', cell: cell(({ text }) => <Glyph text={text} />) },
    {
      id: `${side}-code`,
      title: 'Code point',
      width: 'minmax(80px, 0.6fr)',
      cell: cell(({ text }) => <span className="mono truncate">{codePointsLabel(text)}</span>),
    },
    {
      id: `${side}-name`,
      title: 'Name',
      width: 'minmax(140px, 3fr)',
      cell: cell(({ name }) => (
        <span className="small truncate" title={name}>
          {name}
        </span>
      )),
    },
  ];
}

const keyOf = (listed?: Listed): string => `${listed?.codes[0]} ${listed?.text}`;

function cutShort(shown: number, total: number): string {
  return shown < total ? ` The first ${formatCount(shown)} are shown; an export has them all.` : '';
}

function Summary({
  loading,
  failure,
  children,
}: {
  loading: boolean;
  failure?: Failure;
  children: ReactNode;
}): ReactNode {
  if (failure)
    return (
      <Notice bar tone="danger">
        {failure.message}
      </Notice>
    );
  return (
    <div className="chars-summary" role="status">
      {loading ? <Progress label="Looking" /> : children}
    </div>
  );
}

export function SearchResults({ query }: { query: Query }): ReactNode {
  const { latest, ...state } = useCall('searchCharacters', { ...query, limit: MOST_ROWS }, { delay: TYPING_PAUSE });
  const title = encodingTitle(query.encoding);
  return (
    <>
      <Summary {...state}>
        {latest &&
          `${counted(latest.total, 'match', 'matches')} in ${title}.${cutShort(latest.found.length, latest.total)}`}
      </Summary>
      {latest?.total === 0 ? (
        <EmptyState title={`${title} has no such character`}>
          Search for words of a Unicode name, such as “euro sign”, or paste the character.
        </EmptyState>
      ) : (
        <DataTable
          label="Matches"
          columns={columnsOf<Listed>('set', (row) => row, 'Bytes')}
          rows={latest?.found ?? []}
          rowKey={keyOf}
        />
      )}
    </>
  );
}

export function Differences({ query }: { query: Query & { against: string } }): ReactNode {
  const { value, ...state } = useCall(
    'compareSets',
    { ...query, limit: MOST_ROWS },
    { delay: query.search ? TYPING_PAUSE : 0 },
  );
  const { encoding, against, order, search } = query;
  const lacking = order === 'bytes' ? 'Invalid here' : 'Not in this set';
  const columns = [
    ...columnsOf<Difference>('first', (row) => row.first, encodingTitle(encoding), lacking),
    ...columnsOf<Difference>('second', (row) => row.second, encodingTitle(against), lacking),
  ];
  const differing = (total: number): string =>
    order === 'bytes'
      ? `${counted(total, 'code is', 'codes are')} read differently.`
      : `${counted(total, 'character is', 'characters are')} written differently or not at all.`;
  return (
    <>
      <Summary {...state}>
        {value && (
          <>
            <strong>{differing(value.total)}</strong> {describeComparison(value, encoding, against)}
            {cutShort(value.differences.length, value.total)}
          </>
        )}
      </Summary>
      {value?.total === 0 ? (
        <EmptyState title={search ? 'No difference matches the search' : 'These two do not differ'} />
      ) : (
        <div className="chars-differences">
          <DataTable
            label="Differences"
            columns={columns}
            rows={value?.differences ?? []}
            rowKey={({ first, second }) => `${keyOf(first)} ${keyOf(second)}`}
          />
        </div>
      )}
    </>
  );
}
