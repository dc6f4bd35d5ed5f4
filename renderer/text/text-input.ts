import type { Replacement } from '../../shared/5-recipe/typing';
import type { EditOptions } from '../typing/edit-text';
import type { editor } from './monaco';

/** Gets an edit in units of the text as it was before, or undefined for one that is to be thrown away. */
type InputListener = (edit: Replacement | undefined, side: EditOptions['side']) => void;

/** Sums up what the user does to Monaco's text: after each key, or when an input method has finished. */
export class TextInput {
  /** How many units at either end of the text are untouched. */
  private kept?: { head: number; tail: number };
  private lengthBefore = 0;
  private isComposing = false;
  private isMonacosUndo = false;
  private side: EditOptions['side'] = 'before';

  constructor(
    monaco: editor.ICodeEditor,
    private readonly model: editor.ITextModel,
    private readonly onInput: InputListener,
  ) {
    monaco.onKeyDown(({ browserEvent }) => {
      this.side = browserEvent.key === 'Delete' ? 'after' : 'before';
    });
    monaco.onDidCompositionStart(() => {
      this.isComposing = true;
    });
    monaco.onDidCompositionEnd(() => {
      this.isComposing = false;
      queueMicrotask(() => this.finish());
    });
    model.onDidChangeContent((event) => !event.isFlush && !event.isEolChange && this.note(event));
  }

  /** Monaco's text is ahead of the recipe, and must be left alone. */
  get isBusy(): boolean {
    return this.isComposing || this.kept !== undefined;
  }

  private note({ changes, isUndoing, isRedoing }: editor.IModelContentChangedEvent): void {
    const growth = changes.reduce((sum, { text, rangeLength }) => sum + text.length - rangeLength, 0);
    const length = this.model.getValueLength() - growth;
    if (!this.kept) this.lengthBefore = length;
    const { head, tail } = this.kept ?? { head: length, tail: length };
    this.kept = {
      head: Math.min(head, ...changes.map(({ rangeOffset }) => rangeOffset)),
      tail: Math.min(tail, ...changes.map(({ rangeOffset, rangeLength }) => length - rangeOffset - rangeLength)),
    };
    this.isMonacosUndo = isUndoing || isRedoing;
    // Monaco moves its cursor after it has told of the change.
    queueMicrotask(() => this.finish());
  }

  private finish(): void {
    if (this.isComposing || this.model.isDisposed()) return;
    const { kept } = this;
    this.kept = undefined;
    if (!kept || this.isMonacosUndo) {
      this.onInput(undefined, undefined);
      return;
    }
    const value = this.model.getValue();
    const text = value.slice(kept.head, value.length - kept.tail);
    const to = this.lengthBefore - kept.tail;
    // An input method that was cancelled has changed nothing.
    this.onInput(kept.head === to && text === '' ? undefined : { from: kept.head, to, text }, this.side);
  }
}
