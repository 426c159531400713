// Where an old tool's files are, and what they are called in hueport's folder.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { configPathText } from '../config/paths.js';
import { routeBelow, expandHome, xdg } from '../files/folders.js';
import { isFile, isFolder } from '../files/walk.js';
import { own } from '../util/lookup.js';
import { asText } from './hooks.js';
import { uniqueNamer } from './unique-names.js';

/** A relative path starts at `base`. Tools that start it wherever they are run are usually run from home. */
export const absolute = (path: string, base = homedir()): string => resolve(base, expandHome(path));

/** A program as the config names it. A bare name is looked for on PATH. */
export const programText = (program: string): string =>
  configPathText(program.includes('/') ? absolute(program) : program);

/** Expands `$NAME` and `${NAME}`; nothing if one is not set. */
export function expandVariables(path: string): string | undefined {
  let complete = true;
  const expanded = path.replace(/\$(?:(\w+)|\{(\w+)(?::-([^{}]*))?\})/g, (_, bare, braced, fallback) => {
    const value = own(process.env, bare ?? braced) ?? fallback;
    complete &&= value !== undefined;
    return value;
  });
  return complete ? expanded : undefined;
}

export const UNSET_VARIABLE = 'its path names an environment variable that is not set';

/** Gives each old template a place of its own below `tool`, mirroring the first of `roots` that holds it. */
export function templateNamer(tool: string, roots: readonly string[]): (path: string, variant?: string) => string {
  const names = new Map<string, string>();
  const unique = uniqueNamer((name, count) => join(dirname(name), `${count}-${basename(name)}`));
  return (path, variant = '') => {
    const key = `${path}\0${variant}`;
    if (names.has(key)) return names.get(key)!;
    const route = roots.map((root) => routeBelow(root, path)).find(Boolean) ?? basename(path);
    const name = unique(join(tool, route));
    names.set(key, name);
    return name;
  };
}

export const newestFirst = (paths: readonly string[]): string[] =>
  paths
    .filter(isFile)
    .map((path) => ({ path, time: statSync(path).mtimeMs }))
    .sort((a, b) => b.time - a.time)
    .map(({ path }) => path);

/** Some tools ignore the XDG variables, so the folder that those replace is tried too. */
export function usualPlace(kind: 'config' | 'cache', ...parts: string[]): string {
  const places = [xdg(kind, ...parts), join(homedir(), `.${kind}`, ...parts)];
  return places.find(existsSync) ?? places[0]!;
}

/** `--from-config` may name a tool's folder or a file in it. */
export const folderOf = (place: string): string => (isFile(place) ? dirname(place) : place);
export const fileOf = (place: string, name: string): string => (isFolder(place) ? join(place, name) : place);

/** How the config names a converted template. */
export const templateKey = (name: string): string => asText(configPathText(`templates/${name}`));
