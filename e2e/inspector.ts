import type { App } from './support';
import { chooseFirst, expectClosed } from './support/keys';

/** The parts of a document's workspace, and the small moves that tests of it share. */
export function inspector({ page }: App) {
  const status = page.getByRole('region', { name: 'Status' });
  const hex = page.getByRole('application', { name: 'Bytes' });
  const answer = async (shortcut: string, value: string | number) => {
    await page.keyboard.press(shortcut);
    await page.getByRole('dialog').getByRole('textbox').fill(String(value));
    await page.keyboard.press('Enter');
  };
  const go = async (shortcut: string, value: string | number) => {
    await answer(shortcut, value);
    await expectClosed(page.getByRole('dialog'));
  };
  return {
    status,
    hex,
    answer,
    verdict: page.getByRole('region', { name: 'Verdict' }),
    panel: page.getByRole('complementary', { name: 'Side panel' }),
    picker: page.getByRole('button', { name: /^Read as:/ }),
    byte: (offset: number) => hex.locator(`[data-offset="${offset}"]`),
    selectedBytes: async () => (await hex.locator('.hex-selected').allTextContents()).join(' '),
    focusText: () => page.getByRole('textbox', { name: 'Text', exact: true }).focus(),
    goToOffset: (offset: number | string) => go('ControlOrMeta+G', offset),
    goToLine: (line: number) => go('ControlOrMeta+L', line),
    async readAs(encoding: string) {
      await page.keyboard.press('ControlOrMeta+K');
      await chooseFirst(page, encoding);
    },
    /** Compares the selection that the text pane paints with where the browser has laid out a word. */
    selectionBox: (row: number, word: string) =>
      page.locator('.text-pane').evaluate(
        (pane, [row, word]) => {
          const line = [...pane.querySelectorAll('.view-line')].sort((a, b) => a.offsetTop - b.offsetTop)[row];
          const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
          while (nodes.nextNode() && !nodes.currentNode.data.includes(word));
          const range = new Range();
          const from = nodes.currentNode.data?.indexOf(word) ?? -1;
          if (from < 0) return 'the word is not drawn in one piece';
          range.setStart(nodes.currentNode, from);
          range.setEnd(nodes.currentNode, from + word.length);
          const { left, right } = range.getBoundingClientRect();
          const painted = [...pane.querySelectorAll('.selected-text')].map((part) => part.getBoundingClientRect());
          const off = [
            Math.min(...painted.map((box) => box.left)) - left,
            Math.max(...painted.map((box) => box.right)) - right,
          ];
          return off.every((pixels) => Math.abs(pixels) < 2) ? 'covers the word' : `is off by ${off}`;
        },
        [row, word] as const,
      ),
    /** The rows that the text pane has drawn, from the top. */
    text: () =>
      page.locator('.text-pane .view-line').evaluateAll((rows) =>
        rows
          .sort((first, second) => first.offsetTop - second.offsetTop)
          .map((row) => row.textContent.replaceAll('\u00a0', ' '))
          .join('\n'),
      ),
  };
}
