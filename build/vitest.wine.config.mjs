// Under Wine, Rolldown runs as WebAssembly, which cannot look up a Windows path. Node does that for it.
import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import base from './vitest.config.mts';

/** @param {string} id @param {string} [importer] @returns {string | undefined} */
function resolveId(id, importer = path.resolve('.', 'index')) {
  if (isBuiltin(id) || id.startsWith('\0')) return undefined;
  // Vite names a file of the project by its place under the root.
  if (id.startsWith('/')) return resolveId(id.startsWith('/@fs/') ? id.slice('/@fs/'.length) : `.${id}`);
  const isPath = id.startsWith('.') || path.isAbsolute(id);
  const stem = isPath ? path.resolve(path.dirname(importer), id) : fileURLToPath(import.meta.resolve(id));
  const file = ['', '.ts', '.js', '/index.ts']
    .map((ending) => stem + ending)
    .find((name) => statSync(name, { throwIfNoEntry: false })?.isFile());
  return file?.replaceAll('\\', '/');
}

export default mergeConfig(base, { plugins: [{ name: 'resolve-on-node', enforce: 'pre', resolveId }] });
