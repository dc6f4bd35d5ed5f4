import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: '../e2e',
  testIgnore: process.platform === 'linux' ? [] : '*.linux.spec.ts',
  outputDir: '../test-results/e2e',
  // The windows share one display, so one keyboard focus and one clipboard.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000, toPass: { timeout: 20_000 } },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
