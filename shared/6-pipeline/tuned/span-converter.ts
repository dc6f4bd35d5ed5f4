import type { ResumePoint } from '../../2-codecs/base/codec';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe } from '../../5-recipe/recipe';
import { Conversion } from '../general/conversion';
import { addGuessed, type ConversionReport, emptyReport, mergeReports } from '../general/report';
import { ByteCollector } from './byte-collector';
import { CutFinder } from './cuts';
import { hasKernels, KernelChain } from './kernel-chain';
import { markedRangeTest } from './step-reach';
import type { SyntaxTrail } from './syntax-trail';

/** The general path is fastest on about this much at a time. */
export const GENERAL_CHUNK = 32 * 1024;
const REPORTS_PER_MERGE = 256;

/** The last chain that was used: the files of a batch or a merge mostly want the same one. */
let spare: { key: string; chain: KernelChain } | undefined;

/** Converts the bytes between two cuts: by kernels, and by the general path around each place that stops them. */
export class SpanConverter {
  readonly cuts: CutFinder;
  refused = false;
  private readonly isMarked: ReturnType<typeof markedRangeTest>;
  private readonly changesLineEnds: boolean;
  private readonly key: string;
  private readonly output = new ByteCollector();
  private chain?: KernelChain;
  private reports: ConversionReport[];

  constructor(
    private readonly recipe: Recipe,
    private readonly trail?: SyntaxTrail,
    /** How little around an unusual place the general path gets. */
    private readonly smallestPiece: number = 1024,
  ) {
    this.cuts = new CutFinder(recipe);
    this.isMarked = markedRangeTest(recipe);
    const { format, steps, write } = recipe;
    this.changesLineEnds =
      write.eol !== 'keep' ||
      steps.some((step) => step.enabled && format && kindOf(step).spelling?.(step, format) === 'line-ends');
    this.key = JSON.stringify([recipe.read, recipe.format, recipe.steps, recipe.write]);
    this.reports = [emptyReport(recipe.steps.length)];
  }

  /** Spans must come in the order of their offsets. The result is valid until the next call. */
  convert(span: Uint8Array, start: ResumePoint): Uint8Array {
    this.output.clear();
    if (!hasKernels(this.recipe)) {
      this.convertGenerally(span, start);
      return this.output.bytes;
    }
    // Pieces shrink until they hold little more than the unusual place, and grow again after it.
    let size = span.length;
    let generalSize = this.smallestPiece;
    for (let from = start, rest = span; rest.length > 0; ) {
      let cut = this.cutAfter(rest, from, size);
      const converted = this.convertByKernels(rest.subarray(0, cut.offset - from.offset), from);
      if (converted?.report.bytesRead === span.length) return converted.bytes;
      if (converted) {
        this.output.append(converted.bytes);
        size *= 2;
        generalSize = this.smallestPiece;
      } else if (size > this.smallestPiece) {
        size = Math.ceil(Math.min(size, rest.length) / 4);
        continue;
      } else {
        cut = this.cutAfter(rest, from, generalSize);
        this.convertGenerally(rest.subarray(0, cut.offset - from.offset), from);
        generalSize = Math.min(2 * generalSize, GENERAL_CHUNK);
      }
      rest = rest.subarray(cut.offset - from.offset);
      from = cut;
    }
    return this.output.bytes;
  }

  /** Enters the report of bytes that were converted elsewhere. */
  add(report: ConversionReport): void {
    this.refused ||= report.refused;
    // A report may list thousands of guessed words, which are summed at once rather than kept.
    const { guessed, ...rest } = report;
    addGuessed(this.reports[0], guessed);
    if (this.reports.push(rest) >= REPORTS_PER_MERGE) this.reports = [mergeReports(this.reports)];
  }

  /** The report for all that was converted. Nothing more may be after this. */
  finish(): ConversionReport {
    if (this.chain) spare = { key: this.key, chain: this.chain };
    this.chain = undefined;
    return mergeReports(this.reports);
  }

  private cutAfter(rest: Uint8Array, from: ResumePoint, size: number): ResumePoint {
    const cut = this.cuts.nearStart(rest.subarray(size), from.offset + size);
    return cut ?? { offset: from.offset + rest.length, state: 0 };
  }

  private convertByKernels(piece: Uint8Array, from: ResumePoint): ReturnType<KernelChain['run']> {
    const { offset } = from;
    const { trail } = this;
    this.chain ??= this.takeChain();
    const needsFinders =
      this.isMarked({ start: offset, end: offset + piece.length }) ||
      (this.changesLineEnds && this.trail?.holdsKeptLineEnd(piece, from));
    const converted = needsFinders ? undefined : this.chain.run(piece, from, trail && (() => trail.stateAt(offset)));
    if (converted) this.add(converted.report);
    return converted;
  }

  private convertGenerally(piece: Uint8Array, from: ResumePoint): void {
    const conversion = new Conversion(this.recipe, {
      from,
      continued: true,
      stateAtStart: this.trail?.deferred(from.offset),
    });
    for (let at = 0; at < piece.length; at += GENERAL_CHUNK) {
      this.output.append(conversion.push(piece.subarray(at, at + GENERAL_CHUNK), at + GENERAL_CHUNK >= piece.length));
    }
    // Whether a kept byte stays invalid depends on the bytes beside it, which a kernel's table does not see.
    const keepsInvalid = this.recipe.write.onInvalid === 'keep';
    this.chain?.admit(keepsInvalid ? { ...conversion.report, invalid: undefined } : conversion.report);
    this.add(conversion.report);
  }

  private takeChain(): KernelChain {
    const chain = spare?.key === this.key ? spare.chain : new KernelChain(this.recipe);
    spare = undefined;
    chain.reset();
    return chain;
  }
}
