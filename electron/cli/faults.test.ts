import { once } from 'node:events';
import { expect } from 'vitest';
import { describeOn } from '../../build/testing/describe-on';
import { isTemporaryName } from '../engine/1-files/temporary-files';
import { test } from './testing/run';
import { expandWildcards } from './wildcards';

const temporaries = (cli) => cli.list().filter(isTemporaryName);

/** Starts an export over out.txt that cannot finish, and ends it with a signal once it is under way. */
async function interruptExport(cli, args: string, signal: NodeJS.Signals) {
  const child = cli.start(`convert ${args} --from utf-8 --to utf-16 -o out.txt --force`);
  child.stdin.on('error', () => {}).write('some text, and the pipe stays open'.repeat(200));
  await expect.poll(() => temporaries(cli), { timeout: 30_000, interval: 20 }).toHaveLength(1);
  child.kill(signal);
  return (await once(child, 'exit'))[1];
}

test('a killed export leaves the old file, and the next one clears its temporary file', async ({ cli, temp }) => {
  temp.write('out.txt', 'old');
  await interruptExport(cli, '-', 'SIGKILL');
  expect([cli.read('out.txt').toString(), temporaries(cli).length]).toEqual(['old', 1]);
  cli.run('convert --to utf-8 -o other.txt', 'x');
  expect(cli.list()).toEqual(['other.txt', 'out.txt']);
});

test('names with spaces, emoji or a leading dash are files like any other', ({ cli, temp }) => {
  const names = ['-rf.txt', 'a b.txt', '😀.txt'];
  for (const name of names) temp.write(name, 'é');
  expect(cli.run(['convert', '--to', 'latin1', '--out-dir', 'out', '--', ...names]).status).toBe(0);
  expect(names.map((name) => cli.read(`out/${name}`).toString('hex'))).toEqual(['e9', 'e9', 'e9']);
});

test('a closed pipe ends the conversion with its cause', async ({ cli, temp }) => {
  temp.write('a.txt', 'text\n'.repeat(400_000));
  const child = cli.start('convert a.txt a.txt --to utf-16');
  child.stdout.once('data', () => child.stdout.destroy());
  const [message, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([message.join(''), status]).toEqual([
    'mojiscope: Cannot write standard output: the reader closed the pipe.\n',
    2,
  ]);
});

test('wildcards are expanded for shells that leave them', ({ temp }) => {
  const [ten, two] = ['p10.csv', 'p2.CSV', 'p.txt'].map((name) => temp.write(name, ''));
  expect(expandWildcards(temp.path('p?*.csv'))).toEqual([two, ten]);
  expect(expandWildcards(temp.path('*.none'))).toEqual([temp.path('*.none')]);
});

// Windows has no such signals, files or names.
describeOn('Unix', () => {
  test.for([
    ['waiting for input', '-', 'SIGINT'],
    ['busy with a runaway pattern', 'a.txt --regex --replace (a+)+b x', 'SIGTERM'],
  ] as const)('an export interrupted while %s leaves only the old file', async ([, args, signal], { cli, temp }) => {
    temp.write('a.txt', 'a'.repeat(80));
    temp.write('out.txt', 'old');
    expect(await interruptExport(cli, args, signal)).toBe(signal);
    expect([cli.read('out.txt').toString(), cli.list()]).toEqual(['old', ['a.txt', 'out.txt']]);
  });

  test('a FIFO, a device and a link loop are named as such, and nothing waits', ({ cli }) => {
    const { status, err } = cli.shell(`mkfifo fifo; ln -s loop loop; echo x > a.txt
      mojiscope convert fifo /dev/zero loop --to utf-8
      mojiscope convert a.txt --to utf-8 -o loop --force
      mojiscope convert a.txt --to utf-8 -o fifo`);
    expect(err).toMatch(
      /fifo: it is a pipe.*zero: it is a device.*read loop: .* a loop.*write loop: .* a loop.*no program is reading/s,
    );
    expect(status).toBe(2);
  });

  test('the pipe of a process substitution and a redirected file are read', ({ cli }) => {
    const script = `printf 'skip\\nb' > b.txt; (read -r line; mojiscope convert <(printf a) - --to utf-8) < b.txt; mojiscope convert --to utf-8 < b.txt`;
    expect(cli.shell(script).out).toBe('abskip\nb');
  });

  test('output redirected into the source is refused', ({ cli }) => {
    expect(cli.shell('echo x > a.txt; mojiscope convert a.txt --to utf-16 >> a.txt').err).toContain(
      'same file as the source',
    );
    expect(cli.read('a.txt').toString()).toBe('x\n');
  });

  test('a file that outgrows its limit leaves the old one', ({ cli, temp }) => {
    temp.write('a.txt', 'x'.repeat(500_000));
    temp.write('out.txt', 'old');
    const { status, err } = cli.shell('ulimit -f 100; mojiscope convert a.txt --to utf-16 -o out.txt --force');
    expect(err).toContain('out.txt: the file is too large');
    expect([status, cli.read('out.txt').toString(), cli.list()]).toEqual([2, 'old', ['a.txt', 'out.txt']]);
  });

  test('escape sequences in a name or a text reach no report', ({ cli, temp }) => {
    const attack = '\x1b]0;title\x07\x1b[2J\x9b31m\u202e';
    temp.write(`in/${attack}\n.txt`, `${attack} cafÃ© ${attack}\n`);
    const commands = [
      'inspect in/*',
      'inspect in',
      'inspect in --csv',
      'check in --json',
      'convert in --to ascii --in-place',
      `check '${attack}'`,
      `check '--${attack}'`,
    ];
    const { out, err } = cli.shell(commands.map((command) => `mojiscope ${command}`).join('\n'));
    expect(out + err).not.toMatch(/[\x1b\x07\x9b\u202e]/);
    expect(out).toContain('in/\\x1B]0;title\\x07');
  });
});

// Only Linux has /dev/full, and file systems that take any bytes as a name.
describeOn('Linux', () => {
  test('a full disk behind standard output is named', ({ cli }) => {
    expect(cli.shell('echo x | mojiscope convert --to utf-8 > /dev/full')).toMatchObject({
      status: 2,
      err: expect.stringContaining('the disk is full'),
    });
  });

  test('a name that is not UTF-8 is kept, as an argument and in a folder', ({ cli }) => {
    const { out, err } = cli.shell(`name=$'caf\\xe9.txt'; mkdir in; printf 'é' > "in/$name"
      mojiscope check "in/$name"
      mojiscope convert in --to latin1 --out-dir out && od -An -tx1 "out/$name"`);
    expect([out, err]).toEqual(['in/caf\\xE9.txt: ok: UTF-8\n e9\n', '1 file: 1 converted.\n']);
  });
});
