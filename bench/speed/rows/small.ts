import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { Random } from '../../../build/language/random';
import { milliseconds, type Row, seconds, times } from '../bench';
import { mojiscope, race, remove, shell } from '../measure';
import { drawText, LANGUAGE_NAMES, type Language, LEGACY } from '../texts';

const KINDS: [Language, string][] = [
  ['fr', LEGACY.fr],
  ['ru', LEGACY.ru],
  ['ja', LEGACY.ja],
  ['fr', 'utf-8'],
];
const FILES = 2000;
const SHELL_LOOP = `mkdir "$2"; for file in "$1"/*; do iconv -f "$(uchardet "$file")" -t utf-8 "$file" > "$2/\${file##*/}"; done; true`;

function aboutOneKilobyte(lines: string[], encoding: string, random: Random): { text: string; bytes: Buffer } {
  let text = '';
  while (iconv.encode(text, encoding).length < 1000) text += drawText(lines, 1, random);
  return { text, bytes: iconv.encode(text, encoding) };
}

function holds(file: string, text: string): boolean {
  return readFileSync(file, 'utf8') === text;
}

export const startUp: Row = (bench) => {
  const [input, output] = ['input', 'output'].map((name) => bench.file(name));
  bench.table(
    'A 1 KB file, detected and converted',
    'Text',
    'Mojiscope',
    'node -e 0',
    'Time against node (≤ 3×)',
    'With --from',
  );
  for (const [language, encoding] of KINDS) {
    const { text, bytes } = aboutOneKilobyte(bench.settings.texts.lines(language), encoding, new Random());
    const name = `${LANGUAGE_NAMES[language]}, ${encoding}`;
    writeFileSync(input, bytes);
    const check = (): void => {
      if (!holds(output, text)) throw new Error(`${name} came out wrong.`);
    };
    const time = race(
      {
        ours: { command: mojiscope('convert', input, '--to', 'utf-8', '-o', output), output, check },
        stated: {
          command: mojiscope('convert', input, '--from', encoding, '--to', 'utf-8', '-o', output),
          output,
          check,
        },
        node: { command: [process.execPath, '-e', '0'] },
      },
      5 * bench.settings.runs,
    );
    const verdict = bench.judge(`Start-up, ${name}`, times(time.ours / time.node), time.ours <= 3 * time.node);
    bench.line(
      name,
      milliseconds(1000 * time.ours),
      milliseconds(1000 * time.node),
      verdict,
      times(time.stated / time.node),
    );
  }
  remove(input);
};

export const manyFiles: Row = (bench) => {
  const [input, output] = ['input', 'output'].map((name) => bench.file(name));
  mkdirSync(input);
  const random = new Random();
  const texts = Array.from({ length: FILES }, (_, index) => {
    const [language, encoding] = KINDS[index % KINDS.length];
    const { text, bytes } = aboutOneKilobyte(bench.settings.texts.lines(language), encoding, random);
    writeFileSync(path.join(input, `${index}.txt`), bytes);
    return text;
  });
  const right = { ours: 0, loop: 0 };
  const countRight = (who: keyof typeof right) => (): void => {
    right[who] = texts.filter((text, index) => holds(path.join(output, `${index}.txt`), text)).length;
  };
  const time = race(
    {
      ours: {
        command: mojiscope('convert', input, '--to', 'utf-8', '--out-dir', output),
        output,
        check: countRight('ours'),
      },
      loop: { command: shell(SHELL_LOOP, input, output), output, check: countRight('loop') },
      copy: { command: ['cp', '-r', input, output], output },
    },
    bench.settings.runs,
  );
  const columns = [
    'Mojiscope',
    'uchardet and iconv in a loop',
    'cp -r',
    'Speed against the loop (> 1×)',
    'Time against cp',
  ];
  bench.table('2,000 files of 1 KB in four encodings', ...columns);
  bench.line(
    `${seconds(time.ours)}, ${right.ours} right`,
    `${seconds(time.loop)}, ${right.loop} right`,
    seconds(time.copy),
    bench.judge('Many files', times(time.loop / time.ours), time.ours < time.loop),
    times(time.ours / time.copy),
  );
  remove(input);
};
