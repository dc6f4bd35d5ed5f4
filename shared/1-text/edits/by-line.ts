import { matchesIn } from '../matches';

/** Whatever is found in each line of a text. `offset` is where the line, which is not empty, starts. */
export function byLine<Found>(lines: string, find: (line: string, offset: number) => readonly Found[]): Found[] {
  const all: Found[] = [];
  for (const { 0: line, index } of matchesIn(lines, /[^\r\n]+/g)) {
    for (const found of find(line, index)) all.push(found);
  }
  return all;
}
