import { ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { readingOf } from '../../shared/5-recipe/recipe';
import { detailsOf, type FileOutcome } from '../../shared/8-planning/batch/outcome';
import { findingsText } from '../../shared/8-planning/batch/survey';
import { shell } from '../client/bridge';
import { openDocument } from '../state/documents';
import { Button } from '../ui/button';
import { EncodingSelect } from '../ui/encoding-select';
import { FileText } from '../ui/file-text';
import { reportError } from '../ui/toast';
import type { FileRow } from './file-list';

const MOST_CANDIDATES = 3;
const MOST_SENTENCES = 200;
const MIXED_HINT = 'It mixes encodings. With “Repair garbled and mixed text”, each part is read in its own.';

export async function openInInspector({ place, inside, from }: FileRow): Promise<void> {
  try {
    const document = await shell('openPlace', { place, inside });
    await openDocument(document, from ? readingOf(from) : undefined);
  } catch (error) {
    reportError(error);
  }
}

interface Props {
  row?: FileRow;
  outcome?: FileOutcome;
  isDisabled: boolean;
  onReadAs(row: FileRow, encoding?: string): void;
}

function Candidates({ row, isDisabled, onReadAs }: Props & { row: FileRow }): ReactNode {
  const { survey, from } = row;
  if (survey?.content !== 'text') return undefined;
  return (
    <fieldset className="files-candidates" aria-label="Likely encodings">
      {survey.candidates.slice(0, MOST_CANDIDATES).map(({ encoding, preview }) => (
        <Button
          key={encoding}
          variant="quiet"
          small
          aria-pressed={encoding === from}
          isDisabled={isDisabled}
          onPress={() => onReadAs(row, encoding)}
        >
          <span className="truncate">{encodingTitle(encoding)}</span>
          <span className="truncate">
            <FileText>{preview.trim()}</FileText>
          </span>
        </Button>
      ))}
    </fieldset>
  );
}

function Sentences({ row: { survey, error }, outcome }: Props & { row: FileRow }): ReactNode {
  const found = survey && findingsText(survey, true);
  const mixes = survey && survey.encodings.length > 1 && outcome?.status !== 'converted';
  const all = [
    error,
    ...(outcome ? detailsOf(outcome) : []),
    found && `Found ${found}.`,
    mixes ? MIXED_HINT : undefined,
  ].filter(Boolean);
  if (all.length === 0) return undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be in reach of the keyboard
    <ul className="files-sentences selectable" aria-label="Details" tabIndex={0}>
      {[...new Set(all.slice(0, MOST_SENTENCES))].map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
      {all.length > MOST_SENTENCES && <li>And {counted(all.length - MOST_SENTENCES, 'more', 'more')}.</li>}
    </ul>
  );
}

/** The strip below a table: all about the selected file, and where its encoding is overridden. */
export function FileDetails(props: Props): ReactNode {
  const { row, isDisabled, onReadAs } = props;
  if (!row)
    return <p className="files-details muted">Select a file to see its details, or to change what it is read as.</p>;
  return (
    <section className="files-details stack" aria-label="Selected file">
      <div className="row wrap">
        <h3 className="grow truncate selectable">
          <bdi>{printable(row.name)}</bdi>
        </h3>
        {row.from && (
          <Button variant="link" isDisabled={isDisabled} onPress={() => onReadAs(row, undefined)}>
            Detect again
          </Button>
        )}
        <span className="muted">Read as</span>
        <EncodingSelect
          label="Read as"
          hideLabel
          className="files-encoding"
          value={row.from ?? row.survey?.encodings[0]}
          suggested={row.survey?.candidates.map(({ encoding }) => encoding)}
          isDisabled={isDisabled}
          onChange={(encoding) => onReadAs(row, encoding)}
        />
        <Button icon={<ScanSearch />} onPress={() => openInInspector(row)}>
          Open in inspector
        </Button>
      </div>
      <div className="files-details-body">
        <Candidates {...props} row={row} />
        <Sentences {...props} row={row} />
      </div>
    </section>
  );
}
