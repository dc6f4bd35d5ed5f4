import { MEMORY_LIMIT_MB, megabytes, type Row, seconds, sizeLabel } from '../bench';
import { mojiscope, remove, type Usage, usageOf } from '../measure';

export const memory: Row = (bench) => {
  const { size } = bench.settings;
  const convert = (input: string, output: string): Usage =>
    usageOf(mojiscope('convert', input, '--to', 'utf-8', '-o', output));
  const line = (input: string, output: string, peak: Usage): void => {
    const verdict = bench.judge(`Memory, ${input}`, megabytes(peak.megabytes), peak.megabytes < MEMORY_LIMIT_MB);
    bench.line(input, output, seconds(peak.seconds), verdict);
  };
  bench.table(
    'Peak memory, Windows-1251 detected and converted',
    'Input',
    'Output',
    'Time',
    `Peak (< ${MEMORY_LIMIT_MB} MB)`,
  );
  const peaks = [size, 10 * size].flatMap((bytes) =>
    ([' ', '\n'] as const).map((lineEnd) => {
      const input = bench.diskFile(bytes, lineEnd);
      const peak = convert(input, '/dev/null');
      if (lineEnd === ' ') remove(input);
      line(`${sizeLabel(bytes)}, ${lineEnd === ' ' ? 'one line' : 'many lines'}`, 'discarded', peak);
      return peak.megabytes;
    }),
  );
  const spread = Math.max(...peaks) / Math.min(...peaks) - 1;
  bench.line(
    'Largest over smallest (≤ 20%)',
    '',
    '',
    bench.judge('Memory spread', `${(100 * spread).toFixed(0)}%`, spread <= 0.2),
  );
  line(`${sizeLabel(size)}, many lines`, 'a file', convert(bench.diskFile(size), bench.file('output')));
  remove(bench.file('output'), bench.diskFile(size));
};
