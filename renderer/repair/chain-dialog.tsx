import { ArrowRight, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { type CellPlace, describeColumn } from '../../shared/3-syntax/cell-place';
import { chainOfCause, explainChain } from '../../shared/4-steps/mojibake/chain/explain';
import type { Hop } from '../../shared/4-steps/mojibake/chain/schema';
import type { Step } from '../../shared/5-recipe/recipe';
import { engine } from '../client/bridge';
import { onTab, type Tab } from '../state/tabs';
import { Button, IconButton } from '../ui/button';
import { openDialog } from '../ui/dialog';
import { EncodingSelect } from '../ui/encoding-select';
import { StepPreview } from './step-preview';
import { causesIn } from './trial';

const LONGEST_CHAIN = 3;
const COMMONEST_MISTAKE: Hop = { writtenAs: 'utf-8', readAs: 'windows-1252' };
const OFTEN_WRITTEN = ['utf-8', 'windows-1251', 'windows-1250', 'shift_jis', 'gbk', 'euc-kr'];
const OFTEN_READ = ['windows-1252', 'iso-8859-1', 'ibm437', 'macintosh', 'windows-1251', 'gbk'];

interface Props {
  tab: Tab;
  title: string;
  /** What the step is kept to. */
  scope: Pick<Step, 'only' | 'inColumns'>;
  firstGuess: Hop[];
  onClose(): void;
}

function ChainDialog({ tab, title, scope, firstGuess, onClose }: Props): ReactNode {
  const [hops, setHops] = useState(firstGuess);
  const step: Step = { kind: 'reinterpret', enabled: true, hops, ...scope };
  const change = (index: number, part: Partial<Hop>): void => setHops(hops.with(index, { ...hops[index], ...part }));
  return (
    <StepPreview tab={tab} title={title} trial={{ step, explanation: explainChain(hops) }} onClose={onClose}>
      <p className="muted">
        Name the mistakes in the order in which they happened. They are undone wherever they can be, in correct text
        too, so check the preview.
      </p>
      {hops.map((hop, index) => (
        <fieldset key={index} className="row wrap chain-hop" aria-label={`Mistake ${index + 1}`}>
          <EncodingSelect
            label={index === 0 ? 'Written as' : 'Then saved as'}
            value={hop.writtenAs}
            suggested={OFTEN_WRITTEN}
            onChange={(writtenAs) => change(index, { writtenAs })}
          />
          <ArrowRight className="muted" />
          <EncodingSelect
            label="But read as"
            value={hop.readAs}
            suggested={OFTEN_READ}
            filter={({ decodeOnly }) => !decodeOnly}
            onChange={(readAs) => change(index, { readAs })}
          />
          {hops.length > 1 && (
            <IconButton
              label={`Remove mistake ${index + 1}`}
              icon={<X />}
              onPress={() => setHops(hops.toSpliced(index, 1))}
            />
          )}
          {index === hops.length - 1 && hops.length < LONGEST_CHAIN && (
            <Button variant="quiet" icon={<Plus />} onPress={() => setHops([...hops, COMMONEST_MISTAKE])}>
              Add a later mistake
            </Button>
          )}
        </fieldset>
      ))}
    </StepPreview>
  );
}

/** Opens on the likeliest chain for the range, or for the whole file. */
export async function openChainDialog(tab: Tab, range?: ByteRange): Promise<void> {
  const judged = range && (await engine('suggestRepairs', { ...onTab(tab), near: [], within: range }));
  const causes = judged ? judged.suggestions.map(({ cause }) => cause) : causesIn(tab.scan);
  const firstGuess = causes.map(chainOfCause).find(Boolean) ?? [COMMONEST_MISTAKE];
  const kept = range
    ? { title: 'Reinterpret the selection', scope: { only: [range] } }
    : { title: 'Build a repair', scope: {} };
  openDialog((close) => <ChainDialog tab={tab} {...kept} firstGuess={firstGuess} onClose={close} />);
}

export function openColumnChainDialog(
  tab: Tab,
  column: Omit<CellPlace, 'row'>,
  firstGuess: Hop[] = [COMMONEST_MISTAKE],
): void {
  const kept = { title: `Re-read ${describeColumn(column)}`, scope: { inColumns: [column.column] } };
  openDialog((close) => <ChainDialog tab={tab} {...kept} firstGuess={firstGuess} onClose={close} />);
}
