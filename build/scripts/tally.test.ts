import { expect, test } from 'vitest';
import { tallyPlaywright, tallyStep, tallyVitest } from './tally.mjs';

const reportOf = (...tests) => ({
  testResults: [{ assertionResults: tests.map(([status, ...ancestorTitles]) => ({ status, ancestorTitles })) }],
});

test('only a test that is declared for another system may be left out', () => {
  const report = reportOf(['skipped', 'only on Linux'], ['skipped', 'links', 'only on Unix'], ['skipped', 'on Linux']);
  expect(tallyVitest(report, 'win32')).toEqual({ passed: 0, failed: 1, leftOut: 2 });
  expect(tallyVitest(report, 'darwin')).toEqual({ passed: 0, failed: 2, leftOut: 1 });
  expect(tallyVitest(report, 'linux')).toEqual({ passed: 0, failed: 3, leftOut: 0 });
});

test('a test that was skipped, or passed only on a retry, counts as failed', () => {
  expect(tallyVitest(reportOf(['passed'], ['skipped'], ['todo'], ['failed']))).toMatchObject({ passed: 1, failed: 3 });
  expect(tallyPlaywright({ stats: { expected: 5, unexpected: 1, flaky: 2, skipped: 4 } })).toEqual({
    passed: 5,
    failed: 7,
  });
});

test('a step that fails without naming a test counts once', () => {
  expect(tallyStep(true)).toEqual({ passed: 0, failed: 0 });
  expect(tallyStep(false)).toEqual({ passed: 0, failed: 1 });
  expect(tallyStep(false, { passed: 9, failed: 0 })).toEqual({ passed: 9, failed: 1 });
  expect(tallyStep(false, { passed: 9, failed: 2 })).toEqual({ passed: 9, failed: 2 });
});
