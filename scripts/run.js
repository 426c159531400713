// Runs the suites of a folder (`*.suite.ts`), bundled because Node 20 cannot load TypeScript.
// usage: node scripts/run.js FOLDER [SUITE...]
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [folder, ...wanted] = process.argv.slice(2);
const all = readdirSync(folder).flatMap((file) => /^(.*)\.suite\.ts$/.exec(file)?.[1] ?? []);
const unknown = wanted.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No suite ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(2);
}

const suites = (wanted.length > 0 ? wanted : all).map((name) => `'${name}': () => import('./${name}.suite.ts')`);
const outfile = resolve('dist', `suites-${process.pid}.mjs`);
process.on('exit', () => rmSync(outfile, { force: true }));
await build({
  stdin: { contents: `import { run } from './harness.ts'; await run({ ${suites.join(', ')} });`, resolveDir: folder },
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['sharp', 'themer', 'esbuild'],
  banner: {
    js: `import { createRequire as makeRequire } from 'node:module';const require = makeRequire(import.meta.url);`,
  },
});
await import(pathToFileURL(outfile).href);
