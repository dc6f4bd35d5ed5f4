import { readFileSync } from 'node:fs';
import { type Row, seconds, sizeLabel, times } from '../bench';
import { mojiscope, ROOT, race, remove } from '../measure';
import { drawText, LANGUAGE_NAMES, readAs1252, writeTiled } from '../texts';

const ICONV_LITE_STREAMS = `
  const [, library, input, output] = process.argv, fs = require('fs'), iconv = require(library);
  fs.createReadStream(input).pipe(iconv.decodeStream('utf-8')).pipe(iconv.encodeStream('cp1252')).pipe(fs.createWriteStream(output));`;

function shareRestored(output: string, original: string): string {
  const wanted = original.split('\n').slice(0, -1);
  const lines = readFileSync(output, 'utf8').split('\n').slice(0, -1);
  const right = lines.filter((line, index) => line === wanted[index % wanted.length]).length;
  return `${(Math.floor((10_000 * right) / lines.length) / 100).toFixed(2)}%`;
}

export const repair: Row = (bench) => {
  const { runs, texts } = bench.settings;
  const size = bench.settings.size / 10;
  const [input, output] = ['input', 'output'].map((name) => bench.file(name));
  const columns = ['Text', 'Mojiscope', 'iconv-lite', 'cp', 'Speed against iconv-lite (≥ 0.5×)', 'Time against cp'];
  bench.table(`Repairing ${sizeLabel(size)} in which every line is damaged`, ...columns, 'Lines restored');
  for (const language of ['fr', 'ru', 'ja'] as const) {
    const original = drawText(
      texts.lines(language).filter((line) => /[^\0-\x7f]/.test(line)),
      size / 50,
    );
    writeTiled(input, Buffer.from(readAs1252(Buffer.from(original))), size);
    let restored = '';
    const check = (): void => {
      restored = shareRestored(output, original);
    };
    const time = race(
      {
        ours: { command: mojiscope('convert', input, '--to', 'utf-8', '--repair', '-o', output), output, check },
        peer: {
          command: [process.execPath, '-e', ICONV_LITE_STREAMS, `${ROOT}/node_modules/iconv-lite`, input, output],
          output,
        },
        copy: { command: ['cp', input, output], output },
      },
      runs,
    );
    const name = LANGUAGE_NAMES[language];
    const verdict = bench.judge(`repair, ${name}`, times(time.peer / time.ours), time.ours <= 2 * time.peer);
    bench.line(
      name,
      ...[time.ours, time.peer, time.copy].map(seconds),
      verdict,
      times(time.ours / time.copy),
      restored,
    );
  }
  remove(input);
};
