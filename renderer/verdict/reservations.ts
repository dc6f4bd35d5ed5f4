import { counted } from '../../shared/1-text/notation';
import { encodingTitle, findEncoding } from '../../shared/2-codecs/base/catalogue';
import { isMixed, readingTitle } from '../../shared/5-recipe/reading';
import type { Reading } from '../../shared/5-recipe/recipe';
import { hasWeighed } from '../../shared/7-analysis/detect/has-weighed';
import { possibleMix } from '../../shared/7-analysis/detect/possible-mix';
import { readsAsDetected } from '../state/reading';
import type { Tab } from '../state/tabs';

/** `This file looks like UTF-8, not Latin-1.`, if the user's reading is invalid or goes against a certain one. */
export function describeMisreading({ detection, recipe, scan }: Tab): string | undefined {
  if (readsAsDetected(recipe.read, detection) || isMixed(recipe.read) || detection.content === 'binary') return;
  // A legacy font, or a guess that the user overruled without harm, is not to be argued with.
  const isSure =
    detection.certainty === 'certain' &&
    detection.content === 'text' &&
    hasWeighed(detection, recipe.read.encoding) &&
    !findEncoding(recipe.read.encoding)?.decodeOnly;
  const makesControls = !recipe.read.encoding.startsWith('utf-') && scan?.counts['c1-control'];
  if (!isSure && !scan?.counts.invalid && !makesControls) return;
  return `This file looks like ${readingTitle(detection.reading)}, not ${readingTitle(recipe.read)}.`;
}

/** The mixed reading that the file may need, until the user has chosen a reading. */
export function untriedMix({ detection, recipe, readingChosen }: Tab): Reading | undefined {
  return !readingChosen && readsAsDetected(recipe.read, detection) ? possibleMix(detection) : undefined;
}

/** Reasons to think that the text on screen is not yet the text that the user wants. None may sit under an all-clear. */
export function reservationsAbout(tab: Tab): string[] {
  const { detection, recipe, scan, readingChosen } = tab;
  const asDetected = !readingChosen && readsAsDetected(recipe.read, detection);
  const { mojibake = 0, doubtful = 0 } = scan?.counts ?? {};
  const isProvisional = asDetected && detection.provisional;
  const mix = untriedMix(tab);
  return [
    describeMisreading(tab),
    mix && `This file may mix ${readingTitle(mix, ' and ')}.`,
    isProvisional && 'The encoding was judged from samples, and the rest of the file is not checked yet.',
    !isProvisional && !scan?.complete && 'Part of the file has not been checked for garbled text yet.',
    detection.content !== 'binary' &&
      asDetected &&
      detection.certainty === 'close-call' &&
      `Reading this file as ${encodingTitle(recipe.read.encoding)} was a close call. Check that the text looks right.`,
    mojibake > 0 &&
      `${counted(mojibake, 'garbled place is', 'garbled places are')} not repaired, and will be garbled in the copy too.`,
    doubtful > 0 && `${counted(doubtful, 'doubtful place')} may be misread or garbled, in the copy too.`,
  ].filter((sentence) => typeof sentence === 'string');
}
