import { type ReactNode, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { isLocal } from '../../shared/4-steps/kinds';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import type { CountedGroup } from '../../shared/7-analysis/findings/groups';
import { useCall } from '../client/use-call';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { RadioGroup } from '../ui/fields';
import { focusContent } from '../workspace/focus';
import { GroupBrowser } from './group-browser';

/** So few are read sooner than grouped. */
const SHORT_LIST = 16;
/** Grouping reads every block that has a finding once more, so beyond this it waits to be asked. */
const GROUPED_UNASKED = { findings: 200_000, bytes: 100e6 };

function Groups({ tab, type }: { tab: Tab; type: FindingType }): ReactNode {
  const subject = { type };
  const counting = useCall('countGroups', { ...onTab(tab), subject });
  const step = tab.scan?.fixes[type]?.step;
  const actionFor = ({ before, after, count }: CountedGroup): { label: string; run(): void } | undefined => {
    if (!step || isLocal(step) || after === undefined) return undefined;
    const run = (): void => {
      addSteps(tab.id, { ...step, onlyGroups: [{ before, after }] });
      focusContent();
    };
    return { label: counting.loading ? 'Fix this kind' : `Fix ${counted(count, 'place')}`, run };
  };
  return <GroupBrowser tab={tab} subject={subject} counting={counting} actionFor={actionFor} />;
}

/** Many findings of one type are shown by kind; `children` lists them in order. */
export function FindingGroups({
  tab,
  type,
  children,
}: {
  tab: Tab;
  type: FindingType;
  children: ReactNode;
}): ReactNode {
  const [chosen, setChosen] = useState<'kinds' | 'places'>();
  const count = tab.scan?.complete ? (tab.scan.counts[type] ?? 0) : 0;
  if (count < 2) return children;
  const isQuick = count <= GROUPED_UNASKED.findings && tab.document.size <= GROUPED_UNASKED.bytes;
  const shown = chosen ?? (count > SHORT_LIST && isQuick ? 'kinds' : 'places');
  return (
    <>
      <RadioGroup
        segmented
        hideLabel
        className="group-switch"
        label="List the findings"
        options={[
          { id: 'kinds', label: 'By kind' },
          { id: 'places', label: 'In order' },
        ]}
        value={shown}
        onChange={setChosen}
      />
      {shown === 'kinds' ? <Groups tab={tab} type={type} /> : children}
    </>
  );
}
