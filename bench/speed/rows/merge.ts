import { renameSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { Random } from '../../../build/language/random';
import { type Bench, type Row, seconds, times } from '../bench';
import { assertSameBytes, mojiscope, race, remove, shell } from '../measure';

const FILES = 80;
const LINES_PER_GIGABYTE = 500_000;

interface Contest {
  name: string;
  /** The peer's command without its files, which it gets in UTF-8. */
  peer: string;
  options: string[];
  /** The most time allowed, as a multiple of the peer's. */
  target: number;
  /** Those of Mojiscope's files, in turn. */
  encodings: string[];
}

function linesPerFile({ settings }: Bench): number {
  return Math.ceil((LINES_PER_GIGABYTE * settings.size) / 1e9);
}

function drawLines(bench: Bench, stock: readonly string[], random: Random): string {
  return Array.from({ length: linesPerFile(bench) }, () => `${random.pick(stock)}\n`).join('');
}

function startTable(bench: Bench, title: string, peer: string, target: number): void {
  const size = `${FILES} files of ${linesPerFile(bench).toLocaleString('en')}`;
  bench.table(`${size} ${title}`, 'Encodings', 'Mojiscope', peer, `Time against ${peer} (≤ ${target}×)`);
}

function compete(bench: Bench, textOf: () => string, { name, peer, options, target, encodings }: Contest): void {
  const [output, expected] = ['output', 'expected'].map((file) => bench.file(file));
  const files = Array.from({ length: FILES }, (_, index) => {
    const [text, encoding] = [textOf(), encodings[index % encodings.length]];
    const [plain, own] = ['utf-8', encoding].map((label) => bench.file(`part-${index}.${label}.txt`));
    writeFileSync(plain, text);
    if (own !== plain) writeFileSync(own, iconv.encode(text, encoding, { addBOM: encoding === 'utf-16le' }));
    return { plain, own };
  });
  const time = race(
    {
      peer: {
        command: shell(`output=$1; shift; ${peer} "$@" > "$output"`, output, ...files.map(({ plain }) => plain)),
        output,
        check: () => renameSync(output, expected),
      },
      ours: {
        command: mojiscope('merge', ...files.map(({ own }) => own), ...options, '-o', output),
        output,
        check: () => assertSameBytes(output, expected),
      },
    },
    bench.settings.runs,
  );
  const label = [...new Set(encodings)].join(', ');
  const verdict = bench.judge(`${name}, ${label}`, times(time.ours / time.peer), time.ours <= target * time.peer);
  bench.line(label, seconds(time.ours), seconds(time.peer), verdict);
  remove(expected, ...files.flatMap(({ plain, own }) => [plain, own]));
}

export const merge: Row = (bench) => {
  const contest = { name: 'Merge', peer: 'cat', options: ['--to', 'utf-8'], target: 3, encodings: ['utf-8'] };
  const text = drawLines(bench, bench.settings.texts.lines('fr'), new Random());
  startTable(bench, 'lines of French, merged', 'cat', contest.target);
  compete(bench, () => text, contest);
};

/** The columns are words, as measurements and lists are. No word needs quotes, so `paste` gives the same bytes. */
export const sideBySide: Row = (bench) => {
  const contest = { name: 'Side by side', peer: 'paste -d ,', options: ['--side-by-side', '--to', 'utf-8'], target: 2 };
  const words = bench.settings.texts.lines('fr').flatMap((line) => line.match(/\p{L}+/gu) ?? []);
  const random = new Random();
  startTable(bench, 'French words, side by side', 'paste', contest.target);
  for (const encodings of [['utf-8'], ['utf-8', 'cp1252', 'utf-16le', 'cp1252']])
    compete(bench, () => drawLines(bench, words, random), { ...contest, encodings });
};
