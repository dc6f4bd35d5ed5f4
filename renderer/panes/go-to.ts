import { caretAt } from '../../shared/1-text/caret';
import { UserError } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { isLineEnding } from '../../shared/7-analysis/findings/counts';
import { walkText } from '../../shared/7-analysis/findings/walk-text';
import { engine } from '../client/bridge';
import { editedSize } from '../state/recipes';
import { reveal } from '../state/selection';
import { getTab, onTab, type Tab } from '../state/tabs';
import type { TextRange } from '../state/text-selection';
import { formatCount, formatOffset } from '../ui/format';
import { prompt } from '../ui/prompt';
import { parseOffset, parsePositive } from './parse-place';

export function askForOffset(tab: Tab): void {
  const size = editedSize(tab);
  prompt({
    title: 'Go to offset',
    label: 'Offset',
    description: 'Decimal (500), hex (0x1F4) or a share of the file (50%).',
    initial: formatOffset(tab.selection.start),
    action: 'Go',
    submit(value) {
      const offset = parseOffset(value, size);
      if (offset === undefined) throw new UserError('usage', 'Type an offset such as 500, 0x1F4 or 50%.');
      if (offset > size) throw new UserError('usage', `The file ends at ${formatCount(size)} (${formatOffset(size)}).`);
      reveal(tab.id, { start: offset, end: offset });
    },
  });
}

/** Lines of typed text share their offset, so the one that is meant is counted out. */
async function startOfLine(tab: Tab, line: number, offset: number): Promise<TextRange> {
  const near = { start: offset, end: offset };
  if (!tab.recipe.steps.some(({ kind }) => kind === 'typed')) return near;
  const view = await engine('view', { ...onTab(tab), start: Math.max(0, offset - 1), length: 2 });
  const { text } = view.text;
  const starts = [0];
  walkText(text, 0, text.length, view.nelEndsLine, (counter, _from, to) => isLineEnding(counter) && starts.push(to));
  const index: number | undefined = view.line && starts[line - view.line];
  if (index === undefined) return near;
  const caret = caretAt(view.text, index, view.end);
  return { start: caret.offset, end: caret.offset, span: { from: caret, to: caret } };
}

export function askForLine(tab: Tab): void {
  const extent = (): string | undefined => {
    const scan = getTab(tab.id)?.scan;
    return scan?.complete ? `The file has ${counted(scan.lines, 'line')}.` : undefined;
  };
  prompt({
    title: 'Go to line',
    label: 'Line',
    description: extent() ?? 'A line that the scan has not reached takes longer to find.',
    action: 'Go',
    async submit(value, signal) {
      const line = parsePositive(value);
      if (!line) throw new UserError('usage', 'Type a line number, from 1.');
      const offset = await engine('lineOffset', { ...onTab(tab), line }, { signal });
      if (offset === undefined) throw new UserError('usage', extent() ?? 'The file has fewer lines.');
      reveal(tab.id, await startOfLine(tab, line, offset));
    },
  });
}
