import { build } from 'esbuild';

const common = { bundle: true, platform: 'node', target: 'node20', external: ['sharp', 'themer'], logLevel: 'warning' };

await Promise.all([
  // One CommonJS file starts fastest, and esbuild still evaluates a lazily imported module only on demand.
  build({
    ...common,
    entryPoints: ['src/commands/main.ts'],
    outfile: 'dist/cli.cjs',
    format: 'cjs',
    external: [...common.external, 'typescript'],
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: `'use strict';const importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  }),
  build({
    ...common,
    entryPoints: ['src/index.ts'],
    outdir: 'dist/lib',
    format: 'esm',
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module';const require = makeRequire(import.meta.url);`,
    },
  }),
]);
