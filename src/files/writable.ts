import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { HueportError } from '../diagnostics/diagnostic.js';
import { errorCode, fileError } from './file-error.js';
import { routeBelow } from './folders.js';
import { statOf } from './walk.js';
import { realTarget } from './write.js';

/** The existing file or folder whose permission decides a write. */
function nearestOf(path: string, isOutput: boolean): string {
  const own = lstatSync(path, { throwIfNoEntry: false });
  if (!own) return dirname(path) === path ? path : nearestOf(dirname(path), false);
  const stats = own.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : own;
  if (!stats) return nearestOf(realTarget(path), isOutput);
  if (stats.isDirectory() === isOutput) throw Object.assign(new Error(), { code: isOutput ? 'EISDIR' : 'ENOTDIR' });
  return path;
}

/** The path itself if it is a link, or else the nearest folder above it that is one, within the home folder. */
function linkOnTheWay(path: string): string | undefined {
  if (statOf(path) && lstatSync(path).isSymbolicLink()) return path;
  return routeBelow(homedir(), dirname(path)) ? linkOnTheWay(dirname(path)) : undefined;
}

/** The error for a failed write. A link into a read-only place, such as the Nix store, is not a matter of permissions. */
export function writeError(path: string, error: unknown): HueportError {
  const isDenied = ['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '');
  const link = isDenied ? linkOnTheWay(resolve(path)) : undefined;
  if (!link) return fileError('write', path, error);
  const subject = link === resolve(path) ? 'it' : link;
  return new HueportError({
    code: 'cannot-write',
    file: path,
    message: `Cannot write this file: ${subject} is a link to ${realTarget(link)}, which is read-only.`,
    hint: 'If Home Manager, Guix or the like made the link, write to another file and include that from it.',
  });
}

/** Throws what a write would, so that one bad destination can be dropped before the others are written together. */
export function checkWritable(path: string): void {
  try {
    accessSync(nearestOf(resolve(path), true), constants.W_OK);
  } catch (error) {
    throw writeError(path, error);
  }
}

/** A new file is as executable, and as private, as the template that it came from. */
export function modeLike(path: string): number | undefined {
  const stats = statOf(path);
  return stats?.isFile() ? (stats.mode & 0o777) | 0o200 : undefined;
}
