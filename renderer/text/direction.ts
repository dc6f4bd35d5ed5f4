import type { DisplayText } from './display-text';

const RIGHT_TO_LEFT =
  /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Samaritan}\p{sc=Mandaic}\p{sc=Adlam}]/u;

/** The lines, from 1, whose first letter is of a right-to-left script. The rest of a long line follows its start. */
export function rightToLeftLines({ text, standIns, lineNumbers }: DisplayText): number[] {
  if (!RIGHT_TO_LEFT.test(text)) return [];
  const spelled = new Set(standIns.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, at) => from + at)));
  const found: number[] = [];
  let start = 0;
  let letter: string | undefined;
  text.split('\n').forEach((line, index) => {
    if (lineNumbers[index] !== 0) letter = undefined;
    for (const match of letter ? [] : line.matchAll(/\p{L}/gu)) {
      if (spelled.has(start + match.index)) continue;
      letter = match[0];
      break;
    }
    if (letter && RIGHT_TO_LEFT.test(letter)) found.push(index + 1);
    start += line.length + 1;
  });
  return found;
}
