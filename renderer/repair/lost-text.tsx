import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { engine } from '../client/bridge';
import { useCall } from '../client/use-call';
import { openGuessDialog } from '../guess/guess-dialog';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Badge } from '../ui/notice';
import { reportError } from '../ui/toast';
import { openReplacementDialog } from './replacement-dialog';

const LOST: FindingType[] = ['replacement', 'lost-text'];

/** What no repair can bring back, how it was lost, and the way to type it in again. */
export function LostText({ tab }: { tab: Tab }): ReactNode {
  const count = LOST.reduce((sum, type) => sum + (tab.scan?.counts[type] ?? 0), 0);
  const query = { ...onTab(tab), direction: 'forward' as const, types: LOST, limit: 1 };
  const first = useCall('findings', count > 0 ? { ...query, offset: 0 } : undefined).value?.at(0);
  if (count === 0) return null;

  const showFrom = async (offset: number): Promise<Tab> => {
    const finding = (await engine('findings', { ...query, offset })).at(0) ?? first;
    const selection = finding ? { start: finding.offset, end: finding.offset + finding.length } : tab.selection;
    reveal(tab.id, selection);
    return { ...tab, selection };
  };
  return (
    <section className="card stack repair-card" aria-label="Lost text">
      <h3>Text that no repair can bring back</h3>
      <div className="row">
        <Badge tone="lost">Lost</Badge>
        <span className="muted small numeric">
          {tab.scan?.complete ? counted(count, 'place') : `At least ${counted(count, 'place')}`}
        </span>
      </div>
      {first && <p className="small selectable">{first.message}</p>}
      <p className="muted small">
        Get the original file, review guesses at the damaged words, or type what you know stood there.
      </p>
      <div className="row wrap repair-actions">
        <Button small onPress={() => openGuessDialog(tab)}>
          Recover lost letters…
        </Button>
        <Button small onPress={() => void showFrom(tab.selection.end).catch(reportError)}>
          Show next
        </Button>
        <Button small onPress={() => void showFrom(tab.selection.start).then(openReplacementDialog).catch(reportError)}>
          Type it in…
        </Button>
      </div>
    </section>
  );
}
