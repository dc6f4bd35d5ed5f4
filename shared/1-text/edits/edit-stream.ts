import type { ByteRange } from '../byte-source';
import { joinTexts, type MappedText, NO_TEXT, sliceText } from '../mapped-text';
import { applyEdits, startOf } from './apply-edits';
import type { EditFinder, TextEdit } from './edit-finder';

export type EditListener = (edit: TextEdit, text: MappedText) => void;

/** The bytes that an edit replaces. */
export function rangeOfEdit({ from, to, bytes }: TextEdit, text: MappedText): ByteRange {
  if (bytes) return bytes;
  const start = startOf(text, from);
  return { start, end: to > from ? text.ends[to - 1] : start };
}

/** Runs a finder over streaming text, keeping what it has not settled for the next round. */
export class EditStream {
  private pending = NO_TEXT;

  constructor(
    private readonly finder: EditFinder,
    private readonly onEdit?: EditListener,
  ) {}

  /** Returns the settled text with the edits made. */
  push(more: MappedText, final: boolean): MappedText {
    const { text, edits } = this.watch(more, final);
    return applyEdits(text, edits);
  }

  /** Returns the settled text as it is, and the edits that it would get. */
  watch(more: MappedText, final: boolean): { text: MappedText; edits: TextEdit[] } {
    if (more.text === '' && !final) return { text: NO_TEXT, edits: [] };
    const text = joinTexts([this.pending, more]);
    const { edits, settled } = this.finder.find(text, final);
    this.pending = sliceText(text, settled);
    if (this.onEdit) for (const edit of edits) this.onEdit(edit, text);
    return { text: sliceText(text, 0, settled), edits };
  }
}
