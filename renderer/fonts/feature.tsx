import type { ReactNode } from 'react';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { fontNamed } from '../../shared/2-codecs/fonts/font';
import { storedAs } from '../../shared/7-analysis/detect/stored-as';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { CommandButton } from '../commands/command-button';
import type { Tab } from '../state/tabs';
import { openDialog } from '../ui/dialog';
import { Notice } from '../ui/notice';
import { FontDialog } from './font-dialog';

/** "Read as" takes every byte for a glyph, which is wrong for a table and for a file saved as Unicode. */
function FontBar({ tab }: { tab: Tab }): ReactNode {
  const font = fontNamed(tab.recipe.read.encoding);
  if (!font) return null;
  const stored = storedAs(tab.detection);
  const isUnicode = stored !== 'windows-1252';
  const action = (
    <CommandButton small id="fonts.read">
      {isUnicode ? 'Read its characters…' : 'Choose columns…'}
    </CommandButton>
  );
  return (
    <Notice bar tone={isUnicode ? 'warning' : 'info'} actions={action}>
      {isUnicode
        ? `This file was saved as ${encodingTitle(stored)}, so reading its bytes as ${encodingTitle(font)} gets some letters wrong.`
        : `Everything is read as ${encodingTitle(font)}, also English words and the separators of a table.`}
    </Notice>
  );
}

export default {
  commands: [
    tabCommand({
      id: 'fonts.read',
      label: 'Read Hindi in a Legacy Font…',
      menu: 'Tools',
      group: 6,
      run: (tab) => openDialog((close) => <FontDialog tab={tab} onClose={close} />),
    }),
  ],
  bars: [{ id: 'fonts', order: 30, Component: FontBar }],
} satisfies Feature;
