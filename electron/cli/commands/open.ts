import type { Command } from 'commander';
import { launchWindow } from '../../engine/launch-window';

export default function (command: Command): void {
  command
    .description('open files or folders in the window')
    .argument('[files...]', 'each file gets a tab; a folder opens as a list')
    .action(async (files: string[]) => {
      process.exitCode = await launchWindow(files);
    });
}
