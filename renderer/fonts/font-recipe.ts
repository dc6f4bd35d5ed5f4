import { fontNamed } from '../../shared/2-codecs/fonts/font';
import { type Recipe, readingOf, type StepOf } from '../../shared/5-recipe/recipe';
import { storedAs } from '../../shared/7-analysis/detect/stored-as';
import type { Tab } from '../state/tabs';

/** The step for the whole file or for columns, of which there is one at most. Selections can have one each. */
export function mainFontStep({ steps }: Recipe): StepOf<'font'> | undefined {
  return steps.find((step): step is StepOf<'font'> => step.kind === 'font' && !step.only);
}

/** The tab's recipe with the font's Latin characters showing, and with `step` to read them if there is one. */
export function recipeWithFont({ recipe, detection, readingChosen }: Tab, step?: StepOf<'font'>): Recipe {
  const keepsReading = readingChosen && !fontNamed(recipe.read.encoding);
  const replaced = step?.only ? undefined : mainFontStep(recipe);
  const others = recipe.steps.filter((other) => other !== replaced);
  return {
    ...recipe,
    read: keepsReading ? recipe.read : readingOf(storedAs(detection)),
    // It goes first, so that the other steps find Hindi and not what looks like garbled Latin.
    steps: step ? [step, ...others] : others,
  };
}
