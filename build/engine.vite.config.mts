import { defineConfig } from 'vite';
import { libraryEntries } from './library-entries.mjs';
import { coreChunk, featureChunk } from './startup/chunks.mjs';
import { quickStart } from './startup/entries.mjs';
import { separateTables, tableChunk } from './startup/tables.mjs';

// The command line, the library and the worker: plain Node, split at each import() so that a small job loads little.
export default defineConfig({
  logLevel: 'warn',
  plugins: [
    separateTables(),
    libraryEntries('electron/library/index.ts', 'electron/library/api.ts'),
    quickStart({ 'cli.js': 'electron/cli/index.ts', 'worker.js': 'electron/engine/6-workers/worker.ts' }),
  ],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node18',
    outDir: 'out/engine',
    license: { fileName: 'licenses.json' },
    rolldownOptions: {
      checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
      input: { loader: 'build/startup/loader.ts' },
      output: {
        format: 'cjs',
        // Less to read at each start, with the names of functions kept for stack traces and profiles.
        minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: true, asciiOnly: true } },
        entryFileNames: ({ name }) => (name === 'loader' ? 'loader.js' : '[name]-[hash].js'),
        chunkFileNames: '[name]-[hash].js',
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [
            { name: tableChunk, debugName: 'data' },
            { name: featureChunk, debugName: 'feature' },
            { name: coreChunk, debugName: 'core' },
          ],
        },
      },
    },
  },
});
