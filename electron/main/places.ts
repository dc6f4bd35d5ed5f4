import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, sep } from 'node:path';
import { UserError } from '../../shared/1-text/errors';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { explainIoError } from '../engine/1-files/io-errors';
import { pathInside } from '../engine/1-files/path-inside';
import { isFolder } from '../engine/4-jobs/batch/list-files';

/** The paths that the user has chosen, by handle. The page can reach no others. */
export class Places {
  private readonly paths = new Map<string, string>();
  private scratchRoot?: string;

  grant(path: string): PlaceInfo {
    const place = `place:${this.paths.size + 1}`;
    this.paths.set(place, path);
    return { place, name: basename(path) || path, path, isFolder: isFolder(path) };
  }

  pathOf(place: string, inside = ''): string {
    const root = this.paths.get(place);
    if (root === undefined) throw new UserError('usage', 'That file or folder was never chosen.');
    return pathInside(root, inside);
  }

  scratch(name: string): PlaceInfo {
    try {
      this.scratchRoot ??= mkdtempSync(join(tmpdir(), 'mojiscope-'));
      // A folder for each, so that the name can stay as it was asked for.
      return this.grant(join(mkdtempSync(this.scratchRoot + sep), basename(name).replace(/^\.*$/, 'untitled')));
    } catch (error) {
      throw explainIoError(error, tmpdir(), 'write in');
    }
  }

  isScratch(path: string): boolean {
    return this.scratchRoot !== undefined && path.startsWith(this.scratchRoot + sep);
  }

  removeScratch(): void {
    if (this.scratchRoot) rmSync(this.scratchRoot, { recursive: true, force: true, maxRetries: 3 });
  }
}
