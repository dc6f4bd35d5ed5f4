// Start-up is most of a small job. This gives the engine entries that go through loader.ts, and fills its caches.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const SAMPLE = 'Où est passé le café de la gare ? Il a fermé cet été.\r\n';
const RUSSIAN = [
  '1,Где кафе у вокзала?,"Оно закрылось этим летом, в июле"',
  '2,Съешь ещё этих булок,Файл «%s» не найден (код 2)',
  '3,Фуфайка и шпагат,Уточните у ЖЭКа',
].join('\n');
const JOBS = [
  'convert japanese.txt --to shift_jis -o shift-jis.txt',
  'convert small.txt shift-jis.txt large.txt --to utf-8 --repair --out-dir out',
  'check large.txt',
  'convert russian.txt --to windows-1251 -o windows-1251.csv',
  'convert windows-1251.csv --to utf-8 -o detected.csv',
  'convert windows-1251.csv --from windows-1251 --to utf-8 -o stated.csv',
  'convert small.txt --to utf-8',
  'convert small.txt --to utf-8 --force -o stated.csv',
  'convert shift-jis.txt --to utf-8 -o plain.txt',
];

const GETTER =
  /Object\.defineProperty\(exports, ["']([\w$]+)["'], \{\s*enumerable: true,\s*get: function\s*\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);/g;

/**
 * Runs everyday jobs, so that the caches hold the functions that those call. Their results are for the tests to judge.
 * @param {string} outDir
 */
function fillCaches(outDir) {
  const folder = mkdtempSync(path.join(tmpdir(), 'mojiscope-build-'));
  try {
    writeFileSync(path.join(folder, 'small.txt'), SAMPLE.repeat(20), 'latin1');
    writeFileSync(path.join(folder, 'large.txt'), SAMPLE.repeat(20_000));
    writeFileSync(path.join(folder, 'japanese.txt'), '駅のカフェは、この夏に閉店しました。\n');
    writeFileSync(path.join(folder, 'russian.txt'), `${RUSSIAN}\n`.repeat(8));
    const saver = path.join(folder, 'save.cjs');
    const save = 'process.mainModule.exports.saveCaches()';
    // A cache fits only the flags that it was saved under, and a job may end by setting this one.
    writeFileSync(
      saver,
      `process.on('exit', () => { require('node:v8').setFlagsFromString('--no-expose-gc'); ${save}; });`,
    );
    for (const job of JOBS) {
      const args = ['--require', saver, path.join(outDir, 'cli.js'), ...job.split(' ')];
      const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      if (/Internal error|^TypeError/m.test(stderr)) {
        const hint = 'If the core uses a feature as it loads, see build/startup/chunks.mjs.';
        throw new Error(`"mojiscope ${job}" crashed. ${hint}\n${stderr.slice(-800)}`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * @param {Record<string, string>} entries Each file to make, and the module that it runs.
 * @returns {import('vite').Plugin}
 */
export function quickStart(entries) {
  /** @type {Map<string, string>} */
  const chunks = new Map();
  return {
    name: 'quick-start',
    buildStart() {
      for (const [file, id] of Object.entries(entries)) chunks.set(file, this.emitFile({ type: 'chunk', id }));
    },
    // Unless an export can change, a value serves as well as the bundler's getter, and is quicker to load and to use.
    renderChunk(code, { name, moduleIds }) {
      const mayChange = moduleIds.some((id) => /^export (?:let|var) /m.test(this.getModuleInfo(id)?.code ?? ''));
      return name === 'core' && !mayChange ? code.replace(GETTER, 'exports.$1 = $2;') : null;
    },
    generateBundle(_, bundle) {
      const loader = bundle['loader.js'];
      if (loader.type !== 'chunk') return this.error('The loader gave no chunk.');
      for (const [fileName, chunk] of chunks) {
        // A copy of the loader spares Node compiling its code for finding a module.
        const source = `#!/usr/bin/env node\n${loader.code}\nexports.load('./${this.getFileName(chunk)}');\n`;
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    writeBundle: ({ dir = '.' }) => fillCaches(path.resolve(dir)),
  };
}
