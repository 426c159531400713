// What an added target and its files are called.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import type { Config } from '../config/types.js';
import { UsageError } from '../diagnostics/diagnostic.js';
import { xdg } from '../files/folders.js';
import { readBytes } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { savedSchemePath } from '../schemes/save.js';

const TEMPLATES_FOLDER = 'templates';
/** File names that say nothing about their app. */
const GENERIC = /^(?:config|conf|style|theme|colou?rs?|settings|init|default|main)$/;

/** A target's name also names its files. */
export const isValidName = (name: string): boolean => /^[\p{L}\d_][\p{L}\d_.-]*$/u.test(name);

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d_]+/gu, '-')
    .replace(/^-|-$/g, '');

/** The app's folder below `~/.config`, as `waybar` in `~/.config/waybar/themes/dark.css`. */
function appFolderOf(path: string): string | undefined {
  const parts = relative(xdg('config'), path).split(sep);
  return parts.length > 1 && parts[0] !== '..' ? slug(parts[0]!) : undefined;
}

/** The first free one of `waybar`, `waybar-style` and `waybar-style-2`. */
export function chooseName(output: string, { targets }: Config, given?: string): string {
  const taken = new Set(targets.flatMap(({ name, group }) => [name, group]));
  if (given !== undefined) {
    if (!isValidName(given))
      throw new UsageError(`"${given}" cannot name a target.`, 'Use letters, digits, "-", "_" and ".".');
    if (!taken.has(given)) return given;
    throw new UsageError(`There is a target "${given}" already.`, `Choose another name, or: hueport remove ${given}`);
  }
  const stem = slug(basename(output, extname(output))) || 'config';
  const folder = dirname(output) === homedir() ? '' : slug(basename(dirname(output)));
  const app = appFolderOf(output) ?? ((GENERIC.test(stem) && folder) || stem);
  const full = stem.startsWith(app) ? app : `${app}-${stem}`;
  let name = taken.has(app) ? full : app;
  for (let count = 2; taken.has(name); count++) name = `${full}-${count}`;
  return name;
}

/** Beside the config, with the output's extension for the sake of editors. No other file is replaced. */
export function templatePathFor(name: string, output: string, content: Buffer, config: Config): string {
  const numbered = (count: number): string =>
    join(dirname(config.path), TEMPLATES_FOLDER, `${name}${count > 1 ? `-${count}` : ''}${extname(output)}`);
  const isFree = (path: string): boolean =>
    path !== output && (!existsSync(path) || (isFile(path) && readBytes(path).equals(content)));
  let count = 1;
  while (!isFree(numbered(count))) count++;
  return numbered(count);
}

/** The SOURCE that gives a plain config its own colours back. */
export const originalSchemeName = (target: string): string => `${target}-original`;

export const originalSchemePath = (target: string): string => savedSchemePath(originalSchemeName(target));
