import { ROW_HEIGHT } from '../panes/viewport';
import { baseEditorOptions, type editor } from './monaco';

export function textPaneOptions(): editor.IEditorOptions {
  return {
    ...baseEditorOptions(),
    ariaLabel: 'Text',
    readOnly: false,
    domReadOnly: false,
    // Nothing goes into a file but what was typed.
    autoIndent: 'none',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    useTabStops: false,
    dragAndDrop: false,
    dropIntoEditor: { enabled: false },
    emptySelectionClipboard: false,
    lineHeight: ROW_HEIGHT,
    lineDecorationsWidth: 14,
    selectOnLineNumbers: true,
    wordWrap: 'on',
    // The file's scrollbar is ours. Monaco's width only keeps the text off the edge.
    scrollbar: {
      vertical: 'hidden',
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 8,
      useShadows: false,
      // Monaco would turn the wheel at less than half the speed of the bytes pane.
      handleMouseWheel: false,
    },
    // Fallback fonts and stand-ins are not one cell wide, so positions have to be measured.
    disableMonospaceOptimizations: true,
    renderControlCharacters: false,
    renderWhitespace: 'none',
    stopRenderingLineAfter: -1,
    roundedSelection: false,
    multiCursorLimit: 1,
  };
}
