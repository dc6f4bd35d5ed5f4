// The places of a review, whether they are a step's changes or findings.

import { applyEdits } from '../../../../shared/1-text/edits/apply-edits';
import { sliceText } from '../../../../shared/1-text/mapped-text';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { createFinder, createUnspelledFinder } from '../../../../shared/4-steps/create-finder';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { usualLineEnding } from '../../../../shared/7-analysis/findings/counts';
import type { FindingType, LineEnding } from '../../../../shared/7-analysis/findings/finding';
import { fixesFor } from '../../../../shared/7-analysis/findings/fixes';
import type { TextSlice } from '../../../../shared/7-analysis/findings/groups';
import type { InspectionPlan } from '../../../../shared/7-analysis/findings/plan';
import type { ByteProgress } from '../../../../shared/9-protocol/call';
import type { TaskParams } from '../../2-threads/task';
import { sightingsInBlock } from '../../3-scan/find-findings';
import { Scanner, type ScanParams } from '../../3-scan/scanner';
import { tryStep } from './try-step';

export type ReviewParams = TaskParams<'countGroups'> & ScanParams;

export interface Reviewed extends TextSlice {
  after?: string;
  cause?: string;
}

export interface Review {
  /** In the order of the file. They may begin a little before `from`. */
  batches(from: number): Generator<ByteProgress & { places: Reviewed[] }>;
  /** What a place that does not say so itself would become. */
  afterOf?(span: TextSlice): string | undefined;
}

/** What the one-click fix for a type of finding makes of one of them, taken by itself. */
export function fixedText(
  type: FindingType,
  { text, from, to }: TextSlice,
  { recipe, plan, usual }: { recipe: Recipe; plan: InspectionPlan; usual: LineEnding },
): string | undefined {
  const fix = fixesFor({ [type]: 1 }, plan, usual)[type];
  if (!fix) return undefined;
  const alone = sliceText(text, from, to);
  const { edits } = createFinder(fix.step, recipe.read).find(alone, true);
  return edits.length > 0 ? applyEdits(alone, edits).text : undefined;
}

function reviewFindings(scanner: Scanner, type: FindingType, context: TaskContext): Review {
  const { index, source, recipe, plan } = scanner;
  const usual = usualLineEnding(index.counts());
  return {
    *batches(from) {
      for (let block = index.blockAt(from); block >= 0 && block < index.blocks; block++) {
        context.signal.throwIfAborted();
        const places = sightingsInBlock(scanner, block, [type], usual).flatMap(({ place }) => place ?? []);
        yield { places, done: index.rangeOf(block).end, total: source.size };
      }
    },
    afterOf: (span) => fixedText(type, span, { recipe, plan, usual }),
  };
}

export function reviewOf(params: ReviewParams, context: TaskContext): Review {
  const { doc, recipe, subject } = params;
  if ('type' in subject) return reviewFindings(new Scanner(params, context), subject.type, context);
  return {
    *batches(start) {
      for (const { text, edits, done, total } of tryStep(
        { doc, recipe, ...subject, from: start },
        context,
        createUnspelledFinder,
      )) {
        yield {
          places: edits.map(({ from, to, text: after, cause }) => ({ text, from, to, after, cause })),
          done,
          total,
        };
      }
    },
  };
}
