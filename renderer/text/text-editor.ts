import type { IPosition } from 'monaco-editor/editor/editor.api';
import { textKey } from '../../shared/5-recipe/recipe';
import type { Replacement } from '../../shared/5-recipe/typing';
import { type Page, pageOf } from '../panes/page';
import { type Move, ROW_HEIGHT, type Viewport } from '../panes/viewport';
import { selectionEnds } from '../state/selection';
import { getTab, type Tab } from '../state/tabs';
import { anchorOf, selectText } from '../state/text-selection';
import { type EditOptions, editInView, isEditWaiting, replaceText } from '../typing/edit-text';
import { reportError } from '../ui/toast';
import type { Size } from '../ui/use-size';
import { decorate, directions } from './decorations';
import { displayText } from './display-text';
import { textPaneOptions } from './editor-options';
import { editor } from './monaco';
import { TextInput } from './text-input';
import { TextModel } from './text-model';
import { TextScroller } from './text-scroller';

const CELL_WIDTH = 7.5;
const MOST_BYTES_IN_CELL = 4;
/** Marks are drawn this many bytes beyond what is in sight, so that half-hidden rows have them. */
const MARK_MARGIN = 512;

export interface Looks {
  showsLineEndings: boolean;
  wraps: boolean;
}

/** Monaco, showing the viewport's window, sharing a tab's selection and typing into its recipe. */
export class TextEditor {
  private readonly model = new TextModel();
  private readonly editor: editor.IStandaloneCodeEditor;
  private readonly scroller: TextScroller;
  private readonly input: TextInput;
  private readonly decorations: editor.IEditorDecorationsCollection;
  private readonly directions: editor.IEditorDecorationsCollection;
  private readonly subscriptions: (() => void)[];
  private page?: Page;
  private looks: Looks = { showsLineEndings: false, wraps: true };
  /** Set while this class moves the editor, so that only the user's own moves are passed on. */
  private steering = false;
  /** A move that came before the text that it is meant for. */
  private earlyMove?: Move;
  /** What the editor shows of the tab. */
  private shown?: Pick<Tab, 'selection' | 'highlights'>;

