// Finds the config file that an app really reads.
import { homedir } from 'node:os';
import { isAbsolute, resolve } from 'node:path';
import { expandPath } from '../../config/paths.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { readText, type TextFile } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import type { Include } from './manifest.js';

export interface Location {
  /** The user's file, which may not exist yet. */
  file: string;
  /** The system's config, where the app reads that for want of `file`. */
  system?: string;
}

const CONFIG_DIRS = '$XDG_CONFIG_DIRS';

/** The paths that a manifest's list stands for. One that names an unset variable is left out. */
export function expandPaths(paths: readonly string[] = []): string[] {
  const systemFolders = (process.env.XDG_CONFIG_DIRS || '/etc/xdg').split(':').filter(isAbsolute);
  return paths.flatMap((path) => {
    if (path.startsWith(CONFIG_DIRS)) return systemFolders.map((folder) => folder + path.slice(CONFIG_DIRS.length));
    return attempt(() => resolve(homedir(), expandPath(path))) ?? [];
  });
}

/** An app's files are only looked at here, so one that cannot be read is no reason to stop. */
export function readIfPossible(path: string | undefined): TextFile | undefined {
  return path !== undefined && isFile(path) ? attempt(() => readText(path)) : undefined;
}

export const systemConfigOf = ({ system }: Include): string | undefined => expandPaths(system).find(isFile);

/** The first config that exists, or with `every` all of them. With none, the place for a new one. */
export function locate(include: Include): Location[] {
  const { config = [], create, every, optional } = include;
  const found = [...new Set(expandPaths(config))].filter(isFile);
  if (found.length > 0) return found.slice(0, every ? undefined : 1).map((file) => ({ file }));
  const usual = config.filter((path) => path.startsWith('$XDG_CONFIG_HOME'));
  const [file] = expandPaths([...(create ? [create] : []), ...usual, ...config]);
  return file === undefined || optional ? [] : [{ file, system: systemConfigOf(include) }];
}
