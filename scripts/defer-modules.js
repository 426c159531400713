// The library's functions are synchronous, so they cannot `await import()` what they rarely need. In the command
// line's bundle, these modules are loaded by the first call to one of their functions instead.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expectMatches } from './patches.js';

const DEFERRED = [
  'grammars/canonical/parser.ts',
  'grammars/jinja/statements.ts',
  'grammars/matugen/parser.ts',
  'grammars/mcugen/parser.ts',
  'grammars/mustache/parser.ts',
  'src/color/hct.ts',
  'src/color/parse.ts',
  'src/convert/readers/wallust/markers.ts',
  'src/convert/writers/tools/index.ts',
  'src/data/json5.ts',
  'src/data/toml-keys.ts',
  'src/diagnostics/diff.ts',
  'src/generate/hooks/shell-command.ts',
  'src/palette/engines/material/matugen.ts',
  'src/palette/engines/material/scheme.ts',
  'src/template/filters/index.ts',
  'src/template/pattern.ts',
].map((path) => resolve(path));

/** Every dialect detects, but one converts. */
const LOWERING = /[/\\]readers[/\\]\w+[/\\]lower\.ts$/;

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
    const matched = expectMatches(build, 'defer-modules.js', [...DEFERRED, LOWERING]);
    build.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
      if (suffix || !(DEFERRED.includes(path) || LOWERING.test(path))) return undefined;
      matched(DEFERRED.includes(path) ? path : LOWERING);
      return { contents: standIn(path) };
    });
  },
};

/** `import()` gave each module a chunk of its own, which can now be loaded on the spot. */
export function requireDeferred(chunk) {
  const patched = chunk.replace(/LOAD_NOW\(import\(("[^"]+")\)\)/g, 'require($1)');
  if (patched.includes('LOAD_NOW')) throw new Error('A deferred module has no chunk. Update scripts/defer-modules.js.');
  return patched;
}
