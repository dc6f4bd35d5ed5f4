// How many correct lines `convert --repair` changes. Exits 1 unless it is fewer than 1 in 20,000.
//   npx tsx bench/restraint/run.ts [--per-file LINES] [--part K/N] [--cache FOLDER]
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { corpusLines } from '../../build/language/corpus';
import { printable } from '../../shared/1-text/printable';
import { repairFiles } from './repair-files';

const ALLOWED = 1 / 20_000;

/** Files of one language each. Lines of plain ASCII are left out, since they would only flatter the figure. */
function filesOf(corpus: Map<string, string[]>, perFile: number): string[][] {
  return [...corpus.values()].flatMap((all) => {
    const lines = all.filter((line) => /[^\0-\x7f]/.test(line));
    const starts = Array.from({ length: Math.ceil(lines.length / perFile) }, (_, index) => index * perFile);
    return starts.map((start) => lines.slice(start, start + perFile));
  });
}

const { values } = parseArgs({
  options: {
    'per-file': { type: 'string', default: '200' },
    part: { type: 'string', default: '1/1' },
    cache: { type: 'string', default: join(homedir(), '.cache', 'mojiscope', 'text') },
  },
});
const perFile = Number(values['per-file']);
const [part, parts] = values.part.split('/').map(Number);
if (![perFile, part, parts].every((count) => Number.isInteger(count) && count > 0) || part > parts) {
  throw new Error('--per-file takes a number of lines, and --part a share such as 1/10.');
}

const files = filesOf(corpusLines('heldout', values.cache), perFile).filter((_, index) => index % parts === part - 1);
const results = repairFiles(files.map((lines) => Buffer.from(`${lines.join('\n')}\n`)));
let changed = 0;
for (const [index, lines] of files.entries()) {
  const after = results[index]?.split('\n') ?? [];
  for (const [number, line] of lines.entries()) {
    if (after[number] === line) continue;
    changed++;
    console.log(`- ${printable(line)}\n+ ${printable(after[number] ?? '(no output)')}`);
  }
}
const total = files.flat().length;
console.log(`${changed} of ${total} lines changed, in ${files.length} files`);
process.exitCode = changed < ALLOWED * total ? 0 : 1;
