import type { ByteSource } from '../../1-text/byte-source';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import { encodingsOf } from '../../5-recipe/reading';
import type { Recipe } from '../../5-recipe/recipe';

/** Trying repairs on sound text takes longer than converting it, so a plain conversion waits for a cheaper sign. */
export async function deservesSearch(source: ByteSource, recipe: Recipe, samples: readonly string[]): Promise<boolean> {
  if (samples.some((text) => oddness(text) >= ODD)) return true;
  if (encodingsOf(recipe.read).every((encoding) => encoding.startsWith('utf-'))) return false;
  if (samples.some((text) => /[\x80-\x9f]/.test(text))) return true;
  const { misread } = await import('../../7-analysis/doubt/misread');
  return (
    misread.plan({ source, recipe, repair: { kind: 'mojibake', chains: [], others: false } }, samples) !== undefined
  );
}
