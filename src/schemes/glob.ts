import { readdirSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import picomatch from 'picomatch';
import { filesBelow, isFile, isFolder } from '../files/walk.js';

export const isGlob = (text: string): boolean => /[*?[{]/.test(text);

/** Tests a name against `*`, `?`, `[…]` and `{…}`, in any letter case. */
export function globMatcher(pattern: string): (name: string) => boolean {
  const matches = picomatch(pattern, { nocase: true, noextglob: true, nonegate: true });
  return (name) => matches(name);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').sort();
  } catch {
    return [];
  }
}

function expand(folder: string, parts: readonly string[]): string[] {
  const [part, ...rest] = parts;
  if (part === undefined) return isFile(folder) ? [folder] : [];
  if (part === '**') {
    const below = isFolder(folder || '.') ? filesBelow(folder || '.') : [];
    return below.filter(globMatcher(parts.join('/'))).map((path) => join(folder, path));
  }
  const names = isGlob(part) ? namesIn(folder).filter(globMatcher(part)) : [part];
  return names.flatMap((name) => expand(join(folder, name), rest));
}

/** The files that match a pattern. Only the folders that it names are read. */
export function globFiles(pattern: string, folder = ''): string[] {
  const { root } = parse(pattern);
  return expand(root || folder, pattern.slice(root.length).replaceAll(sep, '/').split('/').filter(Boolean));
}

/** The files below a folder, without hidden ones and those in hidden folders. */
export const visibleFiles = (folder: string): string[] =>
  filesBelow(folder).filter((path) => !/(?:^|[/\\])\./.test(path));
