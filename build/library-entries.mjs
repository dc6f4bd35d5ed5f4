// The files that `exports` in package.json names. Both forms lead to one copy of the engine, through its loader.
import { readFileSync } from 'node:fs';

/**
 * @param {string} id The module whose exports are the package's.
 * @param {string} declarations A TypeScript file that holds only declarations.
 * @returns {import('vite').Plugin}
 */
export function libraryEntries(id, declarations) {
  let reference = '';
  return {
    name: 'library-entries',
    buildStart() {
      reference = this.emitFile({ type: 'chunk', id, name: 'library', preserveSignature: 'strict' });
    },
    generateBundle(_, bundle) {
      const chunk = bundle[this.getFileName(reference)];
      if (chunk.type !== 'chunk') return this.error(`${id} gave no chunk.`);
      const names = `{ ${chunk.exports.join(', ')} }`;
      const files = {
        'library.js': `const ${names} = require('./loader.js').load('./${chunk.fileName}');\nmodule.exports = ${names};\n`,
        'library.mjs': `import library from './library.js';\nexport const ${names} = library;\nexport default library;\n`,
        'library.d.ts': readFileSync(declarations, 'utf8'),
        'library.d.mts': `import * as library from './library.js';\nexport * from './library.js';\nexport default library;\n`,
      };
      for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
