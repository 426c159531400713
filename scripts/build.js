import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeCodeCaches } from './code-cache.js';
import { deferOclif } from './defer-oclif.js';
import { inlineSharp } from './inline-sharp.js';

const common = { bundle: true, platform: 'node', target: 'node20', external: ['sharp', 'themer'], logLevel: 'warning' };

// One CommonJS file starts fastest, and esbuild still evaluates a lazily imported module only on demand.
async function buildCommandLine() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/commands/main.ts'],
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    // oclif would load TypeScript for commands that are not compiled.
    external: [...common.external, 'typescript'],
    // A script with a code cache has `require`, but no `import()`.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: `'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;` },
    plugins: [inlineSharp, deferOclif],
  });
  // As pure ASCII it loads without decoding. esbuild escapes strings, but not regular expressions.
  const ascii = outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync('dist/cli.cjs', ascii);
  if (!process.argv.includes('--no-code-cache')) await writeCodeCaches();
}

const buildLibrary = () =>
  build({
    ...common,
    entryPoints: ['src/index.ts'],
    outdir: 'dist/lib',
    format: 'esm',
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module';const require = makeRequire(import.meta.url);`,
    },
  });

// V8 checks only the length of the source, so a cache must never outlive its bundle.
rmSync('dist/code-cache', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
await Promise.all([buildCommandLine(), buildLibrary()]);
