// npm runs this after `npm ci`, before `npm pack`, and in its clone when installing from a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// With `npm install --global` of a git URL, npm passes the flag on and so leaves its clone without dependencies.
if (!existsSync('node_modules/esbuild')) {
  const flags = ['--global=false', '--prefix=.', '--include=dev', '--ignore-scripts'];
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', ...flags], { stdio: 'inherit' });
}

await import('./build.js');
await import('./types.js');
