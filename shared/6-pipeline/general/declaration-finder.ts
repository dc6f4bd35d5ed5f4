import type { EditFinder } from '../../1-text/edits/edit-finder';
import { lineWise } from '../../1-text/edits/line-wise';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec } from '../../2-codecs/base/codec';
import {
  DECLARATION_REACH,
  type DeclarationEdit,
  declarationEdits,
  declaresEachField,
  fieldDeclarationEdits,
} from '../../3-syntax/declarations';

/** Makes a text's declarations name the target. It holds the head back until it has looked through it. */
export class DeclarationFinder implements EditFinder {
  private searched = false;
  private fields?: EditFinder;

  constructor(
    private readonly target: Codec,
    /** The text goes on from other text, whose head speaks for it. */
    private readonly continued: boolean,
    private readonly onChange: (was: string, label: string) => void,
  ) {}

  /** The text is a vCard, which may declare an encoding on any line. */
  get readsEveryLine(): boolean {
    return this.fields !== undefined;
  }

  find(mapped: MappedText, final: boolean): ReturnType<EditFinder['find']> {
    const { text } = mapped;
    if (this.fields) return this.fields.find(mapped, final);
    if (this.searched) return { edits: [], settled: text.length };
    if (text.length < DECLARATION_REACH && !final) return { edits: [], settled: 0 };
    this.searched = true;
    if (declaresEachField(text.slice(0, DECLARATION_REACH))) {
      this.fields = lineWise((lines) => this.noted(fieldDeclarationEdits(lines, this.target)));
      return this.fields.find(mapped, final);
    }
    return { edits: this.continued ? [] : this.noted(declarationEdits(text, this.target)), settled: text.length };
  }

  private noted(edits: DeclarationEdit[]): DeclarationEdit[] {
    for (const { was, text } of edits) this.onChange(was, text);
    return edits;
  }
}
