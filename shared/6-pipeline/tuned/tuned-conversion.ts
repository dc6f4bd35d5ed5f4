import { LONGEST_BOM } from '../../2-codecs/base/bom';
import type { ResumePoint } from '../../2-codecs/base/codec';
import type { Recipe } from '../../5-recipe/recipe';
import { Conversion } from '../general/conversion';
import { recountsPhp } from '../general/declarations/php-lengths';
import { withInnerJson } from '../general/inner-json';
import { withCells } from '../general/locate-cells';
import type { ConversionReport } from '../general/report';
import { FILE_START } from '../general/text-stream';
import { ByteCollector } from './byte-collector';
import { CUT_SEARCHES, canCut } from './cuts';
import { type DeclarationSurvey, surveyDeclarations } from './declaration-survey';
import { GENERAL_CHUNK, SpanConverter } from './span-converter';
import { type Rereadable, SyntaxTrail } from './syntax-trail';

const HEAD_CHUNK = 2048;
const LONGEST_WAIT_FOR_CUT = 2 * Math.max(...CUT_SEARCHES);

export interface TunedOptions {
  continued?: boolean;
  smallestPiece?: number;
  /** Where the chunks come from, if they can be read again. */
  input?: Rereadable;
}

/** Gives the output and report of Conversion, but faster. The general path takes the head, and whatever has no cuts. */
export class TunedConversion {
  private readonly spans: SpanConverter;
  /** What has come since the last cut, unless the general path has it. */
  private readonly held = new ByteCollector();
  private general?: Conversion;
  private lastCut = FILE_START;
  private offset = 0;
  private ended = false;
  private readonly input?: Rereadable;
  readonly trail?: SyntaxTrail;
  private survey?: DeclarationSurvey;

  constructor(
    private readonly recipe: Recipe,
    { continued, smallestPiece, input }: TunedOptions = {},
  ) {
    this.general = new Conversion(recipe, { continued });
    this.input = input;
    this.trail = SyntaxTrail.of(recipe, input);
    this.spans = new SpanConverter(recipe, this.trail, smallestPiece);
  }

  get refused(): boolean {
    return this.spans.refused || this.general?.report.refused === true;
  }

  /** A cut before which all is converted, and after which nothing is, so that others can take over. */
  get handOver(): ResumePoint | undefined {
    return this.general ? undefined : this.lastCut;
  }

  /** Each part of the output is valid until the next is asked for. */
  *push(chunk: Uint8Array, final: boolean): Generator<Uint8Array> {
    let rest = chunk;
    this.ended = final;
    while (this.general && rest.length > 0) {
      // The writer holds the head back until it has looked for a declaration in it.
      const inHead = this.lastCut === FILE_START && this.general.report.bytesWritten <= LONGEST_BOM;
      const mayCut =
        !inHead && !this.general.needsWholeText && canCut(this.recipe) && this.isPastDeclarations(this.general);
      const cut = mayCut ? this.spans.cuts.nearStart(rest, this.offset) : undefined;
      const taken = rest.subarray(0, cut ? cut.offset - this.offset : inHead ? HEAD_CHUNK : GENERAL_CHUNK);
      rest = rest.subarray(taken.length);
      this.offset += taken.length;
      yield this.pushGenerally(this.general, taken, cut !== undefined);
      if (cut) this.closeGeneral(this.general, cut);
    }
    this.offset += rest.length;
    this.held.append(rest);
    if (!this.general) yield* this.convertHeld(final);
    else if (final) yield this.general.push(rest, true);
  }

  /** The report for all that was converted. */
  finish(): ConversionReport {
    if (this.general) this.closeGeneral(this.general, this.lastCut);
    const report = this.spans.finish();
    return this.ended ? this.concluded(report) : report;
  }

  /** Completes the report for the whole file, where others have taken over. */
  concluded(report: ConversionReport): ConversionReport {
    const { trail, input, recipe } = this;
    const whole = trail?.concluded(report) ?? report;
    return input ? withInnerJson(withCells(whole, input.source, recipe, input.check), input.source, recipe) : whole;
  }

  /** Of the things that are only warned of, the first is enough. */
  private isPastDeclarations({ report: { leftovers }, hasMetPhp }: Conversion): boolean {
    if (this.lastCut !== FILE_START) return true;
    this.survey ??= surveyDeclarations(this.recipe, this.input);
    const { until, lastLeftovers = [], holdsPhp = hasMetPhp } = this.survey;
    const isDoneWithPhp = !holdsPhp || (!recountsPhp(this.recipe) && leftovers?.['php-length'] !== undefined);
    const isDoneWarning = [...lastLeftovers].every(([kind, last]) => this.offset >= last || leftovers?.[kind]);
    return this.offset >= until && isDoneWithPhp && isDoneWarning;
  }

  private passOver(bytes: Uint8Array, convert: () => Uint8Array): Uint8Array {
    return this.trail ? this.trail.passOver(bytes, convert) : convert();
  }

  private pushGenerally(general: Conversion, bytes: Uint8Array, final: boolean): Uint8Array {
    return this.passOver(bytes, () => general.push(bytes, final));
  }

  private closeGeneral({ report }: Conversion, cut: ResumePoint): void {
    this.spans.add(report);
    this.general = undefined;
    this.lastCut = cut;
  }

  private *convertHeld(final: boolean): Generator<Uint8Array> {
    const { bytes } = this.held;
    const from = this.lastCut;
    const cut = final ? { offset: this.offset, state: 0 } : this.spans.cuts.nearEnd(bytes, from.offset);
    if (cut) {
      const span = bytes.subarray(0, cut.offset - from.offset);
      yield this.passOver(span, () => this.spans.convert(span, from));
      this.held.dropFirst(cut.offset - from.offset);
      this.lastCut = cut;
    } else if (bytes.length > LONGEST_WAIT_FOR_CUT) {
      this.general = new Conversion(this.recipe, {
        from,
        continued: true,
        stateAtStart: this.trail?.deferred(from.offset),
      });
      this.held.clear();
      yield this.pushGenerally(this.general, bytes, false);
    }
  }
}
