import { Check } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { ENCODINGS } from '../../shared/2-codecs/base/catalogue';
import type { Reading } from '../../shared/5-recipe/recipe';
import { useCall } from '../client/use-call';
import { isSameReading } from '../state/reading';
import type { Tab } from '../state/tabs';
import { FileText } from '../ui/file-text';
import { SearchList } from '../ui/search-list';
import { choicesFor } from './choices';

const ENCODING_NAMES = ENCODINGS.map(({ name }) => name);

interface Props {
  tab: Tab;
  /** The reading from before the list was opened. */
  original: Reading;
  onBrowse(read: Reading): void;
  onChoose(read: Reading): void;
}

export function ChoiceList({ tab, original, onBrowse, onChoose }: Props): ReactNode {
  const { detection, document, recipe } = tab;
  const [query, setQuery] = useState('');
  const choices = useMemo(() => choicesFor(detection, original, query), [detection, original, query]);
  const { latest: previews } = useCall('previewEncodings', {
    doc: document.doc,
    byteEdits: recipe.byteEdits,
    encodings: ENCODING_NAMES,
  });

  const items = useMemo(
    () =>
      choices.map(({ id, group, title, note, reading, encoding }) => {
        const candidate = detection.candidates.find((other) => other.encoding === encoding);
        const preview = candidate?.preview ?? previews?.[ENCODING_NAMES.indexOf(encoding ?? '')];
        const content = (
          <>
            <Check className="option-check" />
            <div className="grow">
              <div className="truncate">
                <span className="picker-title">{title}</span> <span className="muted small">{note}</span>
              </div>
              {encoding && (
                <div className="picker-preview truncate">
                  <FileText>{preview ?? ''}</FileText>
                </div>
              )}
            </div>
          </>
        );
        return {
          id,
          group,
          content,
          chosen: isSameReading({ ...reading, recordLength: original.recordLength }, original),
        };
      }),
    [choices, detection, previews, original],
  );

  const withReading =
    (action: (read: Reading) => void) =>
    (id: string): void => {
      const choice = choices.find((other) => other.id === id);
      if (choice) action({ ...choice.reading, recordLength: original.recordLength });
    };
  return (
    <SearchList
      label="Search encodings"
      placeholder="Search by name, number or script"
      query={query}
      onQueryChange={setQuery}
      items={items}
      onBrowse={withReading(onBrowse)}
      onChoose={withReading(onChoose)}
    />
  );
}
