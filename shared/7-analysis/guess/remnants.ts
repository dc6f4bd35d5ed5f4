// A repair turns `Ã?` into U+FFFD. The byte that survived is still in the source, and narrows the choice.
import { type ByteSource, readRange } from '../../1-text/byte-source';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { isRemnant } from '../../4-steps/guess/marks';
import { readWords } from '../../4-steps/guess/word-reader';
import type { Recipe } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { sampleRanges } from '../../6-pipeline/general/samples';
import type { Survey } from './survey';

/** Tells the damaged words in samples of the source how they stood before the recipe's steps, if always alike. */
export function recallRemnants(survey: Survey, source: ByteSource, recipe: Recipe): void {
  if (survey.damaged.size === 0 || !recipe.steps.some(({ enabled }) => enabled)) return;
  const codec = getCodec(recipe.read.encoding);
  for (const range of sampleRanges(source)) {
    const { text, starts, ends } = readText(source, recipe, range);
    const damaged = (word: string, from: number): void => {
      const entry = survey.damaged.get(word);
      const before = word.replace(/\ufffd/g, (mark, at: number) => {
        const stored = decodeAll(codec, readRange(source, starts[from + at], ends[from + at]));
        return isRemnant(stored) ? stored : mark;
      });
      if (entry) entry.withRemnants = (entry.withRemnants ?? before) === before ? before : word;
    };
    readWords(text, { damaged });
  }
}
