/** The systems that a test can be declared for, each with its values of `process.platform`. */
export const SYSTEMS = { Linux: ['linux'], macOS: ['darwin'], Unix: ['linux', 'darwin'], Windows: ['win32'] };

/** The title of a group of tests that other systems leave out. @param {string} system */
export const onlyOn = (system) => `only on ${system}`;

/** @param {string[]} titles of a test and its groups @param {string} platform */
export function isForAnotherSystem(titles, platform) {
  return Object.entries(SYSTEMS).some(
    ([system, platforms]) => titles.includes(onlyOn(system)) && !platforms.includes(platform),
  );
}
