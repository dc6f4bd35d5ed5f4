// What a dry run shows of the text: a few samples, or a whole diff.

import type { Watch } from '../../../../shared/1-text/task-context';
import { plainRecipe, type Recipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { streamText } from '../../../../shared/6-pipeline/general/read-text';
import type { ConversionReport } from '../../../../shared/6-pipeline/general/report';
import { meantText } from '../../../../shared/6-pipeline/verify/meant-text';
import { changeSamples } from '../../../../shared/7-analysis/diff/change-samples';
import { type LineChange, lineChanges } from '../../../../shared/7-analysis/diff/line-changes';
import type { FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import type { FileOutput } from '../../1-files/atomic-write';
import { type Document, sourceOf } from '../../1-files/open-file';
import { sinkOf } from '../../1-files/output';
import { type DiffStyle, writeUnifiedDiff } from './unified-diff';

export type Preview = 'samples' | (DiffStyle & { output: FileOutput });

/** The text as other programs read it, in the file's main encoding, against what the output would read as. */
function changesOf(document: Document, recipe: Recipe, watch: Watch): Iterable<LineChange> {
  const source = sourceOf(document);
  const { encoding, recordLength } = recipe.read;
  function* before(): Generator<string> {
    for (const { text, ends } of streamText(source, plainRecipe({ ...readingOf(encoding), recordLength }))) {
      watch.signal.throwIfAborted();
      if (text !== '') watch.progress({ done: ends[text.length - 1], total: source.size });
      yield text;
    }
  }
  return lineChanges(before(), meantText(source, { ...recipe, write: { ...recipe.write, bom: false } }));
}

/** A change of line ends or of the byte order mark needs no sample. */
function changesCharacters({ read, byteEdits }: Recipe, report: ConversionReport): boolean {
  const { stepChanges, invalid, declaration, unmappable, variants, normalized } = report;
  const counts = [
    ...stepChanges,
    unmappable.length,
    variants.length,
    normalized,
    byteEdits.length,
    read.regions.length,
  ];
  return Boolean(invalid || declaration || read.mixedWith) || counts.some((count) => count > 0);
}

export function showChanges(
  outcome: FileOutcome,
  { document, recipe, preview }: { document: Document; recipe: Recipe; preview: Preview },
  watch: Watch,
): FileOutcome {
  const { status, report } = outcome;
  if (status !== 'converted' || !report || outcome.changes.length === 0) return outcome;
  if (preview === 'samples') {
    if (!changesCharacters(recipe, report)) return outcome;
    const withOwnLineEnds: Recipe = { ...recipe, write: { ...recipe.write, eol: 'keep' } };
    return { ...outcome, samples: changeSamples(changesOf(document, withOwnLineEnds, watch)) };
  }
  const sink = sinkOf(preview.output, watch);
  writeUnifiedDiff(changesOf(document, recipe, watch), preview, (bytes) => sink.write(bytes, 0));
  return outcome;
}
