import { isForAnotherSystem } from '../testing/systems.mjs';

/** @typedef {{ passed: number, failed: number, leftOut?: number }} Tally */

/**
 * A test that did not run has not passed, unless it is declared to be for another system.
 * @param {{ testResults: { assertionResults: { status: string, ancestorTitles: string[] }[] }[] }} report
 * @param {string} [platform] where the tests ran @returns {Tally}
 */
export function tallyVitest({ testResults }, platform = process.platform) {
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  const passed = tests.filter(({ status }) => status === 'passed').length;
  const leftOut = tests.filter(
    ({ status, ancestorTitles }) => status === 'skipped' && isForAnotherSystem(ancestorTitles, platform),
  ).length;
  return { passed, failed: tests.length - passed - leftOut, leftOut };
}

/** @param {{ stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }} report @returns {Tally} */
export function tallyPlaywright({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky + stats.skipped };
}

/**
 * A step that fails without naming a test, such as the linter or a file that does not load, counts as one failure.
 * @param {boolean} succeeded @param {Tally} [tests] @returns {Tally}
 */
export function tallyStep(succeeded, tests = { passed: 0, failed: 0 }) {
  return { ...tests, failed: Math.max(tests.failed, succeeded ? 0 : 1) };
}

/** @param {Tally[]} tallies @returns {string} */
export function summaryOf(tallies) {
  const total = (/** @type {keyof Tally} */ key) => tallies.reduce((sum, tally) => sum + (tally[key] ?? 0), 0);
  const leftOut = total('leftOut') > 0 ? `${total('leftOut')} left out, being for another system\n` : '';
  return `${leftOut}${total('passed')} passed, ${total('failed')} failed`;
}
