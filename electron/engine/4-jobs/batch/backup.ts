import { constants, copyFileSync, linkSync } from 'node:fs';
import { errorCode, explainIoError } from '../../1-files/io-errors';
import { fsPath } from '../../1-files/paths';

export function isBackupName(name: string): boolean {
  return name.endsWith('.bak');
}

function linkOrCopy(from: string | Buffer, to: string | Buffer): void {
  try {
    // The file is about to be replaced, not rewritten, so a second name keeps it whole at no cost.
    linkSync(from, to);
  } catch {
    copyFileSync(from, to, constants.COPYFILE_EXCL);
  }
}

/** Keeps the file as NAME.bak, or NAME.2.bak and so on: an earlier backup is never replaced. Returns that path. */
export function backUp(path: string): string {
  for (let number = 1; ; number++) {
    const backup = number === 1 ? `${path}.bak` : `${path}.${number}.bak`;
    try {
      linkOrCopy(fsPath(path), fsPath(backup));
      return backup;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw explainIoError(error, backup, 'write the backup');
    }
  }
}
