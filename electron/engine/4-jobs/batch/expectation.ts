// Whether a file is in the encoding that a script expects. Being valid in it is not enough: any bytes are Latin-1.
import type { ByteSource } from '../../../../shared/1-text/byte-source';
import { encodingTitle, resolveLabel } from '../../../../shared/2-codecs/base/catalogue';
import { isMixed, readingTitle } from '../../../../shared/5-recipe/reading';
import { plainRecipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { sampleText } from '../../../../shared/6-pipeline/general/samples';
import type { Detection } from '../../../../shared/7-analysis/detect/detection';
import { plausibleCandidates, statedReading } from '../../../../shared/8-planning/conversion/plan-recipe';
import type { Inspection } from './inspect-file';

function textIn(source: ByteSource, encoding: string): string {
  return sampleText(source, plainRecipe(readingOf(encoding))).join('\n');
}

function agrees(source: ByteSource, detection: Detection, label: string): boolean {
  const { content, reading } = detection;
  if (content === 'binary' || isMixed(reading)) return false;
  const { encoding } = statedReading(source, label);
  if (content === 'empty' || encoding === reading.encoding) return true;
  const plausible = plausibleCandidates(detection);
  if (plausible.some((candidate) => [candidate.encoding, ...candidate.sameText].includes(encoding))) return true;
  const text = textIn(source, encoding);
  // Samples can miss the one accent of a big file, and then prove nothing.
  if (content !== 'ascii' && !/[^\0-\x7f]/.test(text)) return false;
  return plausible.some((candidate) => textIn(source, candidate.encoding) === text);
}

/** The label to scan in: the expected one, unless that would list a sound Unicode file's every accent as garbled. */
export function scanLabel(source: ByteSource, detection: Detection, label: string): string | undefined {
  const expectsUtf8OrAscii = ['utf-8', 'us-ascii'].includes(resolveLabel(label).encoding.name);
  const bytesAreComparable =
    detection.content !== 'binary' && resolveLabel(detection.reading.encoding).encoding.asciiCompatible;
  return (expectsUtf8OrAscii && bytesAreComparable) || agrees(source, detection, label) ? label : undefined;
}

/** A sentence that says why the file is not in the expected encoding, or undefined if it is. */
export function mismatch(
  source: ByteSource,
  { detection, survey, recipe }: Inspection,
  label: string,
): string | undefined {
  const { encoding, bom } = resolveLabel(label);
  if (detection.content === 'binary') return `binary data, not ${encoding.title}`;
  const invalid = (survey.counts.invalid ?? 0) + (survey.counts.truncated ?? 0) > 0;
  if (!agrees(source, detection, label)) {
    const hedge = detection.certainty === 'certain' ? '' : 'probably ';
    return `not ${encoding.title} but ${hedge}${detection.content === 'ascii' ? 'ASCII' : readingTitle(detection.reading, ' and ')}`;
  }
  if (invalid) return `not valid ${encodingTitle(recipe.read.encoding)}`;
  if (bom === false && survey.bom) return `${encoding.title} with a byte order mark, where none is expected`;
  return bom && !survey.bom && source.size > 0
    ? `${encoding.title} without the byte order mark that “${label}” calls for`
    : undefined;
}
