import type { LineChange } from './line-changes';

export interface ChangeSample {
  /** From 1, in the source. */
  line: number;
  before: string;
  after: string;
}

const MOST_SAMPLES = 5;
const LEAD = 24;
const LONGEST_EXCERPT = 72;
/** Reading stops after this many units of unchanged text. */
const PATIENCE = 64 * 1024 * 1024;

function excerpt(line: string, from: number): string {
  const characters = Array.from(line.slice(from, from + 2 * LONGEST_EXCERPT + 4).replace(/\r?\n$/, ''));
  const tail = characters.length > LONGEST_EXCERPT ? '…' : '';
  return `${from > 0 ? '…' : ''}${characters.slice(0, LONGEST_EXCERPT).join('')}${tail}`;
}

function sampleOf(line: number, before: string, after: string): ChangeSample {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  let from = Math.max(0, same - LEAD);
  if (from > 0 && (before.codePointAt(from - 1) ?? 0) > 0xffff) from--;
  return { line, before: excerpt(before, from), after: excerpt(after, from) };
}

const countLines = (pieces: readonly string[]): number => pieces.filter((piece) => piece.endsWith('\n')).length;

/** The first few lines that change, each around its first difference. */
export function changeSamples(changes: Iterable<LineChange>): ChangeSample[] {
  const samples: ChangeSample[] = [];
  let [line, passed] = [1, 0];
  for (const change of changes) {
    if (typeof change === 'string') {
      if (change.endsWith('\n')) line++;
      passed += change.length;
    } else {
      const { removed, added } = change;
      if (removed.length !== added.length) samples.push(sampleOf(line, removed.join(''), added.join('')));
      else
        for (const [index, old] of removed.slice(0, MOST_SAMPLES).entries())
          samples.push(sampleOf(line + countLines(removed.slice(0, index)), old, added[index]));
      line += countLines(removed);
    }
    if (samples.length >= MOST_SAMPLES || passed > PATIENCE) break;
  }
  return samples.slice(0, MOST_SAMPLES);
}
