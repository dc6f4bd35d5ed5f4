import type { EditFinder } from '../../../1-text/edits/edit-finder';
import { lineWise } from '../../../1-text/edits/line-wise';
import type { MappedText } from '../../../1-text/mapped-text';
import type { Codec } from '../../../2-codecs/base/codec';
import { getCodec } from '../../../2-codecs/registry';
import type { DeclarationRule } from '../../../3-syntax/declaration-rule';
import { BASIC_SYNTAXES, VCARD } from '../../../3-syntax/declaration-syntaxes';
import {
  commonLabel,
  DECLARATION_REACH,
  HEAD_SYNTAXES,
  rulesFor,
  staleIn,
  staleInHead,
  xmlEncodingEdit,
} from '../../../3-syntax/declarations';
import { SOURCE_SYNTAXES } from '../../../3-syntax/program-declarations';
import type { Recipe } from '../../../5-recipe/recipe';
import { type ConversionReport, noteLeftover } from '../report';
import { dumpDeclarations } from './in-dump';
import { mailDeclarations } from './in-mail';
import { type Pending, pending } from './pending';

/** Makes a text's declarations name the target. It holds the head back until it has looked through it. */
export class DeclarationFinder implements EditFinder {
  private readonly target: Codec;
  private searched = false;
  /** Takes over where declarations may stand anywhere. */
  private rest?: EditFinder;
  /** The head has shown a text that may declare an encoding on any line. A dump's lines can be searched beforehand. */
  readsEveryLine = false;
  /** Edits in the head that `rest` has not come to. */
  private waiting: Pending[] = [];

  constructor(
    private readonly recipe: Recipe,
    /** The text goes on from other text, whose head speaks for it. */
    private readonly continued: boolean,
    private readonly report: ConversionReport,
  ) {
    this.target = getCodec(recipe.write.encoding);
  }

  find(mapped: MappedText, final: boolean): ReturnType<EditFinder['find']> {
    const { text } = mapped;
    if (!this.searched && text.length < DECLARATION_REACH && !final) return { edits: [], settled: 0 };
    if (!this.searched) this.searchHead(text);
    const found = this.rest?.find(mapped, final) ?? { edits: [], settled: text.length };
    const due = this.waiting.filter(({ from }) => from < found.settled);
    this.waiting = this.waiting
      .slice(due.length)
      .map((edit) => ({ ...edit, from: edit.from - found.settled, to: edit.to - found.settled }));
    const all: Pending[] = [...due, ...found.edits].sort((a, b) => a.from - b.from);
    const edits = all.filter((edit, index) => edit.from >= (all[index - 1]?.to ?? 0) && this.noted(edit, mapped));
    return { edits: edits.map(({ from, to, text: label }) => ({ from, to, text: label })), settled: found.settled };
  }

  private searchHead(text: string): void {
    const { target, report, recipe } = this;
    const { format, read, write } = recipe;
    const head = text.slice(0, DECLARATION_REACH);
    const every = write.everyDeclaration;
    this.searched = true;
    if (every && format?.name === 'sql') {
      this.rest = dumpDeclarations(recipe, format, report);
      return;
    }
    const isMail = every && format?.name === 'mail';
    const isCard = rulesFor(head, [VCARD]).length > 0;
    const rules = isCard ? [VCARD] : every ? rulesFor(head, SOURCE_SYNTAXES) : [];
    this.readsEveryLine = isMail || rules.length > 0;
    if (this.readsEveryLine) this.rest = isMail ? mailDeclarations(read, target) : this.onEveryLine(rules);
    if (isMail || isCard || this.continued) return;
    this.waiting = staleInHead(head, target, every ? HEAD_SYNTAXES : BASIC_SYNTAXES).map(pending);
    const isAscii = text.length < DECLARATION_REACH && target.asciiCompatible && !/[^\0-\x7f]/.test(text);
    const addsProlog = format?.name === 'xml' && read.encoding !== target.name;
    const missing = every && !isAscii && xmlEncodingEdit(head, target, write.bom, addsProlog);
    if (!missing) return;
    this.waiting.unshift(missing);
    report.declaration = { from: '', to: commonLabel(target, '') };
  }

  private onEveryLine(rules: readonly DeclarationRule[]): EditFinder {
    return lineWise((lines) => staleIn(lines, this.target, rules).map(pending));
  }

  /** Enters an edit in the report, and says whether it is to be made. */
  private noted({ stale, from }: Pending, { starts }: MappedText): boolean {
    if (!stale) return true;
    if (stale.text === undefined) noteLeftover(this.report, 'declaration', starts[from], stale.label);
    else this.report.declaration ??= { from: stale.label, to: stale.text };
    return stale.text !== undefined;
  }
}
