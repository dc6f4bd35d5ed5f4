import { renameSync } from 'node:fs';
import iconv from 'iconv-lite';
import { type Row, seconds, sizeLabel, times } from '../bench';
import { assertSameBytes, mojiscope, race, remove } from '../measure';
import { LANGUAGE_NAMES, type Language, writeTiled } from '../texts';

/** For each pair: the least speed, as a multiple of the faster peer's. */
const TARGET = 2.5;

const PAIRS: [Language, string, string][] = [
  ['fr', 'cp1252', 'utf-8'],
  ['fr', 'utf-8', 'cp1252'],
  ['ru', 'cp1251', 'utf-8'],
  ['ru', 'utf-8', 'cp1251'],
  ['ja', 'cp932', 'utf-8'],
  ['ja', 'utf-8', 'cp932'],
  ['ru', 'utf-16le', 'utf-8'],
];

export const convert: Row = (bench) => {
  const { size, runs, texts } = bench.settings;
  const [input, output, expected] = ['input', 'output', 'expected'].map((name) => bench.file(name));
  const columns = [
    'Text',
    'Mojiscope',
    'iconv',
    'uconv',
    'cp',
    `Speed against the faster peer (≥ ${TARGET}×)`,
    'Time against cp',
  ];
  bench.table(`Converting ${sizeLabel(size)}`, ...columns);
  const ratios = PAIRS.map(([language, from, to]) => {
    writeTiled(input, iconv.encode(texts.tile(language, size), from), size);
    const args = ['-f', from, '-t', to, '-o', output, input];
    const check = (): void => assertSameBytes(output, expected);
    const time = race(
      {
        iconv: { command: ['iconv', ...args], output, check: () => renameSync(output, expected) },
        uconv: { command: ['uconv', ...args], output, check },
        ours: { command: mojiscope('convert', ...args), output, check },
        copy: { command: ['cp', input, output], output },
      },
      runs,
    );
    remove(input, expected);
    const name = `${LANGUAGE_NAMES[language]}, ${from} → ${to}`;
    const ratio = Math.min(time.iconv, time.uconv) / time.ours;
    const figures = [time.ours, time.iconv, time.uconv, time.copy].map(seconds);
    bench.line(name, ...figures, bench.judge(name, times(ratio), ratio >= TARGET), times(time.ours / time.copy));
    return ratio;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  bench.line('Geometric mean', '', '', '', '', times(mean), '');
};
