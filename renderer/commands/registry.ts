import { reportError } from '../ui/toast';
import type { Command } from './command';

const MENUS = ['File', 'Edit', 'View', 'Go', 'Tools', 'Help'];

const commands = new Map<string, Command>();

export function registerCommands(added: readonly Command[]): void {
  for (const command of added) commands.set(command.id, command);
}

/** In the order of the menus. */
export function allCommands(): Command[] {
  return [...commands.values()].sort(
    (first, second) => MENUS.indexOf(first.menu) - MENUS.indexOf(second.menu) || first.group - second.group,
  );
}

export function findCommand(id: string): Command | undefined {
  return commands.get(id);
}

type Overrides = Partial<Record<string, Command['run']>>;

let overriding: { overrides: Overrides; when(): boolean } | undefined;

/** Gives commands, by their ids, another meaning for as long as `when` holds. Returns a function that ends it. */
export function overrideCommands(overrides: Overrides, when: () => boolean): () => void {
  overriding = { overrides, when };
  return () => {
    overriding = undefined;
  };
}

function overrideOf({ id }: Command): Command['run'] | undefined {
  return overriding?.overrides[id] && overriding.when() ? overriding.overrides[id] : undefined;
}

export function isEnabled(command: Command): boolean {
  return overrideOf(command) !== undefined || (command.enabled?.() ?? true);
}

export async function runCommand(id: string): Promise<void> {
  const command = commands.get(id);
  try {
    if (command && isEnabled(command)) await (overrideOf(command) ?? command.run)();
  } catch (error) {
    reportError(error);
  }
}

/** The focus returns a frame after an overlay closes, and a command may want to move it on from there. */
export function runCommandAfterClosing(id: string): void {
  requestAnimationFrame(() => setTimeout(() => void runCommand(id)));
}
