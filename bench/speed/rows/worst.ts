import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Bench, milliseconds, type Row, seconds, sizeLabel, times } from '../bench';
import { assertSameBytes, ENVIRONMENT, mojiscope, remove, run, usageOf } from '../measure';
import { writeTiled } from '../texts';

interface Job {
  name: string;
  tile: Buffer;
  args: string;
  /** What the tile becomes, if there is output. */
  expected?: Buffer;
  status?: number;
}

/** How long the process takes to end after Ctrl+C, once it is well under way. */
async function interrupt(bench: Bench, [program, ...args]: string[], afterSeconds: number): Promise<string> {
  const child = spawn(program, args, { env: ENVIRONMENT, stdio: 'ignore' });
  const exit = once(child, 'exit');
  await sleep(1000 * afterSeconds);
  const start = performance.now();
  child.kill('SIGINT');
  const [, signal] = await exit;
  const taken = performance.now() - start;
  if (signal !== 'SIGINT') return 'ended first';
  if (readdirSync(bench.settings.ram).length > 1) throw new Error('An interrupted conversion left a file behind.');
  return milliseconds(taken);
}

function jobs({ settings: { texts, size } }: Bench): Job[] {
  const pairs = Math.min(2 ** 20, size / 64);
  const invalid = Buffer.alloc(2 * pairs, 'a\xff', 'latin1');
  const lines = texts.tile('ja', size / 8);
  const toJis = (text: string): Buffer =>
    spawnSync('iconv', ['-c', '-f', 'utf-8', '-t', 'iso-2022-jp'], { input: text, maxBuffer: 2 ** 28 }).stdout;
  const jis = toJis(lines);
  const fromJis = spawnSync('uconv', ['-f', 'iso-2022-jp', '-t', 'utf-8'], { input: jis, maxBuffer: 2 ** 28 }).stdout;
  return [
    {
      name: 'Every other byte invalid',
      tile: invalid,
      args: 'convert --from utf-8 --to utf-8 --on-invalid replace',
      expected: Buffer.from('a\ufffd'.repeat(pairs)),
    },
    { name: 'Every other byte invalid', tile: invalid, args: 'check --from utf-8', status: 1 },
    { name: 'ISO-2022-JP', tile: jis, args: 'convert --to utf-8', expected: fromJis },
  ];
}

function assertOffsetPast4GiB(bench: Bench): void {
  const input = bench.file('sparse');
  const offset = 2 ** 32 + 7;
  writeFileSync(input, '');
  truncateSync(input, offset);
  appendFileSync(input, Buffer.of(0xff));
  const { stderr, seconds: taken } = run(mojiscope('convert', input, '-f', 'utf-8', '-t', 'utf-8', '--dry-run'), 1);
  if (!stderr.includes(`offset ${offset}`)) throw new Error(`An offset past 4 GiB is wrong: ${stderr}`);
  console.log(`\nAn invalid byte after 4 GiB of NULs is reported at its offset, in ${seconds(taken)}.`);
  remove(input);
}

export const worst: Row = async (bench) => {
  const { size } = bench.settings;
  const [input, output, wanted] = ['input', 'output', 'expected'].map((name) => bench.file(name));
  const columns = [sizeLabel(size / 4), sizeLabel(size), 'Growth', 'Peak memory', 'Ends after Ctrl+C in'];
  bench.table('The worst ordinary inputs', 'Input', 'Command', ...columns);
  for (const { name, tile, args, expected, status } of jobs(bench)) {
    const command = mojiscope(...args.split(' '), input, ...(expected ? ['-o', output] : []));
    const [quarter, whole] = [size / 4, size].map((bytes) => {
      const tiles = writeTiled(input, tile, bytes);
      const measured = usageOf(command, status);
      if (expected) {
        writeTiled(wanted, expected, tiles * expected.length);
        assertSameBytes(output, wanted);
      }
      remove(output, wanted);
      return measured;
    });
    const growth = bench.judge(
      `Growth, ${name}`,
      times(whole.seconds / quarter.seconds),
      whole.seconds < 5 * quarter.seconds,
    );
    const memory = bench.judge(`Memory, ${name}`, `${whole.megabytes.toFixed(0)} MB`, whole.megabytes < 256);
    const cancel = await interrupt(bench, command, Math.min(1, whole.seconds / 2));
    bench.line(name, `\`${args}\``, seconds(quarter.seconds), seconds(whole.seconds), growth, memory, cancel);
    remove(input, output);
  }
  assertOffsetPast4GiB(bench);
};
