import type { TaskContext } from '../../../shared/1-text/task-context';
import { shouldVerify } from '../../../shared/6-pipeline/verify/policy';
import { startsWithBom } from '../../../shared/8-planning/conversion/plan-recipe';
import type { SplitOutcome } from '../../../shared/8-planning/split/split-request';
import { assertUnchanged, sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { splitDocument } from '../4-jobs/split/split-document';

export default function splitCopy(
  { doc, recipe, rule, place, overwrite, verify }: TaskParams<'splitCopy'>,
  context: TaskContext,
): Promise<SplitOutcome> {
  assertUnchanged(doc);
  const bom = startsWithBom(sourceOf(doc, recipe.byteEdits), recipe.read.encoding);
  const plan = { recipe, bom, isEmpty: doc.size === 0 };
  const folder = place === undefined ? undefined : { path: place, overwrite };
  return splitDocument(
    { document: doc, plan, rule, folder, dryRun: !folder, verify: shouldVerify(doc.size, verify) },
    context,
  );
}
