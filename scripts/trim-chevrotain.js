import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The first lexer fills a table for all 65,536 characters, which takes a tenth of Node's own start-up. */
const WITHOUT_TABLE = [
  ['initCharCodeToOptimizedIndexMap();', ''],
  ['charCodeToOptimizedIdxMap[charCode]', '255 + Math.trunc(charCode / 255)'],
];

function replaced(text, [old, fresh]) {
  if (!text.includes(old)) throw new Error(`chevrotain's lexer no longer has "${old}". Update trim-chevrotain.js.`);
  return text.replace(old, fresh);
}

/** An esbuild plugin that spares a short run what chevrotain prepares for a long one. */
export const trimChevrotain = {
  name: 'trim-chevrotain',
  setup(build) {
    // Through chevrotain's one entry point, a flat lexer would load its parser too.
    build.onResolve({ filter: /^chevrotain$/ }, ({ importer }) =>
      importer === resolve('grammars/flat-lexer.ts') ? { path: 'lexer', namespace: 'chevrotain' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'chevrotain' }, () => ({
      contents: `export { Lexer } from './scan/lexer_public.js'; export { createToken } from './scan/tokens_public.js';`,
      resolveDir: dirname(fileURLToPath(import.meta.resolve('chevrotain'))),
    }));
    build.onLoad({ filter: /[/\\]chevrotain[/\\].*[/\\]scan[/\\]lexer\.js$/ }, ({ path }) => ({
      contents: WITHOUT_TABLE.reduce(replaced, readFileSync(path, 'utf8')),
    }));
  },
};
