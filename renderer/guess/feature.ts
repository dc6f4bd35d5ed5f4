import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { openGuessDialog } from './guess-dialog';

export default {
  commands: [
    tabCommand({ id: 'guess.recover', label: 'Recover Lost Letters…', menu: 'Tools', group: 0, run: openGuessDialog }),
  ],
} satisfies Feature;
