import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';

export const ROOT: string = path.resolve(__dirname, '..', '..');

/** These two slow every start of Node, which would flatter the ratios to `node -e 0`. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
};

export function mojiscope(...args: string[]): string[] {
  return [process.execPath, path.join(ROOT, 'out', 'engine', 'cli.js'), ...args];
}

export function shell(script: string, ...args: string[]): string[] {
  return ['sh', '-c', script, 'sh', ...args];
}

/** Runs a whole process. Any exit status but the one expected ends the bench. */
export function run(
  [program, ...args]: readonly string[],
  status = 0,
): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  const result = spawnSync(program, args, { env: ENVIRONMENT, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (result.error) throw new Error(`The bench needs ${program}: ${result.error.message}`);
  if (result.status !== status) {
    throw new Error(
      `${[program, ...args].join(' ').slice(0, 300)} ended with ${result.status}:\n${result.stdout.slice(-4000)}${result.stderr}`,
    );
  }
  return { seconds, stdout: result.stdout, stderr: result.stderr };
}

export function haveSameBytes(first: string, second: string): boolean {
  return spawnSync('cmp', ['--silent', first, second]).status === 0;
}

export function assertSameBytes(output: string, expected: string): void {
  if (!haveSameBytes(output, expected)) throw new Error('The output is not the same as the one expected.');
}

export function remove(...paths: string[]): void {
  for (const each of paths) rmSync(each, { force: true, recursive: true });
}

export interface Contender {
  command: string[];
  /** What it writes; removed after each run. */
  output?: string;
  /** Looks at the output of the first run. */
  check?(): void;
}

/** The best time of each, in seconds. They take turns, so that a slow minute of the machine hits all alike. */
export function race<Name extends string>(contenders: Record<Name, Contender>, runs: number): Record<Name, number> {
  const best: Record<string, number> = {};
  for (let round = 0; round < runs; round++) {
    for (const [name, { command, output, check }] of Object.entries<Contender>(contenders)) {
      best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, run(command).seconds);
      if (round === 0) check?.();
      if (output) remove(output);
    }
  }
  return best;
}

export interface Usage {
  seconds: number;
  processorSeconds: number;
  /** The peak resident memory. */
  megabytes: number;
  stdout: string;
}

/** What a whole process takes, by GNU time. */
export function usageOf(command: readonly string[], status?: number): Usage {
  const { stdout, stderr, seconds } = run(['time', '--format=%M %U %S', ...command], status);
  const [kibibytes, user, system] = (stderr.trim().split('\n').at(-1) ?? '').split(' ').map(Number);
  return { seconds, processorSeconds: user + system, megabytes: (1024 * kibibytes) / 1e6, stdout };
}
