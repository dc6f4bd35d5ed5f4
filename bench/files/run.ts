// Figures by file, beside the peers. docs/accuracy.md has the method and the options.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { filesIn } from '../../build/language/packages';
import type * as Api from '../../electron/library/api';
import { printable } from '../../shared/1-text/printable';
import { isExpected } from '../accuracy/cases';
import { drawCases, type FileCase, garbled, reencoded } from './cases';
import { cloneOf } from './clones';
import { conversionsIn } from './conversions';
import { buildCorpus } from './corpus';
import { detectors, ftfy, type Peer } from './peers';
import { PARTS, type Part, SOURCES } from './sources';

// The built library is what users get, and runs faster than the source under tsx.
const { convert }: typeof Api = createRequire(__filename)('mojiscope');

const { values: options } = parseArgs({
  options: {
    part: { type: 'string', default: 'practice' },
    corpus: { type: 'string', default: join(homedir(), '.cache/mojiscope/files') },
    clones: { type: 'string' },
    python: { type: 'string', default: 'python3' },
    only: { type: 'string', multiple: true },
    sound: { type: 'string', default: 'Infinity' },
    cases: { type: 'string', default: '1000' },
    share: { type: 'string', default: '1/1' },
    'no-peers': { type: 'boolean' },
    misses: { type: 'boolean' },
  },
});

interface Trial {
  name: string;
  title: string;
  cases(): FileCase[];
  repair: boolean;
  /** A sound file has to stay the same to the last character; elsewhere vendors' variants of one count as it. */
  exact?: boolean;
  peers: Record<string, Peer>;
}

function soundFiles(part: Part): FileCase[] {
  const list = readFileSync(join(__dirname, 'damaged-at-source.tsv'), 'utf8').split('\n');
  const damaged = new Set(list.map((line) => line.split('\t')[0]));
  const folder = join(options.corpus, part);
  const names = filesIn(folder).map((path) => relative(folder, path).replaceAll('\\', '/'));
  const sound = names.filter((name) => !damaged.has(name));
  console.log(
    `The ${part} part has ${names.length} files, of which ${names.length - sound.length} are listed as damaged.`,
  );
  return sound.map((name) => {
    const bytes = readFileSync(join(folder, name));
    return { name, group: 'sound', bytes, text: bytes.toString().replace(/^\ufeff/, '') };
  });
}

function trialsOf(part: Part): Trial[] {
  const files = soundFiles(part);
  const count = Number(options.cases);
  const repairers = { ftfy: ftfy(options.python) };
  const detection = { repair: false, peers: detectors(join(options.corpus, 'peers')) };
  const conversions = (): FileCase[] =>
    options.clones ? SOURCES[part].histories.flatMap((name) => conversionsIn(cloneOf(options.clones, name), name)) : [];
  return [
    {
      name: 'sound',
      title: 'Sound files, left as they are by a repair',
      cases: () => drawCases(files, (file) => file, Number(options.sound)),
      repair: true,
      exact: true,
      peers: repairers,
    },
    {
      name: 'detect',
      title: 'Re-encoded files, detected',
      cases: () => drawCases(files, reencoded, count),
      ...detection,
    },
    { name: 'converted', title: 'Files that maintainers converted, detected', cases: conversions, ...detection },
    {
      name: 'repair',
      title: 'Garbled files, repaired',
      cases: () => drawCases(files, garbled, count),
      repair: true,
      peers: repairers,
    },
  ];
}

/** A refusal is a warning with no text. */
async function ourAnswer({ bytes }: FileCase, repair: boolean): Promise<{ text?: string; warnings: string[] }> {
  try {
    const converted = await convert(bytes, { to: 'utf-8', repair, keepDeclaration: true });
    return { text: converted.bytes.toString(), warnings: converted.report.warnings };
  } catch (error) {
    if ((error as Api.MojiscopeError).report?.status !== 'refused') throw error;
    return { warnings: [(error as Error).message] };
  }
}

function firstDifference(text: string, expected: string): string {
  let at = 0;
  while (at < text.length && text[at] === expected[at]) at++;
  const around = (whole: string): string => printable(whole.slice(Math.max(0, at - 20), at + 30));
  return `${around(text)} | for ${around(expected)}`;
}

async function rowOf({ name, title, repair, exact, peers, ...trial }: Trial): Promise<string> {
  const [mine, shares] = options.share.split('/').map(Number);
  const cases = trial.cases().filter((_, index) => index % shares === mine - 1);
  if (cases.length === 0) return `| ${title} | 0 | | | | |`;
  const isRight = (text: string | undefined, { text: expected }: FileCase): boolean =>
    text !== undefined &&
    (exact ? text.replace(/^\ufeff/, '') === expected : isExpected(text, { expected_text: expected }));
  const share = (count: number): string => `${count} (${((100 * count) / cases.length).toFixed(2)}%)`;
  // The peers are processes of their own, so they run meanwhile.
  const theirs = Object.entries(options['no-peers'] ? {} : peers).map(async ([peer, run]) => {
    const right = (await run(cases))?.filter((text, index) => isRight(text, cases[index]));
    return `${peer} ${right ? share(right.length) : 'not run'}`;
  });
  const tally = { right: 0, silent: 0, needless: 0, warned: 0 };
  const start = process.cpuUsage();
  for (const item of cases) {
    const { text, warnings } = await ourAnswer(item, repair);
    const right = isRight(text, item);
    const result = right ? (warnings.length > 0 ? 'needless' : 'right') : warnings.length > 0 ? 'warned' : 'silent';
    tally[result]++;
    if (!options.misses || result === 'right') continue;
    const detail = right || text === undefined ? warnings[0] : firstDifference(text, item.text);
    console.log([name, result, item.name, item.group, detail].join('\t'));
  }
  console.log(`${name}: ${(process.cpuUsage(start).user / 1e6).toFixed(0)} s of processor time`);
  const cells = [share(tally.right + tally.needless), tally.silent, share(tally.needless)];
  return `| ${[title, cases.length, ...cells, (await Promise.all(theirs)).join(', ')].join(' | ')} |`;
}

async function main(): Promise<void> {
  const part = PARTS.find((name) => name === options.part);
  if (!part) throw new Error(`--part is ${PARTS.join(' or ')}.`);
  buildCorpus(options.corpus, options.clones);
  const rows: string[] = [];
  for (const trial of trialsOf(part)) if (options.only?.includes(trial.name) ?? true) rows.push(await rowOf(trial));
  console.log('\n| Trial | Files | Right | Silent misses | Needless warnings | Peers, right |');
  console.log([`|${' --- |'.repeat(6)}`, ...rows].join('\n'));
}

main();
