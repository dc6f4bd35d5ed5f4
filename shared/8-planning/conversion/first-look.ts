import type { ByteSource } from '../../1-text/byte-source';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import type { Recipe } from '../../5-recipe/recipe';
import { sampleText } from '../../6-pipeline/general/samples';

/** Trying repairs on sound text takes longer than converting it, so a plain conversion waits for a cheaper sign. */
export function deservesSearch(source: ByteSource, recipe: Recipe): boolean {
  const samples = sampleText(source, recipe);
  return samples.some((text) => oddness(text) >= ODD);
}
