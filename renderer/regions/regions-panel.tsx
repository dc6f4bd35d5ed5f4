import './regions.css';
import { type ReactNode, useState } from 'react';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import type { Reading } from '../../shared/5-recipe/recipe';
import { withRegion } from '../../shared/5-recipe/regions';
import type { Region } from '../../shared/9-protocol/repair';
import { useCall } from '../client/use-call';
import { CommandButton } from '../commands/command-button';
import { isSameReading } from '../state/reading';
import { readAs } from '../state/recipes';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { EncodingSelect } from '../ui/encoding-select';
import { FileText } from '../ui/file-text';
import { formatOffset, formatSize } from '../ui/format';
import { Notice, Progress } from '../ui/notice';

const PAGE = 40;
const MOST_LISTED = 2560;

function canMixWithUtf8({ asciiCompatible, family, decodeOnly }: EncodingInfo): boolean {
  return asciiCompatible && !decodeOnly && (family === 'single-byte' || family === 'multi-byte');
}

interface RowProps {
  tab: Tab;
  region: Region;
  suggested: string[];
  onChange(encoding: string): void;
}

function RegionRow({ tab: { id, selection }, region, suggested, onChange }: RowProps): ReactNode {
  const { start, end, encoding, preview } = region;
  return (
    <li className="region" aria-current={selection.start >= start && selection.start < end}>
      <div className="row">
        <Button
          variant="link"
          className="mono"
          aria-label={`Select the region at ${formatOffset(start)}`}
          onPress={() => reveal(id, region)}
        >
          {formatOffset(start)}
        </Button>
        <span className="grow truncate muted small numeric">{formatSize(end - start)}</span>
        <EncodingSelect
          hideLabel
          label={`Encoding at ${formatOffset(start)}`}
          value={encoding}
          suggested={suggested}
          onChange={onChange}
        />
      </div>
      <div className="truncate">
        <FileText>{preview}</FileText>
      </div>
    </li>
  );
}

export function RegionsPanel({ tab }: { tab: Tab }): ReactNode {
  const { read } = tab.recipe;
  const [limit, setLimit] = useState(PAGE);
  const { latest, loading, progress, failure } = useCall('listRegions', { ...onTab(tab), limit });
  const change = (to: Reading): void => readAs(tab.id, to);
  const suggested = [...(latest?.regions ?? []), ...tab.detection.candidates].map(({ encoding }) => encoding);
  return (
    <div>
      <div className="stack padded">
        <p className="muted small">
          Each part of the file is read in its own encoding. An export writes them all in one.
        </p>
        {read.mixedWith && (
          <EncodingSelect
            label="Read all that is not UTF-8 as"
            value={read.mixedWith}
            filter={canMixWithUtf8}
            suggested={suggested}
            onChange={(mixedWith) => change({ ...read, mixedWith })}
          />
        )}
        <div className="row wrap">
          <CommandButton small id="regions.assign">
            Read selection as…
          </CommandButton>
          {!isSameReading(read, tab.detection.reading) && tab.recipe.byteEdits.length === 0 && (
            <Button small onPress={() => change(tab.detection.reading)}>
              Back to detected
            </Button>
          )}
        </div>
        {failure && <Notice tone="danger">{failure.message}</Notice>}
        {loading && !latest && <Progress label="Finding the regions" {...progress} />}
      </div>
      <ol className="regions" aria-label="Regions">
        {latest?.regions.map((region) => (
          <RegionRow
            key={region.start}
            tab={tab}
            region={region}
            suggested={suggested}
            onChange={(encoding) => encoding !== region.encoding && change(withRegion(read, region, encoding))}
          />
        ))}
      </ol>
      {latest?.more && (
        <div className="padded">
          {limit < MOST_LISTED ? (
            <Button small onPress={() => setLimit(2 * limit)}>
              Show more regions
            </Button>
          ) : (
            <p className="muted small">There are more. To change a later one, select it and use “Read selection as”.</p>
          )}
        </div>
      )}
    </div>
  );
}
