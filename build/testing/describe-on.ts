import { describe } from 'vitest';
import { onlyOn, SYSTEMS } from './systems.mjs';

/** The one way to leave unit tests out: any other skipped test counts as failed. */
export function describeOn(system: keyof typeof SYSTEMS, tests: () => void): void {
  describe.runIf(SYSTEMS[system].includes(process.platform))(onlyOn(system), tests);
}
