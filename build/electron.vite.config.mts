import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { withoutFinders } from './without-finders.mjs';

const license = { fileName: 'licenses.json' };

// The targets are those of Electron 25, the oldest runtime that the app runs on.
const commonJs = (input: string) => ({
  logLevel: 'warn' as const,
  plugins: [withoutFinders()],
  build: {
    target: 'node18',
    externalizeDeps: false,
    license,
    rolldownOptions: { input: { index: input }, output: { format: 'cjs' as const, entryFileNames: '[name].js' } },
  },
});

export default defineConfig({
  main: commonJs('electron/main/index.ts'),
  preload: commonJs('electron/preload/index.ts'),
  renderer: {
    root: 'renderer',
    logLevel: 'warn',
    plugins: [react(), withoutFinders()],
    build: {
      target: 'chrome114',
      outDir: 'out/renderer',
      minify: true,
      license,
      chunkSizeWarningLimit: 8000,
      rolldownOptions: { input: 'renderer/index.html', checks: { pluginTimings: false } },
    },
  },
});
