import type { TaskContext } from '../../../shared/1-text/task-context';
import type { StructureSurvey } from '../../../shared/7-analysis/findings/structure-survey';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { ScanIndex } from '../3-scan/scan-index';
import type { ScanParams } from '../3-scan/scanner';
import { findFlaw } from '../3-scan/survey-structure';

export default function checkStructure(
  { doc, recipe, scanMemory }: TaskParams<'checkStructure'> & ScanParams,
  context: TaskContext,
): Pick<StructureSurvey, 'malformed'> {
  const source = sourceOf(doc, recipe.byteEdits);
  return { malformed: findFlaw({ source, recipe, index: new ScanIndex(scanMemory, source.size) }, context) };
}
