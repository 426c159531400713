// Finds the installed pywal by looking at files: neither it nor Python is started.
import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { FileChange } from '../../files/changes.js';
import { ownPath, xdg } from '../../files/folders.js';
import { foldersIn } from '../../files/programs.js';
import { readBytes } from '../../files/read.js';
import { filesBelow, isFile, isFolder, pathsIn } from '../../files/walk.js';
import { naturalOrder } from '../../util/natural-order.js';
import { realProgram } from '../launcher.js';

/** The version whose command line `hueport as wal` takes. */
const KNOWN_VERSION = '3.8.15';
const KEPT_FOLDERS = ['templates', 'colorschemes'];

const prefixOf = (program: string): string => dirname(dirname(program));

/** The start of a launcher. One that cannot be read names nothing. */
function launcherText(path: string): string {
  try {
    return readBytes(path).toString('utf8', 0, 8192);
  } catch {
    return '';
  }
}

/** A launcher lies in its environment, links into it, or names its Python, as pipx's and Nix's do. */
function prefixesOf(name: string): string[] {
  const program = realProgram(name);
  if (!program) return [];
  const words = launcherText(program).split(/[\s'"!]+/);
  const named = words.filter((word) => isAbsolute(word) && /\/bin\/(?:python[\d.]*|\.?wal[\w-]*)$/.test(word));
  return [realpathSync(program), ...named, program].map(prefixOf);
}

function sitesBelow(prefix: string): string[] {
  const pythons = ['lib', 'lib64']
    .flatMap((lib) => pathsIn(join(prefix, lib)))
    .filter((path) => /^(?:python|pypy)3/.test(basename(path)))
    .sort((a, b) => naturalOrder(basename(b), basename(a)));
  return pythons.flatMap((python) => [join(python, 'site-packages'), join(python, 'dist-packages')]);
}

function isolatedPrefixes(): string[] {
  const { PIPX_HOME, UV_TOOL_DIR } = process.env;
  const homes = [PIPX_HOME, xdg('data', 'pipx'), join(homedir(), '.local/pipx')].map(
    (home) => home && join(home, 'venvs'),
  );
  return [...homes, UV_TOOL_DIR ?? xdg('data', 'uv/tools')].flatMap((home) =>
    home ? ['pywal16', 'pywal', 'wpgtk'].map((name) => join(home, name)) : [],
  );
}

/** The folder of the `pywal` package that `launcher` would load. */
function installedPywal(launcher: 'wal' | 'wpg'): string | undefined {
  const python = realProgram('python3');
  const prefixes = [
    ...prefixesOf(launcher),
    ...prefixesOf('wal'),
    ...isolatedPrefixes(),
    process.env.VIRTUAL_ENV,
    ...(python ? [prefixOf(python), prefixOf(realpathSync(python))] : []),
    process.env.PYTHONUSERBASE ?? join(homedir(), '.local'),
    '/usr/local',
    '/usr',
    '/opt/homebrew',
  ];
  return [...foldersIn('PYTHONPATH'), ...prefixes.flatMap((prefix) => (prefix ? sitesBelow(prefix) : []))]
    .map((site) => join(site, 'pywal'))
    .find((folder) => isFolder(join(folder, 'templates')));
}

const keptPywal = (): string => ownPath('data', 'pywal');

/** The installed package, else the copy of its templates and themes that was made before it was removed. */
export const findPywal = (launcher: 'wal' | 'wpg'): string | undefined =>
  installedPywal(launcher) ?? [keptPywal()].find((folder) => isFolder(join(folder, 'templates')));

function versionIn(folder: string | undefined): string | undefined {
  const text = folder ? launcherText(join(folder, folder === keptPywal() ? 'version' : 'settings.py')) : '';
  return /^(?:__version__ = ")?(\d+\.\d+\.\d+)/m.exec(text)?.[1];
}

export const pywalVersion = (): string => versionIn(findPywal('wal')) ?? KNOWN_VERSION;

/** pywal's last release was 3.3, and pywal16 counts on from there. Nothing where the version is not known. */
export function dialectOf(folder: string | undefined): 'pywal' | 'pywal16' | undefined {
  const version = versionIn(folder);
  if (version === undefined) return undefined;
  return naturalOrder(version, '3.4') < 0 ? 'pywal' : 'pywal16';
}

/** The templates and themes of the installed package that hueport has no copy of yet. */
export function packageCopies(launcher: 'wal' | 'wpg'): FileChange[] {
  const installed = installedPywal(launcher);
  if (!installed) return [];
  const routes = KEPT_FOLDERS.filter((name) => isFolder(join(installed, name))).flatMap((name) =>
    filesBelow(join(installed, name)).map((route) => join(name, route)),
  );
  const version = versionIn(installed);
  const copies = [
    ...routes.map((route) => ({ path: join(keptPywal(), route), content: readBytes(join(installed, route)) })),
    ...(version ? [{ path: join(keptPywal(), 'version'), content: Buffer.from(`${version}\n`) }] : []),
  ];
  return copies.filter(({ path, content }) => !isFile(path) || !readBytes(path).equals(content));
}
