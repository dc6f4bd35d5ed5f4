import { startOf } from '../1-text/edits/apply-edits';
import type { EditFinder, TextEdit } from '../1-text/edits/edit-finder';
import { type MappedText, sliceText } from '../1-text/mapped-text';
import { LazyLexer } from './lazy-lexer';
import { LONGEST_BARE_CELL } from './lexers/table';
import { NEIGHBOURS, Respelling } from './respell';
import type { Structure } from './structure';
import { type Syntax, standsApart } from './syntax';
import { syntaxOf } from './syntaxes';

/** A finder changes text, or the file's line ends. */
export type Changes = 'text' | 'line-ends';

/** This much is kept of a text that has no place to stop, so that a cell which can be quoted is always seen whole. */
const HELD = LONGEST_BARE_CELL + NEIGHBOURS;

export function movedBy(edits: TextEdit[], distance: number): TextEdit[] {
  return distance === 0
    ? edits
    : edits.map((edit) => ({ ...edit, from: edit.from + distance, to: edit.to + distance }));
}

class StructureKeeper implements EditFinder {
  private readonly syntax: Syntax;
  private readonly lexer: LazyLexer;
  /** How much of the held text the finder has settled, and its edits there. */
  private seen = 0;
  private waiting: TextEdit[] = [];
  private written = '';

  constructor(
    private readonly finder: EditFinder,
    private readonly structure: Structure,
    private readonly changes: Changes,
  ) {
    this.syntax = syntaxOf(structure.format);
    this.lexer = new LazyLexer(this.syntax, structure.stateAtStart);
  }

  find(mapped: MappedText, final: boolean): ReturnType<EditFinder['find']> {
    const found = this.finder.find(sliceText(mapped, this.seen), final);
    const edits = this.waiting.concat(movedBy(found.edits, this.seen));
    const seen = this.seen + found.settled;
    const settled = final || this.changes === 'line-ends' ? seen : this.lastStop(mapped.text, seen, edits);
    const ready = settled === seen ? edits.length : edits.findLastIndex(({ from }) => from < settled) + 1;
    this.waiting = movedBy(edits.splice(ready), -settled);
    this.seen = seen - settled;

    this.lexer.open(mapped.text);
    const respelling = new Respelling(this.syntax, this.lexer, mapped.text, this.written, (encounter, { from }) =>
      this.structure.onEncounter?.(encounter, startOf(mapped, from)),
    );
    if (this.changes === 'line-ends') respelling.ofLineEnds(edits);
    else respelling.ofText(edits);
    this.written = respelling.writtenBefore(settled);
    this.lexer.close(settled);
    return { edits: respelling.edits, settled };
  }

  /** The last place, inside no edit, before which nothing depends on the text to come. */
  private lastStop(text: string, seen: number, edits: readonly TextEdit[]): number {
    let last = edits.length - 1;
    for (let stop = seen; stop > 0; stop--) {
      while (last >= 0 && edits[last].from >= stop) last--;
      if (last >= 0 && edits[last].to > stop) continue;
      if (edits[last]?.to !== stop && standsApart(this.syntax, text.charCodeAt(stop - 1))) return stop;
      if (seen - stop >= HELD && text.charCodeAt(stop) < 0x300) return stop;
      if (seen - stop >= 2 * HELD && (text.codePointAt(stop - 1) ?? 0) <= 0xffff) return stop;
    }
    return 0;
  }
}

/** Makes a finder's edits keep the structure: each is spelled as its place needs, or is not made. */
export function keepingStructure(
  finder: EditFinder,
  structure: Structure | undefined,
  changes: Changes = 'text',
): EditFinder {
  if (!structure || (changes === 'line-ends' && !syntaxOf(structure.format).keepsLineEnd)) return finder;
  return new StructureKeeper(finder, structure, changes);
}
