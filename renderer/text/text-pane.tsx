import './text-pane.css';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { isMac } from '../client/bridge';
import { runCommand } from '../commands/registry';
import type { Viewport } from '../panes/viewport';
import { hoverOver, leavePlace } from '../review/hover';
import { usePreference } from '../state/preferences';
import { editedSize } from '../state/recipes';
import { selectionEnds } from '../state/selection';
import { getTab, type Tab } from '../state/tabs';
import { anchorOf, selectText, TEXT_START, textEnd } from '../state/text-selection';
import { replaceText } from '../typing/edit-text';
import { reportError } from '../ui/toast';
import { useSize } from '../ui/use-size';
import { TextEditor } from './text-editor';

export const LINE_ENDINGS_KEY = 'text.showLineEndings';
export const WRAP_KEY = 'text.wordWrap';

/** Which end of the file a key goes to. Monaco knows only the ends of its window. */
function edgeOf({ key, ctrlKey, metaKey }: KeyboardEvent): 'start' | 'end' | undefined {
  if (!(isMac ? metaKey : ctrlKey)) return undefined;
  if (key === 'Home' || (isMac && key === 'ArrowUp')) return 'start';
  return key === 'End' || (isMac && key === 'ArrowDown') ? 'end' : undefined;
}

/** Monaco holds the text as it is shown, with names for what cannot be seen, so the clipboard is not left to it. */
function instead(action: (event: ClipboardEvent) => Promise<void>): (event: ClipboardEvent) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    action(event).catch(reportError);
  };
}

export function TextPane({ tab, viewport }: { tab: Tab; viewport: Viewport }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<TextEditor>(undefined);
  const firstTab = useRef(tab);
  const size = useSize(container);
  const [showsLineEndings] = usePreference(LINE_ENDINGS_KEY, false);
  const [wraps] = usePreference(WRAP_KEY, true);

  useLayoutEffect(() => {
    if (!container.current) return;
    const created = new TextEditor(container.current, viewport, firstTab.current);
    editor.current = created;
    if (document.activeElement?.matches('body, .tab-title')) created.focus();
    return () => created.dispose();
  }, [viewport]);
  useLayoutEffect(() => editor.current?.resize(size), [size]);
  useEffect(() => editor.current?.setLooks({ showsLineEndings, wraps }), [showsLineEndings, wraps]);
  useLayoutEffect(() => editor.current?.showTab(), [tab]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const current = getTab(tab.id) ?? tab;
    const edge = edgeOf(event);
    const isLost = /^(Arrow|Page|Home|End|Backspace|Delete)/.test(event.key) && !editor.current?.holdsCursor();
    if (!edge && !isLost) return;
    event.preventDefault();
    event.stopPropagation();
    const caret = edge && { start: TEXT_START, end: textEnd(editedSize(current)) }[edge];
    const side = ({ Backspace: 'before', Delete: 'after' } as const)[event.key];
    if (caret) selectText(tab.id, event.shiftKey ? anchorOf(current) : caret, caret);
    if (side) replaceText(tab.id, '', { side, burst: 'deleting' }).catch(reportError);
    else viewport.move({ offset: caret?.offset ?? selectionEnds(current).focus, align: 'center' });
  };

  const onMouseMove = (event: MouseEvent<HTMLElement>): void => {
    const { page } = viewport.store.getState();
    const offset = editor.current?.offsetAt(event.clientX, event.clientY);
    hoverOver(page, offset, event);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Monaco puts the control inside
    <div
      ref={container}
      className="text-pane"
      onKeyDownCapture={onKeyDown}
      onCopyCapture={instead(() => runCommand('copy.selection'))}
      onCutCapture={instead(() => runCommand('edit.cut'))}
      onPasteCapture={instead(({ clipboardData }) => replaceText(tab.id, clipboardData.getData('text/plain')))}
      onMouseMove={onMouseMove}
      onMouseLeave={leavePlace}
      onWheel={({ deltaX, deltaY, shiftKey }) =>
        shiftKey ? editor.current?.scrollBy(deltaX + deltaY, 0) : editor.current?.scrollBy(deltaX, deltaY)
      }
    />
  );
}
