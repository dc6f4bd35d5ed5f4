import './encoding-picker.css';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { counted } from '../../shared/1-text/notation';
import { readingTitle } from '../../shared/5-recipe/reading';
import type { Certainty } from '../../shared/7-analysis/detect/detection';
import { typesFound } from '../findings/counts';
import { readsAsDetected } from '../state/reading';
import type { Tab } from '../state/tabs';
import { Badge, type Tone } from '../ui/notice';
import { ChoiceList } from './choice-list';
import { closePicker, openPicker, tryReading, usePicker } from './picker-state';

const CERTAINTIES: Record<Certainty, [string, Tone]> = {
  certain: ['Certain', 'success'],
  likely: ['Likely', 'info'],
  'close-call': ['Close call', 'warning'],
};

function Reason({ tab: { detection, recipe, scan } }: { tab: Tab }): ReactNode {
  const isDetected = readsAsDetected(recipe.read, detection);
  const [certainty, tone] = CERTAINTIES[detection.certainty];
  const records = recipe.read.recordLength ? `; records of ${counted(recipe.read.recordLength, 'byte')}` : '';
  const reason = (isDetected ? detection.reason : `detected as ${readingTitle(detection.reading)}`) + records;
  let badge = <Badge tone={tone}>{certainty}</Badge>;
  // However sure the encoding, green would vouch for the text.
  if (tone === 'success' && (!scan?.complete || scan.counts.doubtful || typesFound(scan, 'damage').length > 0))
    badge = <Badge>{certainty}</Badge>;
  if (detection.provisional) badge = <Badge>So far</Badge>;
  if (detection.content === 'binary') badge = <Badge>Not text</Badge>;
  if (!isDetected) badge = <Badge>Your choice</Badge>;
  if (detection.content === 'empty') return null;
  return (
    <span className="row picker-reason">
      {badge}
      <span className="muted truncate" title={reason}>
        {reason}
      </span>
    </span>
  );
}

export function EncodingPicker({ tab }: { tab: Tab }): ReactNode {
  const { before } = usePicker();
  const title = readingTitle(tab.recipe.read);
  useEffect(() => () => closePicker(), []);
  return (
    <>
      <span className="picker-label muted">Read as</span>
      <DialogTrigger isOpen={before !== undefined} onOpenChange={(open) => (open ? openPicker(tab) : closePicker())}>
        <Button className="button select-button picker-button" aria-label={`Read as: ${title}`}>
          <span className="truncate">{title}</span>
          <ChevronDown />
        </Button>
        <Popover className="popover picker-popover" offset={4} placement="bottom start" maxHeight={520}>
          <Dialog aria-label="Read as" className="search-list">
            {before && (
              <ChoiceList tab={tab} original={before.recipe.read} onBrowse={tryReading} onChoose={closePicker} />
            )}
            <p className="picker-hint muted small">
              <kbd>↑</kbd> <kbd>↓</kbd> try each <kbd>Enter</kbd> keep <kbd>Esc</kbd> go back
            </p>
          </Dialog>
        </Popover>
      </DialogTrigger>
      <Reason tab={tab} />
    </>
  );
}
