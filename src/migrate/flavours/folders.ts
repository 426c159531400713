// Where flavours keeps schemes and templates: the user's own, then those that it downloaded.
import { basename, join, parse, relative } from 'node:path';
import picomatch from 'picomatch';
import { xdg } from '../../files/folders.js';
import { pathsIn } from '../../files/walk.js';

export const dataFolder = (): string => process.env.FLAVOURS_DATA_DIRECTORY || xdg('data', 'flavours');

export const configFile = (): string => process.env.FLAVOURS_CONFIG_FILE || xdg('config', 'flavours', 'config.toml');

/** Another config file does not move these. */
export const roots = (data = dataFolder()): string[] => [xdg('config', 'flavours'), join(data, 'base16')];

/** The files and folders that match, as flavours' patterns do: letter case counts, and braces are plain text. */
function matching(folder: string, pattern: string): string[] {
  return pattern.split('/').reduce(
    (found, part) => {
      const matches = picomatch(part || '/', {
        dot: true,
        nobrace: true,
        noextglob: true,
        nonegate: true,
        posix: true,
      });
      return found.flatMap(pathsIn).filter((path) => matches(basename(path)));
    },
    [folder],
  );
}

const sorted = (texts: readonly string[]): string[] => [...new Set(texts)].sort();

export const schemeFiles = (patterns: readonly string[], data: string): string[] =>
  sorted(
    patterns.flatMap((pattern) => roots(data).flatMap((root) => matching(join(root, 'schemes'), `*/${pattern}.y*ml`))),
  );

export const schemeNames = (patterns: readonly string[], data: string): string[] =>
  sorted(schemeFiles(patterns, data).map((path) => parse(path).name));

/** A pattern names templates, or with a slash their subtemplates. */
export function templateNames(patterns: readonly string[], data: string): string[] {
  const routes = patterns.map((pattern) =>
    pattern.replace(/^([^/]*)\/(?:templates\/)?([^/]*?)(?:\.mustache)?$/, '$1/templates/$2.mustache'),
  );
  const namesIn = (folder: string): string[] =>
    routes
      .flatMap((route) => matching(folder, route))
      .map((path) => relative(folder, path).replace('templates/', '').replaceAll('.mustache', ''));
  return sorted(roots(data).flatMap((root) => namesIn(join(root, 'templates'))));
}
