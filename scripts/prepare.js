// npm runs this after `npm ci`, before `npm pack`, and in its clone when installing from a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global: global, npm_config_global_prefix: prefix, npm_execpath: npm } = process.env;

// With `npm install --global` of a git URL, npm prepares its clone with the same flag. That leaves the clone without
// dependencies, and puts a link to it where the package is about to be unpacked.
if (global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  if (!existsSync('node_modules/esbuild')) {
    execFileSync(process.execPath, [npm, 'ci', '--global=false', '--prefix=.', '--include=dev', '--ignore-scripts'], {
      stdio: 'inherit',
    });
  }
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/hueport');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  // This variable is set during the first of npm's two runs, which still needs the link.
  if (isLink && !process.env._PACOTE_NO_PREPARE_ && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

await import('./build.js');
await import('./types.js');
