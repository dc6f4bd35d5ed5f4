import type { Failure } from '../../shared/1-text/errors';
import type { Writing } from '../../shared/5-recipe/recipe';
import { invalidPolicy } from '../../shared/6-pipeline/general/keep-invalid';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import type { ByteProgress } from '../../shared/9-protocol/call';
import { useCall } from '../client/use-call';
import type { Tab } from '../state/tabs';

const LOSE_NOTHING = { onInvalid: 'fail', onUnmappable: 'fail', substitutes: {} } satisfies Partial<Writing>;

/** Of a larger file, only the export itself tells whether each stand-in can be spelled. */
const LARGEST_READ_AGAIN = 16 * 1024 * 1024;

export interface ExportCheck {
  /** What the export would report with the user's choices as they stand. */
  report?: ConversionReport;
  /** The report is complete and answers the latest choices. */
  settled: boolean;
  progress?: ByteProgress;
  failure?: Failure;
}

/** Reads the file once for what the target lacks. A choice about those losses is then answered without reading again. */
export function useExportCheck(tab: Tab, paused: boolean): ExportCheck {
  const { write, format } = tab.recipe;
  const recipe = { ...tab.recipe, write: { ...write, ...LOSE_NOTHING } };
  const losses = useCall('previewExport', paused ? undefined : { doc: tab.document.doc, recipe });
  const codePoints = losses.value?.unmappable.map(({ codePoint }) => codePoint);
  const substitutes = useCall('previewSubstitutes', codePoints?.length ? { write, format, codePoints } : undefined);
  // How a stand-in is spelled, and whether it can be, depends on where it stands.
  const hasStandIns =
    substitutes.value?.some((text) => text !== undefined) || (losses.value?.invalid && write.onInvalid !== 'fail');
  const isSpelled = format && hasStandIns && !paused && tab.document.size <= LARGEST_READ_AGAIN;
  const spelling = useCall('previewExport', isSpelled ? { doc: tab.document.doc, recipe: tab.recipe } : undefined);
  const failure = losses.failure ?? substitutes.failure ?? spelling.failure;
  if (!losses.value) return { settled: false, progress: losses.progress, failure };

  const known = substitutes.latest?.length === codePoints?.length ? substitutes.latest : undefined;
  const unmappable = losses.value.unmappable.map((tally, index) => ({ ...tally, writtenAs: known?.[index] }));
  const { structure } = spelling.value ?? losses.value;
  const refused =
    Boolean(structure?.unwritable || structure?.restsOnFlaw) ||
    unmappable.some(({ writtenAs }) => writtenAs === undefined) ||
    (losses.value.invalid !== undefined && invalidPolicy(tab.recipe) === 'fail');
  return {
    report: { ...losses.value, unmappable, structure, refused },
    settled: !substitutes.loading && !spelling.loading && !failure,
    failure,
  };
}
