import './findings.css';
import { ChevronDown, ChevronUp, CircleCheck, ScanSearch } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { FINDING_TYPES, type FindingType } from '../../shared/7-analysis/findings/finding';
import { CommandButton } from '../commands/command-button';
import { ShortcutKeys } from '../commands/shortcut-keys';
import { isScanning, type Tab } from '../state/tabs';
import { Button, IconButton } from '../ui/button';
import { EmptyState, ToneIcon } from '../ui/notice';
import { applyRemedy } from '../verdict/remedy';
import { reservationsAbout } from '../verdict/reservations';
import { remedyFor, verdictOf } from '../verdict/verdict';
import { countedFindings, toneOf, typesFound } from './counts';
import { FindingList } from './finding-list';
import { goToFinding, useLastFinding } from './navigate';
import { OtherReadings } from './other-readings';

function Details({ tab, type }: { tab: Tab; type: FindingType }): ReactNode {
  const fix = remedyFor(tab, type);
  return (
    <>
      <div className="findings-about stack">
        <p className="muted selectable">{FINDING_TYPES[type].explanation}</p>
        {type === 'doubtful' && <OtherReadings tab={tab} offset={tab.selection.start} />}
        <div className="row">
          {fix && (
            <Button small onPress={() => void applyRemedy(tab, fix)}>
              {fix.label}
            </Button>
          )}
          <span className="grow muted small truncate">
            {!fix && (
              <>
                <ShortcutKeys shortcut="F8" /> goes to the next finding
              </>
            )}
          </span>
          <IconButton
            small
            label="Previous of this kind"
            icon={<ChevronUp />}
            onPress={() => goToFinding(tab.id, 'backward', type)}
          />
          <IconButton
            small
            label="Next of this kind"
            icon={<ChevronDown />}
            onPress={() => goToFinding(tab.id, 'forward', type)}
          />
        </div>
      </div>
      <FindingList key={type} tab={tab} type={type} />
    </>
  );
}

function NoFindings({ tab }: { tab: Tab }): ReactNode {
  if (isScanning(tab))
    return (
      <EmptyState icon={<ScanSearch />} title="Nothing so far">
        Findings appear here as the scan goes.
      </EmptyState>
    );
  if (tab.scanState === 'stopped')
    return (
      <EmptyState
        icon={<ScanSearch />}
        title="Not scanned to the end"
        actions={<CommandButton id="scan.start">Scan the file</CommandButton>}
      />
    );
  const [reservation] = reservationsAbout(tab);
  if (reservation)
    return (
      <EmptyState icon={<ScanSearch />} title="Check the encoding">
        {reservation}
      </EmptyState>
    );
  return (
    <EmptyState icon={<CircleCheck />} title="No findings">
      No invalid bytes, garbled text or hidden characters.
    </EmptyState>
  );
}

export function FindingsPanel({ tab }: { tab: Tab }): ReactNode {
  const { scan } = tab;
  const types = typesFound(scan, 'damage', 'warning', 'note');
  const [chosen, setChosen] = useState<FindingType>();
  const visited = useLastFinding(({ tabId, finding }) => (tabId === tab.id ? finding : undefined));
  useEffect(() => setChosen(visited?.type), [visited]);
  if (!scan || types.length === 0) return <NoFindings tab={tab} />;

  const open = [chosen, verdictOf(tab).about].find((type) => type && types.includes(type)) ?? types[0];
  return (
    <>
      <div className="findings-types">
        {types.map((type) => (
          <button
            key={type}
            type="button"
            className="findings-type row"
            aria-pressed={type === open}
            onClick={() => setChosen(type)}
          >
            <ToneIcon tone={toneOf(type)} />
            <span className="truncate numeric">{countedFindings(scan, type)}</span>
          </button>
        ))}
      </div>
      <Details tab={tab} type={open} />
    </>
  );
}
