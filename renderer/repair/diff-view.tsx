import { type ReactNode, useEffect, useRef } from 'react';
import { printable } from '../../shared/1-text/printable';
import type { ChangedLine } from '../../shared/9-protocol/repair';
import { baseEditorOptions, editor, plainModel } from '../text/monaco';

/** Tabs stay; line ends and other controls are spelled out, so that one changed line is one line here. */
function shown(text: string): string {
  return text.replace(/[^\t]+/g, printable);
}

/** Changed lines side by side, under the numbers that they have in the file. */
export function DiffView({ lines }: { lines: readonly ChangedLine[] }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    const diff = editor.createDiffEditor(host.current, {
      ...baseEditorOptions(),
      automaticLayout: true,
      lineNumbers: (index) => String(lines[index - 1]?.line ?? ''),
      lineNumbersMinChars: String(lines.at(-1)?.line).length + 1,
      ignoreTrimWhitespace: false,
      wordWrap: 'on',
      useInlineViewWhenSpaceIsLimited: false,
      enableSplitViewResizing: false,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderIndicators: false,
      lineDecorationsWidth: 12,
      renderMarginRevertIcon: false,
      glyphMargin: false,
      stickyScroll: { enabled: false },
      unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
      scrollbar: { verticalScrollbarSize: 10, useShadows: false },
    });
    const original = plainModel(lines.map(({ before }) => shown(before)).join('\n'));
    const modified = plainModel(lines.map(({ after }) => shown(after)).join('\n'));
    const view = diff.createViewModel({ original, modified });
    diff.setModel(view);
    // The diff editor's own options for these labels are lost at its first update.
    diff.getOriginalEditor().updateOptions({ ariaLabel: 'Before' });
    diff.getModifiedEditor().updateOptions({ ariaLabel: 'After' });
    return () => {
      diff.dispose();
      view.dispose();
      original.dispose();
      modified.dispose();
    };
  }, [lines]);
  return <div ref={host} className="diff-view" />;
}
