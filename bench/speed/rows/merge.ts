import { renameSync, writeFileSync } from 'node:fs';
import { Random } from '../../../build/language/random';
import { type Row, seconds, times } from '../bench';
import { assertSameBytes, mojiscope, race, remove, shell } from '../measure';

const FILES = 80;
const LINES_PER_GIGABYTE = 500_000;

export const merge: Row = (bench) => {
  const { size, runs, texts } = bench.settings;
  const count = Math.ceil((LINES_PER_GIGABYTE * size) / 1e9);
  const [output, expected] = ['output', 'expected'].map((name) => bench.file(name));
  const random = new Random();
  const lines = texts.lines('fr');
  const bytes = Buffer.from(Array.from({ length: count }, () => `${random.pick(lines)}\n`).join(''));
  const inputs = Array.from({ length: FILES }, (_, index) => bench.file(`part-${index}.txt`));
  for (const input of inputs) writeFileSync(input, bytes);
  const time = race(
    {
      cat: {
        command: shell('output=$1; shift; cat "$@" > "$output"', output, ...inputs),
        output,
        check: () => renameSync(output, expected),
      },
      ours: {
        command: mojiscope('merge', ...inputs, '--to', 'utf-8', '-o', output),
        output,
        check: () => assertSameBytes(output, expected),
      },
    },
    runs,
  );
  const title = `Merging ${FILES} files of ${count.toLocaleString('en')} lines of French in UTF-8`;
  bench.table(title, 'Size', 'Mojiscope', 'cat', 'Time against cat (≤ 3×)');
  const verdict = bench.judge('Merge', times(time.ours / time.cat), time.ours <= 3 * time.cat);
  bench.line(`${((FILES * bytes.length) / 1e9).toFixed(2)} GB`, seconds(time.ours), seconds(time.cat), verdict);
  remove(expected, ...inputs);
};

/** The columns are words, as measurements and lists are. No word needs quotes, so `paste` gives the same bytes. */
export const sideBySide: Row = (bench) => {
  const { size, runs, texts } = bench.settings;
  const count = Math.ceil((LINES_PER_GIGABYTE * size) / 1e9);
  const [output, expected] = ['output', 'expected'].map((name) => bench.file(name));
  const random = new Random();
  const words = texts.lines('fr').flatMap((line) => line.match(/\p{L}+/gu) ?? []);
  const inputs = Array.from({ length: FILES }, (_, index) => bench.file(`column-${index}.txt`));
  for (const input of inputs)
    writeFileSync(input, Array.from({ length: count }, () => `${random.pick(words)}\n`).join(''));
  const time = race(
    {
      paste: {
        command: shell('output=$1; shift; paste -d , "$@" > "$output"', output, ...inputs),
        output,
        check: () => renameSync(output, expected),
      },
      ours: {
        command: mojiscope('merge', ...inputs, '--side-by-side', '-o', output),
        output,
        check: () => assertSameBytes(output, expected),
      },
    },
    runs,
  );
  const title = `${FILES} files of ${count.toLocaleString('en')} French words in UTF-8, side by side`;
  bench.table(title, 'Mojiscope', 'paste', 'Time against paste (≤ 2×)');
  const verdict = bench.judge('Side by side', times(time.ours / time.paste), time.ours <= 2 * time.paste);
  bench.line(seconds(time.ours), seconds(time.paste), verdict);
  remove(expected, ...inputs);
};