  constructor(
    container: HTMLElement,
    private readonly viewport: Viewport,
    private readonly firstTab: Tab,
  ) {
    this.editor = editor.create(container, { ...textPaneOptions(), model: this.model.model });
    this.scroller = new TextScroller(this.editor, this.model);
    this.input = new TextInput(this.editor, this.model.model, (edit, side) => this.onInput(edit, side));
    this.decorations = this.editor.createDecorationsCollection();
    this.directions = this.editor.createDecorationsCollection();
    this.editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && this.isUsersMove && this.onScroll());
    this.editor.onDidChangeCursorSelection((event) => this.isUsersMove && this.onSelect(event));
    this.editor.onDidLayoutChange(({ contentWidth }) =>
      container.style.setProperty('--row-width', `${contentWidth}px`),
    );
    this.subscriptions = [
      viewport.onMove((move) => move.from !== 'text' && this.steer(() => this.go(move))),
      viewport.store.subscribe(({ page }) => page !== this.page && this.showPage()),
    ];
    this.showPage();
  }

  /** Keys can come faster than the tab is drawn. */
  private get tab(): Tab {
    return getTab(this.firstTab.id) ?? this.firstTab;
  }

  private get isUsersMove(): boolean {
    return !this.steering && !this.input.isBusy;
  }

  dispose(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.editor.dispose();
    this.model.model.dispose();
  }

  focus(): void {
    this.editor.focus();
  }

  scrollBy(across: number, down: number): void {
    const { editor } = this;
    editor.setScrollPosition({ scrollLeft: editor.getScrollLeft() + across, scrollTop: editor.getScrollTop() + down });
  }

  resize(size: Size): void {
    if (this.input.isBusy) this.editor.layout(size);
    this.steer(() => {
      this.editor.layout(size);
      this.scroller.restore();
    });
    this.updateReach();
  }

  setLooks(looks: Looks): void {
    this.looks = looks;
    this.steer(() => this.editor.updateOptions({ wordWrap: looks.wraps ? 'on' : 'off' }));
    this.showPage();
  }

  showTab(): void {
    const { selection, highlights } = this.tab;
    if (selection === this.shown?.selection && highlights === this.shown.highlights) return;
    this.steer(() => this.showSelection());
  }

  /** The byte under a point of the screen. */
  offsetAt(x: number, y: number): number | undefined {
    const target = this.editor.getTargetAtClientPoint(x, y);
    if (target?.type !== editor.MouseTargetType.CONTENT_TEXT) return undefined;
    return this.model.offsetOf(target.range.getStartPosition());
  }

  /** Monaco's cursor stops at the edge of the window; keys must not move it on from there. */
  holdsCursor(): boolean {
    return this.holds(selectionEnds(this.tab).focus);
  }

  private holds(offset: number): boolean {
    return !this.page || (offset >= this.page.view.start && offset <= this.page.view.end);
  }

  private steer(action: () => void): void {
    if (this.input.isBusy) return;
    const was = this.steering;
    this.steering = true;
    action();
    this.steering = was;
    this.refresh();
  }

  private refresh(): void {
    if (!this.page) return;
    const { start, end } = this.scroller.visible;
    const around = { start: start - MARK_MARGIN, end: end + MARK_MARGIN };
    const { selection, highlights } = this.tab;
    this.decorations.set(decorate(this.model, this.page, around, { selection, highlights }));
    this.viewport.setVisible('text', { start, end });
  }

  /** Without wrapping, a row holds its whole line, however little of it is in sight. */
  private updateReach(): void {
    const { width, height } = this.editor.getLayoutInfo();
    const lineBytes = (this.page?.view.bytes.length ?? 0) / this.model.model.getLineCount();
    const rowBytes = Math.max((width / CELL_WIDTH) * MOST_BYTES_IN_CELL, this.looks.wraps ? 0 : 2 * lineBytes);
    this.viewport.setReach((height / ROW_HEIGHT) * rowBytes);
  }

  private showPage(): void {
    const { page } = this.viewport.store.getState();
    if (!page || this.input.isBusy) return;
    this.page = page;
    const display = displayText(page, this.looks.showsLineEndings);
    const { lineNumbers } = display;
    const highest = lineNumbers.findLast(Boolean) ?? 1;
    this.steer(() => {
      this.editor.updateOptions({
        lineNumbers: (line) => String(lineNumbers[line - 1] ?? '·').replace(/^0$/, ''),
        lineNumbersMinChars: Math.max(4, String(highest).length + 1),
      });
      const scrollLeft = this.editor.getScrollLeft();
      const isNew = this.model.show(page.view, display);
      this.directions.set(directions(display));
      this.showSelection(isNew);
      this.scroller.restore();
      this.editor.setScrollLeft(scrollLeft);
      if (this.earlyMove) this.go(this.earlyMove);
    });
    this.updateReach();
  }

  /** Monaco's own selection is left as it is if it is the tab's, so that Up and Down keep their column. */
  private showSelection(isTextNew = false): void {
    const { selection, highlights, backward } = this.tab;
    const isShown = selection === this.shown?.selection && !isTextNew;
    this.shown = { selection, highlights };
    if (isShown) return;
    const [start, end] = this.model.positionsOf(selection);
    if (backward) this.setSelection(end, start);
    else this.setSelection(start, end);
  }

  private setSelection(anchor: IPosition, focus: IPosition): void {
    this.editor.setSelection({
      selectionStartLineNumber: anchor.lineNumber,
      selectionStartColumn: anchor.column,
      positionLineNumber: focus.lineNumber,
      positionColumn: focus.column,
    });
  }

  /** Many rows of typed text can share an offset, so a move to the selection goes to its own row. */
  private go(move: Move): void {
    const { selection, recipe } = this.tab;
    this.earlyMove = move.align !== 'top' && this.page?.key !== textKey(recipe) ? move : undefined;
    const [start, end] = this.model.positionsOf(selection);
    const isAtEnd = move.offset === selection.end && !this.tab.backward;
    const own = isAtEnd ? end : move.offset === selection.start ? start : undefined;
    this.scroller.go(move, move.align === 'top' ? undefined : own, !this.looks.wraps);
  }

  private onScroll(): void {
    this.scroller.remember();
    this.refresh();
    const isAtEnd = this.scroller.isAtEnd && this.page?.view.end === this.page?.view.size;
    this.pass({ offset: isAtEnd ? this.model.display.end : this.scroller.visible.start, align: 'top' });
  }

  private onSelect({ selection, oldSelections }: editor.ICursorSelectionChangedEvent): void {
    const old = oldSelections?.[0];
    const forwards = old?.getPosition().isBefore(selection.getPosition()) ?? true;
    const position = this.model.outsideStandIn(selection.getPosition(), forwards);
    const start = selection.isEmpty() ? position : selection.getSelectionStart();
    if (!selection.getPosition().equals(position)) this.steer(() => this.setSelection(start, position));

    const isForward = selection.getSelectionStart().isBefore(position) && !selection.isEmpty();
    const focus = this.model.caretOf(position, isForward);
    // A selection may have begun outside the window, where Monaco cannot point.
    const kept = anchorOf(this.tab);
    const isKept = !selection.isEmpty() && old?.getSelectionStart().equals(start) && !this.holds(kept.offset);
    const anchor = isKept ? kept : this.model.caretOf(start, !isForward && !selection.isEmpty());
    const lastEnd =
      isKept && !isForward ? this.tab.selection.end : this.model.offsetBefore(isForward ? position : start);
    selectText(this.tab.id, anchor, focus, selection.isEmpty() ? undefined : lastEnd);
    this.shown = this.tab;
    this.refresh();
    // After Monaco's own scrolling to the cursor, which would take the hex pane to the top row instead.
    const offset = isForward ? Math.max(0, lastEnd - 1) : focus.offset;
    queueMicrotask(() => this.pass({ offset, align: 'nearest' }));
  }

  private onInput(edit: Replacement | undefined, side: EditOptions['side']): void {
    const options = { side, burst: edit?.text === '' ? 'deleting' : 'typing' } as const;
    this.shown = undefined;
    try {
      if (edit && this.editAtOnce(edit, options)) return;
      if (edit) replaceText(this.tab.id, edit.text, options).catch(reportError);
    } catch (error) {
      reportError(error);
    }
    this.showPage();
  }

  /** Where the page holds all that an edit needs, its result is known without asking the engine. */
  private editAtOnce(edit: Replacement, options: EditOptions): boolean {
    const { page, tab } = this;
    const { start, end } = tab.selection;
    if (page?.key !== textKey(tab.recipe) || isEditWaiting() || !this.holds(start) || !this.holds(end)) return false;
    const view = editInView(tab, { recipe: tab.recipe, view: page.view }, this.model.inView(edit), options);
    if (!view) return false;
    this.viewport.foresee(pageOf(view, this.tab.recipe));
    this.viewport.move({ offset: this.tab.selection.start, align: 'nearest' });
    return true;
  }

  private pass(move: Move): void {
    this.viewport.move({ ...move, from: 'text' });
  }
}
