// npm test: installs what is missing, then runs every check, also after one has failed.
import fs from 'node:fs';
import path from 'node:path';
import { npm } from '../runtime/commands.mjs';
import { ensureDependencies, main, ROOT, readJson } from './project.mjs';
import { summaryOf, tallyPlaywright, tallyStep, tallyVitest } from './tally.mjs';

const UNIT_REPORT = 'test-results/unit.json';
const E2E_REPORT = 'test-results/e2e.json';

/** @type {{ script: string, args?: string[], tests?: () => import('./tally.mjs').Tally }[]} */
const STEPS = [
  { script: 'lint' },
  { script: 'typecheck' },
  { script: 'layers' },
  { script: 'build' },
  {
    script: 'test:unit',
    args: ['--reporter=default', '--reporter=json', `--outputFile.json=${UNIT_REPORT}`],
    tests: () => tallyVitest(readJson(UNIT_REPORT)),
  },
  { script: 'test:e2e', args: ['--reporter=list,json'], tests: () => tallyPlaywright(readJson(E2E_REPORT)) },
];

/** @param {(typeof STEPS)[number]} step */
function runStep({ script, args = [], tests }) {
  console.log(`\n> npm run ${script}`);
  const started = Date.now();
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: path.join(ROOT, E2E_REPORT) };
  let succeeded = true;
  /** @template Value @param {() => Value} action */
  const attempt = (action) => {
    try {
      return action();
    } catch {
      succeeded = false;
      return undefined;
    }
  };
  attempt(() => npm(['run', '--silent', script, '--', ...args], { cwd: ROOT, env }));
  const counted = tests && attempt(tests);
  return { script, seconds: (Date.now() - started) / 1000, ...tallyStep(succeeded, counted) };
}

await main(() => {
  ensureDependencies();
  fs.rmSync(path.join(ROOT, 'test-results'), { recursive: true, force: true });
  const results = STEPS.map(runStep);

  console.log();
  for (const { script, seconds, failed } of results) {
    console.log(`${script.padEnd(10)} ${failed ? 'FAILED' : 'ok    '} ${seconds.toFixed(0).padStart(4)} s`);
  }
  console.log(summaryOf(results));
  process.exitCode = results.some(({ failed }) => failed > 0) ? 1 : 0;
});
