import type { ResumePoint } from '../../2-codecs/base/codec';
import type { SyntaxState } from '../../3-syntax/syntax';
import type { Recipe } from '../../5-recipe/recipe';
import { invalidPolicy } from './keep-invalid';
import { type ConversionReport, emptyReport } from './report';
import { nelEndsLine } from './stretches';
import { structureOf } from './structure';
import { TextStream } from './text-stream';
import { TextWriter, type WriterOptions } from './text-writer';

export interface ConversionOptions extends Pick<WriterOptions, 'onMeant'> {
  /** Where the first bytes come from; the start of the file by default. */
  from?: ResumePoint;
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued?: boolean;
  /** The lexer's state at `from`. It is asked for only if a change needs it. */
  stateAtStart?: () => SyntaxState;
}

/** The general path from bytes to bytes. After a refusal it goes on, so that the report names every loss. */
export class Conversion {
  readonly report: ConversionReport;
  private readonly reader: TextStream;
  private readonly writer: TextWriter;

  constructor(recipe: Recipe, { from, continued = false, onMeant, stateAtStart }: ConversionOptions = {}) {
    this.report = emptyReport(0);
    const structure = structureOf(recipe.format, stateAtStart, this.report);
    this.reader = new TextStream(recipe, { from, structure });
    this.report.stepChanges = this.reader.stepChanges;
    this.writer = new TextWriter({ ...recipe.write, onInvalid: invalidPolicy(recipe) }, this.report, {
      nelEndsLine: nelEndsLine(recipe.read),
      continued,
      fromStart: !from?.offset,
      onMeant,
      structure,
      recipe,
    });
  }

  get needsWholeText(): boolean {
    return this.writer.needsWholeText;
  }

  get hasMetPhp(): boolean {
    return this.writer.php?.hasMetAny ?? false;
  }

  push(bytes: Uint8Array, final: boolean): Uint8Array {
    const output = this.writer.push(this.reader.push(bytes, final), final);
    if (this.reader.guessed) this.report.guessed = this.reader.guessed;
    this.report.bytesRead += bytes.length;
    this.report.bytesWritten += output.length;
    return output;
  }
}
