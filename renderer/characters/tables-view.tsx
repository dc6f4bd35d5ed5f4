import './characters.css';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Order } from '../../shared/7-analysis/characters/table';
import { engine } from '../client/bridge';
import { IconButton } from '../ui/button';
import { EncodingSelect } from '../ui/encoding-select';
import { type Option, RadioGroup, TextField } from '../ui/fields';
import { ExportButton } from './export-button';
import { Differences, SearchResults } from './lists';
import { PagedGrid } from './paged-grid';

const ORDERS: Option<Order>[] = [
  { id: 'bytes', label: 'Bytes' },
  { id: 'unicode', label: 'Unicode' },
];

export function TablesView({ initial }: { initial: string }): ReactNode {
  const [encoding, setEncoding] = useState(initial);
  const [order, setOrder] = useState<Order>(initial.startsWith('utf-') ? 'unicode' : 'bytes');
  const [search, setSearch] = useState('');
  const [against, setAgainst] = useState<string>();
  const query = { encoding, order, search };
  return (
    <div className="chars-view">
      <div className="chars-toolbar">
        <EncodingSelect className="chars-encoding" label="Encoding" value={encoding} onChange={setEncoding} />
        <div className="chars-against">
          <EncodingSelect
            className="chars-encoding"
            label="Compare with"
            placeholder="None"
            value={against}
            onChange={setAgainst}
          />
          {against && <IconButton label="Stop comparing" icon={<X />} onPress={() => setAgainst(undefined)} />}
        </div>
        <RadioGroup segmented label="Order" options={ORDERS} value={order} onChange={setOrder} />
        <TextField
          className="chars-search"
          label="Search"
          placeholder="Name, € or U+20AC"
          maxLength={200}
          value={search}
          onChange={setSearch}
        />
        <ExportButton
          name={against ? `${encoding}-and-${against}.csv` : `${encoding}.csv`}
          write={(place) => engine('exportCharacters', { ...query, against, place })}
        />
      </div>
      {against ? (
        <Differences query={{ ...query, against }} />
      ) : search ? (
        <SearchResults query={query} />
      ) : (
        <PagedGrid key={`${encoding} ${order}`} encoding={encoding} order={order} />
      )}
    </div>
  );
}
