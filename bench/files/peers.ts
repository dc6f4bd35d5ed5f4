// Each peer gets the cases as files. A peer that is not installed gives undefined.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import iconv from 'iconv-lite';
import { npmPackage } from '../../build/language/packages';
import type { FileCase } from './cases';

/** The text that it makes of each case. */
export type Peer = (cases: readonly FileCase[]) => Promise<string[] | undefined>;

/** `read` gets what the command printed, and the files as it left them. */
async function runOn(
  cases: readonly FileCase[],
  [program, ...args]: string[],
  read: (output: string, paths: string[]) => string[],
): Promise<string[] | undefined> {
  const cwd = mkdtempSync(join(tmpdir(), 'mojiscope-peer-'));
  try {
    const names = cases.map((_, index) => String(index));
    const paths = names.map((name) => join(cwd, name));
    for (const [index, { bytes }] of cases.entries()) writeFileSync(paths[index], bytes);
    const { stdout } = await promisify(execFile)(program, [...args, ...names], { cwd, maxBuffer: 2 ** 28 });
    return read(stdout, paths);
  } catch (error) {
    const { stderr, code } = error as { stderr?: string; code?: string };
    console.error(`${program} did not run: ${stderr?.trim().split('\n').at(-1) || code}`);
    return undefined;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Labels are taken as browsers take them, which is kinder to a peer than the letter. */
const MEANT: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-9': 'windows-1254',
  'tis-620': 'windows-874',
  uhc: 'euc-kr',
  'x-mac-cyrillic': 'maccyrillic',
};

/** A detector prints a line for each file, which ends in its label. */
function detector(command: () => string[]): Peer {
  return (cases) =>
    runOn(cases, command(), (output) =>
      output
        .split('\n')
        .slice(0, cases.length)
        .map((line, index) => {
          const label = line.replace(/^\d+: /, '').toLowerCase();
          const encoding = MEANT[label] ?? label;
          return iconv.encodingExists(encoding) ? iconv.decode(cases[index].bytes, encoding) : '';
        }),
    );
}

function nodeDetector(module: string, label: string): string[] {
  const script = `import * as peer from ${JSON.stringify(pathToFileURL(module))};
    import { readFileSync } from 'node:fs';
    const { detect } = peer.default ?? peer;
    for (const name of process.argv.slice(1)) console.log(detect(readFileSync(name))${label});`;
  return [process.execPath, '--experimental-wasm-modules', '--experimental-default-type=module', '-e', script];
}

export function detectors(cache: string): Record<string, Peer> {
  return {
    chardetng: detector(() =>
      nodeDetector(join(npmPackage(cache, 'chardetng-wasm@1.0.2'), 'dist/chardetng_wasm.js'), ''),
    ),
    uchardet: detector(() => ['uchardet']),
    jschardet: detector(() => nodeDetector(createRequire(__filename).resolve('jschardet'), '.encoding')),
  };
}

// `fix_text` would also straighten quotes and the like, which is no repair. Like it, this goes line by line.
const FTFY = `import ftfy, sys
for name in sys.argv[1:]:
    lines = open(name, 'rb').read().decode().split('\\n')
    open(name, 'wb').write('\\n'.join(line if line.isascii() else ftfy.fix_encoding(line) for line in lines).encode())`;

export function ftfy(python: string): Peer {
  return (cases) => runOn(cases, [python, '-c', FTFY], (_, paths) => paths.map((path) => readFileSync(path, 'utf8')));
}
