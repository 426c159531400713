import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { fileError } from './file-error.js';

/** Nothing for a path that cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;
export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** Every file below a folder, as sorted relative paths. `.git` is skipped. A link that is not followed counts as a file. */
export function filesBelow(folder: string, { followLinks = true } = {}): string[] {
  const found: string[] = [];
  const visit = (relative: string, ancestors: string[]): void => {
    const path = join(folder, relative);
    try {
      const real = realpathSync.native(path);
      if (ancestors.includes(real)) return;
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        const child = join(relative, entry.name);
        const isLink = entry.isSymbolicLink();
        if (entry.name === '.git') continue;
        if (entry.isDirectory() || (isLink && followLinks && isFolder(join(folder, child))))
          visit(child, [...ancestors, real]);
        else if (entry.isFile() || isLink) found.push(child);
      }
    } catch (error) {
      if (relative === '') throw fileError('read', folder, error);
      // Listed, so that reading it reports the fault without stopping the other files.
      found.push(relative);
    }
  };
  visit('', []);
  return found.sort();
}

/** The same, but a missing folder counts as empty. */
export const filesIfAny = (folder: string, options?: { followLinks?: boolean }): string[] =>
  isFolder(folder) ? filesBelow(folder, options) : [];

/** The names in a folder, sorted. None if it is missing or cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export const pathsIn = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));
