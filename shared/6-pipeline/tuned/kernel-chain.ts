import type { ResumePoint } from '../../2-codecs/base/codec';
import { toUtf8 } from '../../2-codecs/kernels/to-utf8';
import { hasKernel, Transcoder } from '../../2-codecs/kernels/transcoder';
import { canUnshift, unshiftToUtf8 } from '../../2-codecs/kernels/unshift';
import { getCodec } from '../../2-codecs/registry';
import { SYNTAX_START, type SyntaxState } from '../../3-syntax/syntax';
import { stepContext } from '../../4-steps/create-finder';
import type { StepKernel } from '../../4-steps/frame/step-kind';
import { isLocal, kindOf } from '../../4-steps/kinds';
import { lineEndingsKernel } from '../../4-steps/line-endings/finder';
import { setsOf } from '../../5-recipe/reading';
import { type Recipe, readingOf, type Step } from '../../5-recipe/recipe';
import { addTallies, type ConversionReport, emptyReport, type Tally } from '../general/report';
import { canUnmix, Unmixer } from '../mixed/unmixer';
import { keepingDelimiters } from './same-delimiters';
import { SpellingKernel } from './spelling-kernel';
import { changingLeads, characterTranslator } from './translate';

/** Bytes to bytes, adding to the report. Undefined if the bytes hold something that needs the general path. */
type Stage = (bytes: Uint8Array, report: ConversionReport, from: ResumePoint) => Uint8Array | undefined;

function actsEverywhere(step: Step): boolean {
  return step.enabled && !isLocal(step);
}

/** Steps with kernels of their own run first, and then the transcoder's table does what is done to single characters. */
export function hasKernels({ read, format, steps, write }: Recipe): boolean {
  const acting = steps.filter(actsEverywhere);
  const leading = acting.slice(0, acting.findLastIndex((step) => !kindOf(step).characterType) + 1);
  const known = leading.every((step) => {
    const { kernel } = kindOf(step);
    return kernel && (kernel.suits?.(step, format) ?? true);
  });
  const source = getCodec(read.encoding);
  const isRead = read.mixedWith ? canUnmix(setsOf(read.mixedWith)) : hasKernel(source) || canUnshift(source);
  return known && !write.inColumns && isRead;
}

/** `seesSource` says that the stage gets the source's own bytes, so that it can tell where long lines are cut. */
function stageOf(
  kernel: StepKernel,
  count: (report: ConversionReport, changes: number, guessed?: Uint32Array) => void,
  seesSource = false,
): Stage {
  return (input, report, { offset }) => {
    const result = kernel(input, seesSource ? offset : undefined);
    if (result) count(report, result.changes, result.guessed);
    return result?.bytes;
  };
}

/** What the report of one character says, `times` over. The first offset is for the general path to give. */
function addCharacter(report: ConversionReport, one: ConversionReport, times: number): void {
  const repeat = <Kind extends Tally>(tally: Kind): Kind => ({
    ...tally,
    count: tally.count * times,
    firstOffset: Number.POSITIVE_INFINITY,
  });
  if (one.invalid) {
    report.invalid ??= { ...repeat(one.invalid), count: 0 };
    report.invalid.count += one.invalid.count * times;
  }
  if (one.supersetOnly) report.supersetOnly = addTallies(report.supersetOnly, repeat(one.supersetOnly));
  report.unmappable.push(...one.unmappable.map(repeat));
  report.variants.push(...one.variants.map(repeat));
  report.normalized += one.normalized * times;
  one.stepChanges.forEach((count, step) => {
    report.stepChanges[step] += count * times;
  });
}

/** What a report gives a first offset for. */
function locatedIn({ invalid, supersetOnly, unmappable, variants }: ConversionReport): string[] {
  const characters = [...unmappable, ...variants].map(({ codePoint }) => String(codePoint));
  return [...(invalid ? ['invalid'] : []), ...(supersetOnly ? ['superset'] : []), ...characters];
}

/** A recipe as kernels, one after another. They count what they change, but do not know where. */
export class KernelChain {
  private readonly stages: Stage[] = [];
  private readonly located = new Set<string>();
  private readonly spelling?: SpellingKernel;
  private readonly transcoder: Transcoder<ConversionReport>;

