import './help.css';
import type { ReactNode } from 'react';
import type { Command } from '../commands/command';
import { allCommands } from '../commands/registry';
import { ShortcutKeys } from '../commands/shortcut-keys';
import { Dialog } from '../ui/dialog';

type Entry = Pick<Command, 'menu' | 'label' | 'shortcut' | 'otherShortcut'>;

/** Keys that the panes and the native menu handle themselves. */
const OTHER_KEYS: readonly Entry[] = [
  { menu: 'Edit', label: 'Menu for the Selection or Tab', shortcut: 'Shift+F10' },
  { menu: 'Edit', label: 'Menu for a Column of the Table', shortcut: 'Alt+Down' },
  { menu: 'View', label: 'Zoom In', shortcut: 'CmdOrCtrl+=' },
  { menu: 'View', label: 'Zoom Out', shortcut: 'CmdOrCtrl+-' },
  { menu: 'View', label: 'Actual Size', shortcut: 'CmdOrCtrl+0' },
  { menu: 'Go', label: 'Start of the File', shortcut: 'CmdOrCtrl+Home' },
  { menu: 'Go', label: 'End of the File', shortcut: 'CmdOrCtrl+End' },
];

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  const entries = [...allCommands().filter(({ shortcut }) => shortcut), ...OTHER_KEYS];
  return (
    <Dialog title="Keyboard shortcuts" size="large" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <section className="shortcuts" tabIndex={0} aria-label="Shortcuts by menu">
        {[...new Set(entries.map(({ menu }) => menu))].map((menu) => (
          <div key={menu}>
            <h3 className="caption">{menu}</h3>
            <dl>
              {entries
                .filter((entry) => entry.menu === menu)
                .map(({ label, shortcut, otherShortcut }) => (
                  <div key={label} className="row">
                    <dt className="grow">{label.replace('…', '')}</dt>
                    <dd className="row">
                      <ShortcutKeys shortcut={shortcut} />
                      <ShortcutKeys shortcut={otherShortcut} />
                    </dd>
                  </div>
                ))}
            </dl>
          </div>
        ))}
      </section>
    </Dialog>
  );
}
