// Loading sharp's seventy files takes ten times as long as loading its native library. This puts them in the bundle,
// under its code cache. The native library still comes from the installed sharp, and if that is another version than
// the bundled one, all of it does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const entry = createRequire(import.meta.url).resolve('sharp');
const { version } = JSON.parse(readFileSync(join(dirname(entry), '../package.json'), 'utf8'));

const INSTALLED = `module.exports = require('node:module').createRequire(require.resolve('sharp'));`;

const LOADER = `export function requireSharp() {
  const installed = require('installed-sharp');
  return installed('../package.json').version === '${version}' ? require(${JSON.stringify(entry)}) : installed('sharp');
}`;

/** Platform packages, and paths put together at run time. */
const NATIVE_REQUIRE = /\brequire\((?=`|["']@img\/sharp-)/g;
/** Functions that reading an image never calls, whose modules can wait. */
const RARE_IMPORT = /const \{ (spawnSync|createHash) \} = (require\('[\w:]+'\));/g;
const COLOR_IMPORT = /const color = (require\('@img\/colour'\));/;

export const inlineSharp = {
  name: 'inline-sharp',
  setup(build) {
    build.onResolve({ filter: /^installed-sharp$/ }, ({ path }) => ({ path, namespace: 'installed-sharp' }));
    build.onLoad({ filter: /./, namespace: 'installed-sharp' }, () => ({ contents: INSTALLED }));
    build.onLoad({ filter: /[/\\]image[/\\]require-sharp\.ts$/ }, () => ({ contents: LOADER }));
    build.onLoad({ filter: /[/\\]sharp[/\\]dist[/\\]\w+\.cjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(NATIVE_REQUIRE, `require('installed-sharp')(`)
        .replace(RARE_IMPORT, 'const $1 = (...args) => $2.$1(...args);')
        .replace(COLOR_IMPORT, 'const color = (...args) => $1(...args);'),
    }));
  },
};
