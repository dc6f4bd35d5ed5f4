// npm run bench [-- OPTIONS]: times whole processes against their peers. It needs Debian or a system like it.
import { mkdirSync, mkdtempSync } from 'node:fs';
import { availableParallelism, cpus, homedir, release, totalmem } from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Bench, type Row } from './bench';
import { JOBS } from './everyday/jobs';
import { remove, run } from './measure';
import { check } from './rows/check';
import { convert } from './rows/convert';
import { everyday, growth } from './rows/everyday';
import { memory } from './rows/memory';
import { merge, sideBySide } from './rows/merge';
import { options } from './rows/options';
import { repair } from './rows/repair';
import { manyFiles, startUp } from './rows/small';
import { appWindow } from './rows/window';
import { worst } from './rows/worst';
import { Texts } from './texts';

const ROWS: Record<string, Row> = {
  convert,
  check,
  repair,
  everyday,
  growth,
  options,
  merge,
  'side-by-side': sideBySide,
  'start-up': startUp,
  'many-files': manyFiles,
  worst,
  memory,
  window: appWindow,
};

interface Options {
  only?: string[];
  jobs?: string[];
  keep?: string;
  size: number;
  runs: number;
  ram: string;
  disk: string;
  cache: string;
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, from 1.');
  return Number(text);
}

function describeMachine(): string {
  const versions = ['iconv', 'uconv'].map((tool) => run([tool, '--version']).stdout.split('\n')[0]);
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}, Linux ${release()}, Node ${process.versions.node}, ${versions.join(', ')}`;
}

async function runBench({ only, jobs, keep, size, runs, cache, ...parents }: Options): Promise<void> {
  const { ensureBuilt } = await import('../../build/scripts/project.mjs');
  ensureBuilt();
  console.log(describeMachine());
  const [ram, disk] = [parents.ram, parents.disk].map((parent) => mkdtempSync(path.join(parent, 'mojiscope-bench-')));
  // With a listener, Ctrl+C ends only the process being timed, and its failure then ends the bench in good order.
  process.on('SIGINT', () => {});
  if (keep) mkdirSync(keep, { recursive: true });
  const bench = new Bench({ size: size * 1e6, runs, ram, disk, jobs, keep, texts: new Texts(cache) });
  try {
    for (const [name, row] of Object.entries(ROWS)) if (only?.includes(name) ?? true) await row(bench);
  } finally {
    remove(ram, disk);
  }
  console.log(bench.missed.length === 0 ? '\nEvery target holds.' : `\nMissed:\n- ${bench.missed.join('\n- ')}`);
  process.exitCode = bench.missed.length === 0 ? 0 : 1;
}

new Command('npm run bench --')
  .addOption(new Option('--only <rows...>', 'run only these').choices(Object.keys(ROWS)))
  .addOption(
    new Option('--jobs <jobs...>', 'of everyday and growth, run only these').choices(JOBS.map(({ name }) => name)),
  )
  .option('--keep <folder>', 'keep their inputs here, and use those that it has')
  .option('--size <megabytes>', 'the size of most inputs; the others scale with it', positive, 1000)
  .option('--runs <count>', 'how many runs each time is the best of', positive, 2)
  .option('--ram <folder>', 'a folder in memory, with room for 7 times the size', '/dev/shm')
  .option('--disk <folder>', 'a folder on a disk, with room for 15 times the size', '/var/tmp')
  .option('--cache <folder>', 'where to keep the packages of text', path.join(homedir(), '.cache', 'mojiscope', 'text'))
  .action(runBench)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
