import { getPreference, setPreference } from '../state/preferences';
import type { Command } from './command';

/** Turns a preference on and off. Its menu item has a check mark. */
export function switchCommand(key: string, initial: boolean, command: Omit<Command, 'checked' | 'run'>): Command {
  const checked = (): boolean => getPreference(key, initial);
  return { ...command, checked, run: () => setPreference(key, !checked()) };
}
