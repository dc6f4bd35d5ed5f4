import { defineConfig } from '@playwright/test';

// Windows on one display share its keyboard focus and its clipboard, so a second worker needs a second display.
const { SECOND_DISPLAY, SECOND_XAUTHORITY, TEST_PARALLEL_INDEX } = process.env;
if (SECOND_DISPLAY && TEST_PARALLEL_INDEX === '1') {
  Object.assign(process.env, { DISPLAY: SECOND_DISPLAY, XAUTHORITY: SECOND_XAUTHORITY });
}

export default defineConfig({
  testDir: '../e2e',
  testIgnore: process.platform === 'linux' ? [] : '*.linux.spec.ts',
  outputDir: '../test-results/e2e',
  workers: SECOND_DISPLAY ? 2 : 1,
  timeout: 120_000,
  expect: { timeout: 20_000, toPass: { timeout: 20_000 } },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
