import type { Watch } from '../../../../shared/1-text/task-context';
import { convertSource } from '../../../../shared/6-pipeline/tuned/convert-source';
import type { FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import { objectionTo, outcomeOfRun } from '../../../../shared/8-planning/conversion/judge-plan';
import { type ConversionRequest, planRecipe } from '../../../../shared/8-planning/conversion/plan-recipe';
import { type Document, sourceOf } from '../../1-files/open-file';

export interface ConvertedBytes {
  outcome: FileOutcome;
  /** Whole only if the outcome is `converted`. */
  bytes: Uint8Array;
}

/** Plans a document and converts it into memory. */
export async function convertBytes(
  { document, request }: { document: Document; request: ConversionRequest },
  watch: Watch,
): Promise<ConvertedBytes> {
  const source = sourceOf(document);
  const plan = await planRecipe(source, request, watch);
  const objection = objectionTo(plan);
  if (objection) return { outcome: objection, bytes: new Uint8Array(0) };
  const parts: Buffer[] = [];
  const report = await convertSource(source, plan.recipe, { write: (bytes) => parts.push(Buffer.from(bytes)) }, watch);
  return { outcome: outcomeOfRun(plan, report), bytes: Buffer.concat(parts) };
}
