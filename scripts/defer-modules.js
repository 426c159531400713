// The library's functions are synchronous, so they cannot `await import()` what they rarely need. In the command
// line's bundle, these modules are loaded by the first call to one of their functions instead.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const DEFERRED = [
  'grammars/canonical/parser.ts',
  'grammars/jinja/statements.ts',
  'grammars/matugen/parser.ts',
  'grammars/matugen/scan.ts',
  'grammars/mcugen/parser.ts',
  'grammars/mcugen/scan.ts',
  'grammars/mustache/parser.ts',
  'src/color/hct.ts',
  'src/color/parse.ts',
  'src/convert/dialects/jinja/statements.ts',
  'src/convert/dialects/matugen/walk.ts',
  'src/convert/dialects/mustache/lower.ts',
  'src/convert/dialects/themer/lower.ts',
  'src/palette/material/matugen.ts',
  'src/palette/material/scheme.ts',
  'src/template/pattern.ts',
].map((path) => resolve(path));

const EXPORT = /^export (?!type |interface )(?:(?:async )?function\*? (\w+)|const (\w+) = \(|.*)/gm;

function standIn(path) {
  const forwarders = Array.from(readFileSync(path, 'utf8').matchAll(EXPORT), ([line, declared, arrow]) => {
    const name = declared ?? arrow;
    if (!name) throw new Error(`A deferred module may export only functions, but ${path} has: ${line}`);
    return `export const ${name} = (...args) => (real ??= LOAD_NOW(import(${JSON.stringify(`${path}?real`)}))).${name}(...args);`;
  });
  return ['let real;', ...forwarders].join('\n');
}

export const deferModules = {
  name: 'defer-modules',
  setup(build) {
    // Through chevrotain's one entry point, the lexers that detection runs would load its parser too.
    build.onResolve({ filter: /^chevrotain$/ }, ({ importer }) =>
      importer === resolve('grammars/lexer.ts') ? { path: 'lexer', namespace: 'chevrotain' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'chevrotain' }, () => ({
      contents: `export { Lexer } from './scan/lexer_public.js'; export { createToken } from './scan/tokens_public.js';`,
      resolveDir: dirname(fileURLToPath(import.meta.resolve('chevrotain'))),
    }));
    build.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) =>
      DEFERRED.includes(path) && !suffix ? { contents: standIn(path) } : undefined,
    );
  },
};

/** `import()` gave each module a chunk of its own, which can now be loaded on the spot. */
export const requireDeferred = (chunk) => chunk.replace(/LOAD_NOW\(import\(("[^"]+")\)\)/g, 'require($1)');
