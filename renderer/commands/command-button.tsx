import type { ComponentProps, ReactNode } from 'react';
import { isMac } from '../client/bridge';
import { useTabs } from '../state/tabs';
import { Button, WithTooltip } from '../ui/button';
import { findCommand, isEnabled, runCommand } from './registry';
import { shortcutLabel } from './shortcut';

interface Props extends ComponentProps<typeof Button> {
  id: string;
  withoutTooltip?: boolean;
}

/** Runs a command, and names its shortcut in a tooltip. Without children it is an icon button. */
export function CommandButton({ id, withoutTooltip, children, ...rest }: Props): ReactNode {
  const command = findCommand(id);
  const enabled = useTabs(() => command !== undefined && isEnabled(command));
  if (!command) return null;
  const label = command.label.replace('…', '');
  const iconOnly = children ? {} : ({ variant: 'quiet', className: 'button-icon', 'aria-label': label } as const);
  const button = (
    <Button isDisabled={!enabled} onPress={() => void runCommand(id)} {...iconOnly} {...rest}>
      {children}
    </Button>
  );
  if (withoutTooltip) return button;
  return (
    <WithTooltip text={command.shortcut ? `${label} (${shortcutLabel(command.shortcut, isMac)})` : label}>
      {button}
    </WithTooltip>
  );
}
