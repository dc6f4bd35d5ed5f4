import './table.css';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';
import { type TableFormat, tableOf } from '../../shared/3-syntax/format';
import { type Tab, updateTab } from '../state/tabs';
import { Checkbox } from '../ui/fields';
import { focusContent } from '../workspace/focus';

/** The tab's table, if it is shown as one. */
export function shownTable({ recipe, tableRows }: Tab): TableFormat | undefined {
  return tableRows && tableOf(recipe.format);
}

export function toggleTable({ id, tableRows }: Tab): void {
  updateTab(id, { tableRows: tableRows ? undefined : 'all' });
}

export function toggleFindingsFilter({ id, tableRows }: Tab): void {
  updateTab(id, { tableRows: tableRows === 'with findings' ? 'all' : 'with findings' });
}

/** Only a delimited file has them. */
export function TableSwitches({ tab }: { tab: Tab }): ReactNode {
  if (!tableOf(tab.recipe.format)) return null;
  return (
    <div className="row sheet-switches">
      {tab.tableRows && (
        <Checkbox isSelected={tab.tableRows === 'with findings'} onChange={() => toggleFindingsFilter(tab)}>
          Only rows with findings
        </Checkbox>
      )}
      <ToggleButton
        className="button button-small"
        isSelected={Boolean(tab.tableRows)}
        onChange={() => toggleTable(tab)}
        // After a click, the arrow keys are meant for what it has brought up.
        onPress={({ pointerType }) => pointerType === 'mouse' && setTimeout(focusContent)}
      >
        <Table2 />
        Table
      </ToggleButton>
    </div>
  );
}
