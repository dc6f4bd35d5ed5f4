import type { Step } from '../../5-recipe/recipe';

/** A string or a pattern in code that starts with U+FEFF. A joined file has its mark at the start of a record instead. */
const QUOTED_MARK = /[=(:+[{]\s*[a-z]?(?:["'`]|\/\^?\[?)\ufeff|["'`]\ufeff["'`](?!\p{L})/u;
const C1 = /[\x80-\x9f]/g;
/** Where the letters and punctuation of Windows-1252 stand: at a word or a number, or as a dash or a bullet. */
const C1_IN_PROSE =
  /(?<=(?<!\\)[\p{L}\d.!?\x80-\xbf])[\x80-\x9f]|[\x80-\x9f](?=[\p{L}\d\x80-\xbf])|(?<=^|\s)[\x80\x85\x95-\x97](?=\s|$)/gmu;

/** Code has such characters as values, and changing them would change the program. */
function areValues(text: string): { controls: boolean; marks: boolean } {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const controls = count(C1);
  const hasMarks = text.includes('\ufeff');
  return {
    controls: controls > 0 && 2 * count(C1_IN_PROSE) < controls,
    // After a space it is the zero-width space that it once was, and no file began there.
    marks: hasMarks && (QUOTED_MARK.test(text) || !/(?<! )\ufeff/.test(text)),
  };
}

/** The changes to single characters that go with a repair, as far as the samples allow them. */
export function sureTidyings(samples: readonly string[]): Step[] {
  const { controls, marks } = areValues(samples.join('\n'));
  const types = [...(controls ? [] : ['c1-control' as const]), ...(marks ? [] : ['inner-bom' as const])];
  return types.map((what) => ({ kind: 'tidy', what, enabled: true }));
}
