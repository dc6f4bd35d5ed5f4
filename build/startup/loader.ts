// Loads the engine's chunks faster than `require` does: from V8's code cache, and each only when one of its
// exports is first used. So no module of the engine may be imported only for what loading it does.
import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { Script } from 'node:vm';
import { addToPack, unpack } from './pack';

type Exports = Record<string | symbol, unknown>;

/** The parts of Node that take milliseconds to load although most jobs never call them. */
const SLOW_TO_LOAD = /^node:(child_process|crypto|fs\/promises|module|os|timers\/promises|tty|v8|worker_threads|zlib)$/;

const chunks = new Map<string, { module: { exports: Exports }; source: string; script: Script }>();

/** The proxy, which is slow, takes itself out of the way at its first use. */
function deferred(loadNow: () => Exports): Exports {
  const get = (_: Exports, key: string | symbol): unknown => Object.setPrototypeOf(standIn, loadNow())[key];
  const standIn: Exports = Object.create(new Proxy({}, { get }));
  return standIn;
}

function requireFromChunk(id: string): Exports {
  if (id.startsWith('./')) return chunks.get(id)?.module.exports ?? deferred(() => load(id));
  return SLOW_TO_LOAD.test(id) ? deferred(() => require(id) as Exports) : (require(id) as Exports);
}

function sourceOf(filename: string): string {
  return `(function (exports, require, module, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
}

/** `chunk` is `./` and the name of a file in this folder. */
export function load(chunk: string): Exports {
  const known = chunks.get(chunk);
  if (known) return known.module.exports;
  const filename = __dirname + sep + chunk.slice('./'.length);
  const { source = sourceOf(filename), cachedData } = unpack(chunk) ?? {};
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} };
  chunks.set(chunk, { module, source, script });
  script.runInThisContext()(module.exports, requireFromChunk, module, __dirname);
  return module.exports;
}

/** For the build: keeps every function that has been compiled so far. */
export function saveCaches(): void {
  addToPack(
    new Map(
      Array.from(chunks, ([chunk, { source, script }]) => [chunk, { source, cachedData: script.createCachedData() }]),
    ),
  );
}
