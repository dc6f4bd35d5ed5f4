import { isAbsolute, relative, resolve, sep } from 'node:path';
import { UserError } from '../../../shared/1-text/errors';
import { printable } from '../../../shared/1-text/printable';

/** Joins a path from the page to a folder that the user chose, and refuses one that leads out of it. */
export function pathInside(root: string, inside: string): string {
  const path = resolve(root, inside);
  const way = relative(root, path);
  if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return path;
  throw new UserError('usage', `${printable(inside)} is outside the chosen folder.`);
}
