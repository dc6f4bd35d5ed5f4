import { setFlagsFromString } from 'node:v8';

/** Changing a flag voids the cache of compiled code, which a smaller job gains more from. */
const LONG_JOB_BYTES = 32 * 1024 * 1024;
/** Later versions of V8 count in another way, and do not know the flag. */
const LAST_WITH_BUDGET = 11;

let areSet = false;
let optimisesSoon = Number.parseInt(process.versions.v8, 10) > LAST_WITH_BUDGET;

/** For a job that spends its time in many functions of JavaScript, and so gains from optimising them soon. */
export function keepOptimisingSoon(): void {
  optimisesSoon = true;
}

/** V8's flags hold for the whole process, so this is for the command line and not for the library. */
export function setFlagsFor(bytes: number): void {
  if (areSet || bytes < LONG_JOB_BYTES) return;
  areSet = true;
  // A heap otherwise grows to four times what it holds before it is collected.
  setFlagsFromString('--heap-growing-percent=40');
  if (optimisesSoon) return;
  // Most of what has run for a moment made the plan and is done. Optimising it takes a third of the processor time.
  setFlagsFromString('--interrupt-budget=700000');
}
