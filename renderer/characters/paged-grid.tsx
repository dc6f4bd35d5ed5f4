import { Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { codePointsLabel, type Listed, type Order } from '../../shared/7-analysis/characters/table';
import { shell } from '../client/bridge';
import { useCall } from '../client/use-call';
import { Button } from '../ui/button';
import { DataTable } from '../ui/data-table';
import { Notice, Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';
import { Glyph } from './glyph';
import { Grid } from './grid';

function Details({ listed, encoding }: { listed?: Listed; encoding: string }): ReactNode {
  if (!listed) return <p className="muted">{encodingTitle(encoding)} has no character in this place.</p>;
  const copy = (): Promise<void> =>
    shell('writeClipboard', { text: listed.text }).then(() => toast('Copied the character.'), reportError);
  return (
    <>
      <div className="chars-large card">
        <Glyph text={listed.text} />
      </div>
      <h2 className="selectable">{listed.name}</h2>
      <dl className="selectable">
        <dt className="caption">Code point</dt>
        <dd className="mono">{codePointsLabel(listed.text)}</dd>
        <dt className="caption">Bytes in {encodingTitle(encoding)}</dt>
        <dd className="mono">{listed.codes.join(', ')}</dd>
      </dl>
      <Button icon={<Copy />} onPress={copy}>
        Copy
      </Button>
    </>
  );
}

export function PagedGrid({ encoding, order }: { encoding: string; order: Order }): ReactNode {
  const [page, setPage] = useState(0);
  const [chosen, setChosen] = useState<{ page: number; cell: number }>();
  const { value, latest, failure } = useCall('characterPage', { encoding, order, page });
  // The page before stays in view until the next has come, and a move in it belongs to it.
  const shown = useRef(page);
  if (value) shown.current = page;
  if (failure)
    return (
      <Notice bar tone="danger">
        {failure.message}
      </Notice>
    );
  if (!latest)
    return (
      <div className="chars-summary">
        <Progress label="Listing the characters" />
      </div>
    );
  const { pages, cells, characters, placed } = latest;
  const active =
    (chosen?.page === shown.current ? chosen.cell : undefined) ??
    Math.max(
      0,
      cells.findIndex((cell) => cell && /[\p{L}\p{N}]/u.test(cell.text)),
      cells.findIndex(Boolean),
    );
  const pageCell = (index: number): ReactNode => (
    <>
      <span className="mono truncate grow">{pages[index].title}</span>
      {pages[index].sample.map((text) => (
        <Glyph key={text} text={text} />
      ))}
    </>
  );
  return (
    <>
      <div className="chars-summary" role="status">
        {encodingTitle(encoding)} has {counted(characters, 'character')}
        {pages.length > 1 ? ` on ${counted(pages.length, 'page')}. This page: ${pages[shown.current].title}.` : '.'}
      </div>
      <div className="chars-paged">
        {pages.length > 1 && (
          <div className="chars-pages">
            <DataTable
              label="Pages"
              columns={[
                {
                  id: 'page',
                  title: order === 'bytes' ? 'First bytes' : 'Code points',
                  width: 'minmax(0, 1fr)',
                  cell: pageCell,
                },
              ]}
              rows={pages.map((_, index) => index)}
              rowKey={(index) => index}
              initialKey={0}
              onSelect={(index) => setPage(index)}
            />
          </div>
        )}
        <Grid
          cells={cells}
          placed={placed}
          active={active}
          onMove={(cell) => setChosen({ page: shown.current, cell })}
        />
        <section className="chars-details stack" aria-label="Character" aria-live="polite">
          <Details listed={cells[active]} encoding={encoding} />
        </section>
      </div>
    </>
  );
}
