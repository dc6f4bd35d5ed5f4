// What a file has besides its bytes, owner and mode. Node has no call for it, so the system's own programs are asked.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fsPath } from './paths';

/** Both files go by descriptor, since an argument cannot hold a name that is not valid UTF-8. */
function copyOnLinux(from: string, to: number): boolean {
  const source = openSync(fsPath(from), 'r');
  const copy = (what: string): boolean =>
    spawnSync('cp', ['--attributes-only', `--preserve=${what}`, '/dev/fd/3', '/dev/fd/4'], {
      stdio: ['ignore', 'ignore', 'ignore', source, to],
    }).status === 0;
  try {
    // The mode brings the access list along, and fails on a file system that has no modes.
    return copy('mode,xattr') || copy('xattr');
  } finally {
    closeSync(source);
  }
}

function outputOf(program: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8', windowsHide: true });
  return status === 0 ? stdout : undefined;
}

/** The first is the system's own record, and the second would name the encoding that the file no longer has. */
const LEFT_ON_MAC = ['com.apple.provenance', 'com.apple.TextEncoding', ''];

function copyOnMac(from: string, to: string): boolean {
  const xattr = (...args: string[]): string | undefined => outputOf('/usr/bin/xattr', ...args);
  const copied = xattr('--', from)
    ?.split('\n')
    .filter((name) => !LEFT_ON_MAC.includes(name))
    .map((name) => {
      const hex = xattr('-px', '--', name, from);
      return hex !== undefined && xattr('-wx', '--', name, hex, to) !== undefined;
    });
  return copied?.every(Boolean) ?? false;
}

/** In the output of icacls, each rule ends in its flags, and (I) marks one that comes from the folder. */
export function hasOwnAccessRules(listing: string): boolean {
  return listing.split(/\r?\n/).some((line) => /:(?:\([\w,]+\))+\s*$/.test(line) && !line.includes('(I)'));
}

/** Gives a new file the extended attributes of the one that it will replace. Returns a warning if any may be lost. */
export function carryAttributes(from: string, to: { path: string; fd: number }): string | undefined {
  if (process.platform === 'win32') {
    const icacls = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\icacls.exe`;
    return hasOwnAccessRules(outputOf(icacls, from) ?? '')
      ? "It had access rules of its own; the new file has its folder's."
      : undefined;
  }
  const copied = process.platform === 'darwin' ? copyOnMac(from, to.path) : copyOnLinux(from, to.fd);
  return copied ? undefined : 'Its extended attributes, if it had any, could not be copied to the new file.';
}
