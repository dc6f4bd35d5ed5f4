import { test as base } from 'vitest';
import { TempFolder } from './temp-folder';

/** Vitest's `test`, with a folder `temp` that is removed afterwards. */
export const test = base.extend<{ temp: TempFolder }>({
  temp: async ({ onTestFinished }, use) => {
    const temp = new TempFolder();
    // After the test's own handlers, which close its files: Windows cannot remove an open one.
    onTestFinished(() => temp.remove());
    await use(temp);
  },
});
