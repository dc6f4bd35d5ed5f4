import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Step } from '../../5-recipe/recipe';
import { spread } from '../chains/passages';
import { repairedText } from './repairs';

/** The changes to single characters that go with a repair. */
export const TIDYINGS = ['c1-control', 'inner-bom'] as const;
export type Tidying = (typeof TIDYINGS)[number];

/** A control or a mark, also as Windows-1252 garbles it. */
const CONCERNED = /[\x80-\x9f\ufeff]|Â[Œ-™]|ï»¿/;
const MOST_LINES = 200;
const C1 = /[\x80-\x9f]/g;
/** Each stands where its character of Windows-1252 does in prose. */
const C1_IN_PROSE = new RegExp(
  [
    // Letters, apostrophes, and quotes that open or close.
    /(?<=(?<!\\)\p{L})[\x8a\x8c\x8e\x9a\x9c\x9e\x9f\x92]|[\x8a\x8c\x8e\x9a\x9c\x9e\x92](?=\p{L})/u,
    /[\x82\x84\x8b\x91\x93\x94](?=[\p{L}\d¿¡$%\x92-\x94])|(?<=(?<!\\)[\p{L}\d.,!?%)\x84\x85\x91\x93\x99])[\x91-\x94\x9b](?!\p{L})/u,
    // Dashes, bullets, an ellipsis, and the signs after a name or at a number.
    /(?<=[\p{L}\d])[\x96\x97]|[\x95-\x97](?=[\p{L}\d])|(?<=^|[\s>])[\x80\x85\x95-\x97](?=\s|$)/u,
    /(?<=(?<!\\)\p{L})[\x85-\x87\x99]|(?<=\d[ \xa0]?)[\x80\x89]|\x80(?= ?\d)/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gmu',
);

/**
 * A joined file has its mark where a record starts, or right after the last character of the file before it. Code has
 * it in a string, a pattern or a list of spaces, and after a space, or in a script that joins its letters or runs its words together, it is the zero-width
 * space that it once was.
 */
const MARK_AS_VALUE =
  /(?:[^\r\n]["'`]|\/\^?|\[|[\p{Z}\p{Cf}\u0600-\u17ff])\ufeff|^["'`]\ufeff["'`](?!\p{L})|\ufeff[\p{Zs}\]]/mu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Code, tables and noise have such characters as values, and changing them would change what the file says. */
export function sparedTidyings(samples: readonly string[], repair: MojibakeStep): Tidying[] {
  // The controls inside garbled text are gone once it is repaired.
  const lines = samples
    .filter((sample) => CONCERNED.test(sample))
    .flatMap((sample) => sample.split('\n').filter((line) => CONCERNED.test(line)));
  const text = repair.chains.length > 0 ? repairedText(spread(lines, MOST_LINES).join('\n'), repair) : lines.join('\n');
  const controls = count(text, C1);
  const isSpared = {
    'c1-control': controls > 0 && 2 * count(text, C1_IN_PROSE) <= controls,
    'inner-bom': text.includes('\ufeff') && MARK_AS_VALUE.test(text),
  };
  return TIDYINGS.filter((what) => isSpared[what]);
}

export function sureTidyings(samples: readonly string[], repair: MojibakeStep): Step[] {
  const spared = sparedTidyings(samples, repair);
  return TIDYINGS.filter((what) => !spared.includes(what)).map((what) => ({ kind: 'tidy', what, enabled: true }));
}
