import type { ReactNode } from 'react';
import { allCommands, isEnabled, runCommandAfterClosing } from '../commands/registry';
import { ShortcutKeys } from '../commands/shortcut-keys';
import { ContextMenu } from '../ui/context-menu';

export function SelectionMenu(props: { x: number; y: number; onClose(): void }): ReactNode {
  const items = allCommands()
    .filter((command) => command.inContextMenu)
    .map((command) => ({
      label: command.label,
      hint: <ShortcutKeys shortcut={command.shortcut} />,
      isDisabled: !isEnabled(command),
      run: () => runCommandAfterClosing(command.id),
    }));
  return <ContextMenu label="Selection" items={items} {...props} />;
}
