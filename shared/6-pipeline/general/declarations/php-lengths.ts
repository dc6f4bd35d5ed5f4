// PHP serializes a string as s:5:"Café"; with its length in bytes, and drops the whole value if that is false.
import type { EditFinder, TextEdit } from '../../../1-text/edits/edit-finder';
import type { MappedText } from '../../../1-text/mapped-text';
import { getCodec } from '../../../2-codecs/registry';
import { LazyLexer } from '../../../3-syntax/lazy-lexer';
import { SYNTAX_START, type Syntax } from '../../../3-syntax/syntax';
import { syntaxOf } from '../../../3-syntax/syntaxes';
import { isMixed } from '../../../5-recipe/reading';
import type { Recipe } from '../../../5-recipe/recipe';
import { addTallies, type ConversionReport, noteLeftover } from '../report';
import { changesText } from '../structure';
import { PHP_OPENING, PhpMeasurer, UNFINISHED, widthsIn } from './php-string';

/** Outside SQL, a file is followed to its end only if a string starts within this many bytes. */
export const PHP_REACH = 128 * 1024;
const PART_OF_OPENING = /s(?::\d{0,9}(?::(?:\\|&[a-z]{0,4})?)?)?$/;
const LONGEST_OPENING = 18;

/** Whether the recipe may change the text. A plain conversion keeps the lengths, which are true again in the database. */
export function recountsPhp({ steps, write }: Recipe): boolean {
  return steps.some((step) => step.enabled) || changesText(write);
}

export function followsPhp(recipe: Recipe): boolean {
  const { read, write } = recipe;
  const isBytes = [read, write].every(({ encoding }) => getCodec(encoding).asciiCompatible);
  return (
    !!write.everyDeclaration && isBytes && (recountsPhp(recipe) || read.encoding !== write.encoding || isMixed(read))
  );
}

/** Recounts the strings whose text was changed, and reports the first other one whose length has become false. */
export class PhpLengths implements EditFinder {
  private readonly syntax?: Syntax;
  private readonly lexer?: LazyLexer;
  private readonly widths: ConstructorParameters<typeof PhpMeasurer>[1];
  private readonly recounts: boolean;
  private reach: number;
  hasMetAny = false;
  /** A long string is measured again only when twice as much of it has come. */
  private wanted = 0;

  constructor(
    recipe: Recipe,
    private readonly report: ConversionReport,
  ) {
    const { format, read, write } = recipe;
    this.syntax = format && syntaxOf(format);
    this.lexer = this.syntax && new LazyLexer(this.syntax, () => SYNTAX_START);
    this.widths = { source: widthsIn(read.encoding), target: widthsIn(write.encoding) };
    this.recounts = recountsPhp(recipe);
    this.reach = format?.name === 'sql' ? Number.POSITIVE_INFINITY : PHP_REACH;
  }

  find(mapped: MappedText, final: boolean): ReturnType<EditFinder['find']> {
    const { text, starts } = mapped;
    const edits: TextEdit[] = [];
    if (starts[0] >= this.reach || this.hasWarned) return { edits, settled: text.length };
    if (text.length < this.wanted && !final) return { edits, settled: 0 };
    const tail = final ? '' : (PART_OF_OPENING.exec(text.slice(-LONGEST_OPENING))?.[0] ?? '');
    let settled = text.length - tail.length;
    const measurer = new PhpMeasurer(mapped, this.widths, this.recounts, final);
    const opening = new RegExp(PHP_OPENING, 'g');
    this.wanted = 0;
    this.lexer?.open(text);
    for (let match = opening.exec(text); match && starts[match.index] < this.reach; match = opening.exec(text)) {
      this.reach = Number.POSITIVE_INFINITY;
      this.hasMetAny = true;
      const measured = measurer.measure(match.index, this.lexer && this.syntax?.escapesIn(this.lexer.at(match.index)));
      if (measured === UNFINISHED) {
        settled = match.index;
        this.wanted = 2 * (text.length - settled);
        break;
      }
      if (measured.isStale) noteLeftover(this.report, 'php-length', starts[match.index], `s:${match[1]}`);
      for (const edit of measured.edits) {
        edits.push(edit);
        this.report.recounted = addTallies(this.report.recounted, { count: 1, firstOffset: starts[edit.from] });
      }
      opening.lastIndex = measured.end ?? opening.lastIndex;
    }
    this.lexer?.close(settled);
    return { edits, settled };
  }

  private get hasWarned(): boolean {
    return !this.recounts && this.report.leftovers?.['php-length'] !== undefined;
  }
}
