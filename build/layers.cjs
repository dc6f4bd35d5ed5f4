// The rules that dependency-cruiser holds the imports to, type imports and lazy ones included.
const LAYERED = ['shared', 'electron/engine'];

/** A numbered folder may import itself and those with lower numbers. @param {string} root */
function layerRules(root) {
  return Array.from({ length: 9 }, (_, index) => ({
    name: 'only-lower-layers',
    severity: 'error',
    from: { path: `^${root}/(${index + 1}-[^/]+)/` },
    to: { path: `^${root}/[${index + 1}-9]-`, pathNot: `^${root}/$1/` },
  }));
}

module.exports = {
  forbidden: [
    ...LAYERED.flatMap(layerRules),
    { name: 'no-file-circles', severity: 'error', from: { path: '^(shared|electron)/' }, to: { circular: true } },
    {
      name: 'no-folder-circles',
      severity: 'error',
      scope: 'folder',
      from: { path: '^(shared|electron/engine)/' },
      to: { circular: true },
    },
    {
      name: 'commands-go-through-the-library',
      severity: 'error',
      from: { path: '^electron/cli/' },
      to: { path: '^electron/engine/(3-scan/|4-jobs/batch/(convert-|in-place|inspect-and-advise|check-file))' },
    },
    { name: 'every-import-is-seen', severity: 'error', from: {}, to: { path: '^[.]', couldNotResolve: true } },
  ],
  options: {
    parser: 'swc',
    exclude: { path: '[.]test[.]ts$|/testing/|node_modules|[.]generated|[?]' },
    enhancedResolveOptions: { extensions: ['.ts', '.mjs', '.json'] },
  },
};
