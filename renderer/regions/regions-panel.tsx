import './regions.css';
import { type ReactNode, useState } from 'react';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { encodingsOf, setsOf } from '../../shared/5-recipe/reading';
import { withGroupAs, withRegion } from '../../shared/5-recipe/regions';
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

const PAGE = 200;
const MOST_LISTED = 6400;
/** How many regions of a group are shown until the user asks for all. */
const FIRST_SHOWN = 3;

/** A line or a field can be read only in a set in which ASCII stands for itself. */
function canShareLines({ asciiCompatible, family, decodeOnly }: EncodingInfo): boolean {
  return asciiCompatible && !decodeOnly && ['single-byte', 'multi-byte', 'utf-8'].includes(family);
}

interface RowProps {
  tab: Tab;
  region: Region;
  suggested: string[];
}

function RegionRow({ tab: { id, selection, recipe }, region, suggested }: RowProps): ReactNode {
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
          onChange={(to) => to !== encoding && readAs(id, withRegion(recipe.read, region, to))}
        />
      </div>
      <div className="truncate">
        <FileText>{preview}</FileText>
      </div>
    </li>
  );
}

interface GroupProps {
  tab: Tab;
  encoding: string;
  regions: Region[];
  /** The file has regions past those that are listed. */
  partial: boolean;
  suggested: string[];
}

function RegionGroup({ tab, encoding, regions, partial, suggested }: GroupProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { read } = tab.recipe;
  const title = encodingTitle(encoding);
  const sharesLines = setsOf(read.mixedWith).some((set) => (set.readAs ?? set.encoding) === encoding);
  const count = `${regions.length}${partial ? ' or more' : ''} ${regions.length === 1 && !partial ? 'part' : 'parts'}`;
  return (
    <section className="region-group" aria-label={`Parts in ${title}`}>
      <div className="row region-group-head">
        <h3 className="grow truncate">{partial && regions.length === 0 ? 'Later parts' : count} in</h3>
        <EncodingSelect
          hideLabel
          label={`Read every part in ${title} as`}
          value={encoding}
          filter={sharesLines ? canShareLines : undefined}
          suggested={suggested}
          onChange={(to) => to !== encoding && readAs(tab.id, withGroupAs(read, encoding, to))}
        />
      </div>
      <ol className="regions">
        {regions.slice(0, showsAll ? undefined : FIRST_SHOWN).map((region) => (
          <RegionRow key={region.start} tab={tab} region={region} suggested={suggested} />
        ))}
      </ol>
      {regions.length > FIRST_SHOWN && (
        <div className="region-group-foot">
          <Button variant="link" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show ${regions.length - FIRST_SHOWN} more`}
          </Button>
        </div>
      )}
    </section>
  );
}

export function RegionsPanel({ tab }: { tab: Tab }): ReactNode {
  const { read } = tab.recipe;
  const [limit, setLimit] = useState(PAGE);
  const { latest, loading, progress, failure } = useCall('listRegions', { ...onTab(tab), limit });
  const regions = latest?.regions ?? [];
  // A set that comes only late in a large file has a group all the same.
  const encodings = [
    ...new Set([...regions.map(({ encoding }) => encoding), ...(latest?.more ? encodingsOf(read) : [])]),
  ];
  const suggested = [...encodings, ...tab.detection.candidates.map(({ encoding }) => encoding)];
  return (
    <div>
      <div className="stack padded">
        <p className="muted small">
          Each part of the file is read in its own encoding. An export writes them all in one.
        </p>
        <div className="row wrap">
          <CommandButton small id="regions.assign">
            Read selection as…
          </CommandButton>
          {!isSameReading(read, tab.detection.reading) && tab.recipe.byteEdits.length === 0 && (
            <Button small onPress={() => readAs(tab.id, tab.detection.reading)}>
              Back to detected
            </Button>
          )}
        </div>
        {failure && <Notice tone="danger">{failure.message}</Notice>}
        {loading && !latest && <Progress label="Finding the regions" {...progress} />}
      </div>
      {encodings.map((encoding) => {
        const own = regions.filter((region) => region.encoding === encoding);
        // By its first part, so that a group keeps the focus when its encoding changes.
        const key = own[0]?.start ?? encoding;
        return (
          <RegionGroup
            key={key}
            tab={tab}
            encoding={encoding}
            regions={own}
            partial={latest?.more ?? false}
            suggested={suggested}
          />
        );
      })}
      {latest?.more && (
        <div className="padded">
          {limit < MOST_LISTED ? (
            <Button small onPress={() => setLimit(2 * limit)}>
              Look further in the file
            </Button>
          ) : (
            <p className="muted small">There are more. To change a later one, select it and use “Read selection as”.</p>
          )}
        </div>
      )}
    </div>
  );
}
