import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fsPath, pathFromBytes } from '../engine/1-files/paths';

/** Decoders differ on how many U+FFFD a malformed run is worth. */
const blurred = (name: string): string => name.replace(/\ufffd+/g, '\ufffd');

/**
 * Dialogs, drops and arguments give U+FFFD for the bytes of a name that are not UTF-8. This finds the file again.
 * If two names in a folder fit, the path stays as it is: opening the wrong file would be worse than failing.
 */
export function exactPath(path: string): string {
  if (!path.includes('\ufffd') || existsSync(fsPath(path))) return path;
  const folder = exactPath(dirname(path));
  const name = basename(path);
  try {
    const entries = readdirSync(fsPath(folder), { encoding: 'buffer' });
    const fits = entries.filter((entry) => blurred(entry.toString()) === blurred(name));
    return join(folder, fits.length === 1 ? pathFromBytes(fits[0]) : name);
  } catch {
    return path;
  }
}
