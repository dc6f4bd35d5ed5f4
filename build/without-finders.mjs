// Only workers run steps. The window and the main process read their declarations, and need none of the code behind them.
const EXPORTED_FUNCTION = /^export function (\w+)/gm;

/** @returns {import('vite').Plugin} */
export function withoutFinders() {
  return {
    name: 'without-finders',
    enforce: 'pre',
    transform: {
      filter: { id: /\/shared\/4-steps\/[\w-]+\/finder\.ts$/ },
      handler: (code) =>
        Array.from(
          code.matchAll(EXPORTED_FUNCTION),
          ([, name]) => `export function ${name}() { throw new Error('Only workers run steps.'); }`,
        ).join('\n'),
    },
  };
}