  constructor(private readonly recipe: Recipe) {
    const { read, format, write } = recipe;
    const source = getCodec(read.encoding);
    const steps = recipe.steps.map((step) => ({ ...step, enabled: actsEverywhere(step), except: undefined }));
    const { nelEndsLine } = source;
    const unmixer = read.mixedWith ? new Unmixer(setsOf(read.mixedWith)) : undefined;
    const seesSource = (index: number): boolean =>
      source.family === 'utf-8' && !unmixer && index === steps.findIndex(({ enabled }) => enabled);
    steps.forEach((step, index) => {
      const kernel = step.enabled && kindOf(step).kernel?.create(step, stepContext(read));
      const count = (report: ConversionReport, changes: number, guessed?: Uint32Array): void => {
        report.stepChanges[index] += changes;
        // Lent, like the bytes: a copy for each piece would be as large as the piece.
        if (guessed) report.guessed = { ...report.guessed, [index]: guessed };
      };
      const isSpelled = format && !kindOf(step).spelling?.(step, format);
      if (kernel)
        this.stages.push(stageOf(isSpelled ? keepingDelimiters(kernel, format) : kernel, count, seesSource(index)));
    });
    if (write.eol !== 'keep') {
      this.stages.push(
        stageOf(lineEndingsKernel(write.eol, nelEndsLine), (report, changes) => {
          report.lineEndingsChanged += changes;
        }),
      );
    }
    const readsUtf8 = steps.some((step) => step.enabled && kindOf(step).kernel?.reads === 'utf-8');
    const needsUtf8 =
      unmixer !== undefined || readsUtf8 || canUnshift(source) || (this.stages.length > 0 && !source.asciiCompatible);
    if (unmixer) this.stages.unshift((bytes, _, { state }) => unmixer.run(bytes, state));
    else if (canUnshift(source)) this.stages.unshift((bytes, _, { state }) => unshiftToUtf8(bytes, state));
    else if (needsUtf8) this.stages.unshift((bytes) => toUtf8(source, bytes));

    const tidying = steps.map((step) => ({ ...step, enabled: step.enabled && 'characterType' in kindOf(step) }));
    const reading = needsUtf8 ? readingOf('utf-8') : read;
    const perCharacter: Recipe = { ...recipe, read: reading, steps: tidying, write: { ...write, eol: 'keep' } };
    this.spelling = SpellingKernel.of(recipe);
    const translate = characterTranslator(perCharacter, (character, note) => this.spelling?.learn(character, note));
    this.transcoder = new Transcoder(
      getCodec(reading.encoding),
      (character) => {
        const found = translate(character);
        if (!found?.note) return found;
        const { note, bytes } = found;
        // Line ends are rewritten before tidying here, and after it in the general path, where NEL is one of them.
        const tidied = note.stepChanges.some((count) => count > 0);
        if (tidied && (nelEndsLine || (write.eol !== 'keep' && bytes.length === 0))) return undefined;
        return locatedIn(note).every((what) => this.located.has(what)) ? found : undefined;
      },
      changingLeads(perCharacter),
    );
  }

  /** Takes the bytes between two cuts. The result is valid until the next call. */
  run(
    input: Uint8Array,
    from: ResumePoint,
    syntaxAtStart = (): SyntaxState => SYNTAX_START,
  ): { bytes: Uint8Array; report: ConversionReport } | undefined {
    const report = emptyReport(this.recipe.steps.length);
    const staged = this.stages.reduce<Uint8Array | undefined>(
      (bytes, stage) => bytes && stage(bytes, report, from),
      this.spelling ? this.spelling.run(input, from.offset, syntaxAtStart, report) : input,
    );
    const bytes = staged && this.transcoder.run(staged);
    const counts = this.transcoder.takeCounts();
    if (!bytes) return undefined;
    for (const { note, count } of counts) addCharacter(report, note, count);
    return { bytes, report: { ...report, bytesRead: input.length, bytesWritten: bytes.length } };
  }

  /** The general path has found where these losses first occur, so from here on it is enough to count them. */
  admit(report: ConversionReport): void {
    for (const what of locatedIn(report)) this.located.add(what);
  }

  /** Makes the chain fit for another file. */
  reset(): void {
    this.located.clear();
    this.transcoder.forgetNoted();
  }
}
