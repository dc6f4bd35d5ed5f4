import { readFileSync } from 'node:fs';
import { pathFromBytes } from '../engine/1-files/paths';

/** Node turns the bytes of an argument that are not UTF-8 into U+FFFD. Linux still has the bytes. */
export function commandLineArguments(): string[] {
  const args = process.argv.slice(2);
  if (process.platform !== 'linux' || !args.some((argument) => argument.includes('\ufffd'))) return args;
  try {
    const originals = pathFromBytes(readFileSync('/proc/self/cmdline')).split('\0').slice(0, -1);
    return originals.length > args.length ? originals.slice(-args.length) : args;
  } catch {
    return args;
  }
}
