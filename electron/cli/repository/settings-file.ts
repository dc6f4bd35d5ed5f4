import { readFileSync } from 'node:fs';
import { errorCode, explainIoError } from '../../engine/1-files/io-errors';
import { fsPath, pathFromBytes } from '../../engine/1-files/paths';

/** The lines of a file such as `.gitignore`, or none if there is no such file. */
export function settingsLines(path: string): string[] {
  try {
    return pathFromBytes(readFileSync(fsPath(path)))
      .replace(/^\ufeff/, '')
      .split(/\r?\n/);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(errorCode(error) ?? '')) return [];
    throw explainIoError(error, path, 'read');
  }
}
