// Which code goes into which chunk. What every conversion runs is one chunk, since 60 small ones take 7 ms longer.
import path from 'node:path';

/** The core is what these import, down to the features. */
const CORE_ROOTS = [
  'electron/library/convert-file.ts',
  'shared/7-analysis/detect/detect.ts',
  'shared/7-analysis/doubt/misread.ts',
  'shared/8-planning/conversion/check-stated.ts',
  'shared/8-planning/conversion/first-look.ts',
];

/** Code that most jobs never run, although the core imports it. The core may use it only inside functions. */
const FEATURES = [
  /\/shared\/4-steps\/(?!frame\/|line-endings\/|mojibake\/gate\/(?:oddness|character-kind))([\w-]+)\/(?!step\.ts)/,
  /\/shared\/2-codecs\/(fonts)\/(?!font\.ts)/,
  /\/shared\/7-analysis\/(chains|suggestions|search)\//,
];
/** The same, for code that the bundler may place as it likes. */
const OUTSIDE_CORE = [
  /^shared\/(?:5-recipe\/(?:schema|recipe-file)|3-syntax\/format-schema|4-steps\/frame\/(?:fields|group))\.ts/,
  /^shared\/2-codecs\/families\/stateful\.ts/,
  /^shared\/3-language\/(?:smaller|plausibility)/,
  /^electron\/engine\/(?:2-threads\/helpers|3-convert\/(?:block-share|verify-output)|4-jobs\/batch\/in-place)\.ts/,
];

/** @param {string} id @returns {string | undefined} */
export function featureChunk(id) {
  return FEATURES.map((feature) => feature.exec(id)?.[1]).find(Boolean);
}

/** @typedef {{ getModuleInfo(id: string): { importedIds: readonly string[] } | null }} ModuleGraph */

/** @type {Set<string> | undefined} */
let core;

/** @param {ModuleGraph} graph */
function coreModules(graph) {
  const found = new Set(CORE_ROOTS.map((root) => path.resolve(root).replaceAll('\\', '/')));
  for (const id of found) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) {
      const name = path.relative('.', imported).replaceAll('\\', '/');
      const isApart = featureChunk(imported) || OUTSIDE_CORE.some((pattern) => pattern.test(name));
      if (/^(shared|electron)\//.test(name) && !isApart) found.add(imported);
    }
  }
  return found;
}

/** @param {string} id @param {ModuleGraph} graph @returns {string | undefined} */
export function coreChunk(id, graph) {
  core ??= coreModules(graph);
  return core.has(id) ? 'core' : undefined;
}
