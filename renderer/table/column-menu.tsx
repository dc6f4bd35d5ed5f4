import type { ReactNode } from 'react';
import { describeColumn } from '../../shared/3-syntax/cell-place';
import type { Step } from '../../shared/5-recipe/recipe';
import type { ColumnDamage } from '../../shared/7-analysis/findings/structure-survey';
import { engine } from '../client/bridge';
import { ShortcutKeys } from '../commands/shortcut-keys';
import { openColumnChainDialog } from '../repair/chain-dialog';
import { StepPreview } from '../repair/step-preview';
import { sureRepair, type Trial } from '../repair/trial';
import { onTab, type Tab } from '../state/tabs';
import { ContextMenu } from '../ui/context-menu';
import { openDialog } from '../ui/dialog';
import { reportError } from '../ui/toast';

/** The sure repairs, kept to a column. Until its findings are counted, it may hold any that the file has. */
function repairOf({ scan }: Tab, { column, counts }: ColumnDamage, isPartial: boolean): Trial | undefined {
  const fixes = Object.entries(scan?.fixes ?? {}).filter(([type]) => isPartial || type in counts);
  const trial = sureRepair(scan && { ...scan, fixes: Object.fromEntries(fixes) });
  const kept = (step: Step): Step => ({ ...step, inColumns: [column] });
  return trial && { ...trial, step: kept(trial.step), tidyings: trial.tidyings?.map(kept) };
}

function fix(tab: Tab, column: ColumnDamage, trial: Trial): void {
  openDialog((close) => (
    <StepPreview tab={tab} title={`Fix ${describeColumn(column)}`} trial={trial} onClose={close}>
      <p>{trial.explanation}. The other columns stay as they are.</p>
    </StepPreview>
  ));
}

async function reread(tab: Tab, column: ColumnDamage, near: number): Promise<void> {
  const hops = await engine('judgeColumn', { ...onTab(tab), column: column.column - 1, near });
  openColumnChainDialog(tab, column, hops);
}

interface Props {
  tab: Tab;
  x: number;
  y: number;
  column: ColumnDamage;
  isPartial: boolean;
  /** The offset of the rows in sight. */
  near: number;
  /** Absent for a column without a name. */
  edit?: { label: string; run(): void };
  onClose(): void;
}

export function ColumnMenu({ tab, column, isPartial, near, edit, ...menu }: Props): ReactNode {
  const trial = repairOf(tab, column, isPartial);
  const items = [
    { label: 'Fix This Column…', isDisabled: !trial, run: () => trial && fix(tab, column, trial) },
    { label: 'Re-read This Column…', run: () => reread(tab, column, near).catch(reportError) },
    ...(edit ? [{ ...edit, hint: <ShortcutKeys shortcut="F2" /> }] : []),
  ];
  // The menu gives the focus back a frame after it has closed.
  const later = items.map((item) => ({ ...item, run: () => requestAnimationFrame(() => setTimeout(item.run)) }));
  return <ContextMenu label={`Actions for ${describeColumn(column)}`} items={later} {...menu} />;
}
