import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './file-error.js';
import { isFile, isFolder } from './walk.js';
import { realTarget } from './write.js';

/** Throws what a write would, so that one bad destination can be dropped before the others are written together. */
export function checkWritable(path: string): void {
  try {
    if (isFolder(path)) throw Object.assign(new Error(), { code: 'EISDIR' });
    let nearest = existsSync(path) && !isFile(path) ? path : realTarget(path);
    if (isFile(nearest)) accessSync(dirname(nearest), constants.W_OK);
    while (!existsSync(nearest)) nearest = dirname(nearest);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** A new file is as executable, and as private, as the template that it came from. */
export const modeLike = (path: string): number | undefined =>
  isFile(path) ? (statSync(path).mode & 0o777) | 0o200 : undefined;
