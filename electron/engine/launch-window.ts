import path from 'node:path';
import { openWindow } from '../../build/runtime/open-window.mjs';
import { toFailure, UserError } from '../../shared/1-text/errors';
import { fileUrlOf } from './1-files/file-url';

/** Opens the window on these files, the way `npm start` does, and resolves with its exit status. */
export async function launchWindow(files: string[]): Promise<number> {
  try {
    return await openWindow(path.join(__dirname, '..', '..'), files, fileUrlOf);
  } catch (error) {
    throw new UserError('io', toFailure(error).message);
  }
}
