// What the readers of old configs share.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { toHex } from '../../color/color.js';
import { parseData, type DataFormat } from '../../io/data.js';
import { diagnosticsOf } from '../../io/diagnostic.js';
import { expandHome, xdg } from '../../io/folders.js';
import { readText } from '../../io/read.js';
import { Source } from '../../io/source.js';
import { isFile, isFolder } from '../../io/walk.js';
import { Field } from '../../schemes/field.js';
import { configPathText } from '../config/paths.js';
import { asText } from './hooks.js';
import type { Omission } from './types.js';

/** `prepare` edits the text before it is parsed. */
export async function readOldConfig(
  path: string,
  format: DataFormat,
  prepare = (text: string) => text,
): Promise<Field> {
  const source = new Source(prepare(readText(path).text), path);
  return new Field(await parseData(source, format, { scalarsAsText: true }));
}

const keyOf = (field: Field): string => field.path.filter((key) => typeof key === 'string').join('.') || 'This file';

function wrongType(field: Field, wanted: string): Error {
  const message = `${keyOf(field)} ${field.exists ? `must be ${wanted}` : 'is missing'}.`;
  return field.error({ code: 'bad-old-config', message, hint: 'Repair the old config, then migrate again.' });
}

const isBlank = (field: Field): boolean => !field.exists || field.value === '';

export function textOf(field: Field): string | undefined {
  if (field.exists && field.text() === undefined) throw wrongType(field, 'text');
  return field.text();
}

export function requiredText(field: Field): string {
  const text = textOf(field);
  if (!text) throw wrongType(field, 'text that is not empty');
  return text;
}

export function flagOf(field: Field): boolean | undefined {
  if (isBlank(field)) return undefined;
  const text = field.text()?.trim() ?? '';
  if (!/^(?:true|false|yes|no|on|off)$/i.test(text)) throw wrongType(field, 'true or false');
  return /^(?:true|yes|on)$/i.test(text);
}

export function numberOf(field: Field): number | undefined {
  if (isBlank(field)) return undefined;
  const value = Number(field.text());
  if (Number.isNaN(value)) throw wrongType(field, 'a number');
  return value;
}

export const hexOf = (field: Field): string => toHex(field.color(), 'lower');

/** Reads a value with a function that may refuse it, and puts the refusal at the value's place. */
export function checked<Value>(field: Field, read: (text: string) => Value): Value | undefined {
  const text = textOf(field);
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    const { message, hint } = diagnosticsOf(error)[0]!;
    throw field.error({ code: 'bad-old-config', message, hint });
  }
}

export function tableOf(field: Field): [string, Field][] {
  if (!isBlank(field) && !field.isMap) throw wrongType(field, 'a table');
  return field.entries();
}

export const textsOf = (table: Field): Record<string, string> =>
  Object.fromEntries(tableOf(table).map(([key, field]) => [key, textOf(field) ?? '']));

export function listOf(field: Field): Field[] {
  if (!isBlank(field) && !field.isList) throw wrongType(field, 'a list');
  return field.items();
}

/** The keys of a table that are not among `carried`. Values are never shown: one may be a secret. */
export function omittedKeys(
  table: Field,
  carried: readonly string[],
  reasons: Record<string, string> = {},
): Omission[] {
  tableOf(table);
  return table.entriesBesides(carried).map(([key, field]) => ({
    setting: keyOf(field),
    reason: Object.hasOwn(reasons, key) ? reasons[key]! : 'hueport has no such setting',
  }));
}

/** The same reason for several keys. */
export const because = (reason: string, ...keys: string[]): Record<string, string> =>
  Object.fromEntries(keys.map((key) => [key, reason]));

export const OWN_EXTRACTION = 'hueport finds the colours of an image in its own way; see --palette-preset';

export const ALWAYS_CACHED = "hueport always caches an image's colours, unless given --no-cache";

/** A relative path starts at `base`. Tools that start it wherever they are run are usually run from home. */
export const absolute = (path: string, base = homedir()): string => resolve(base, expandHome(path));

/** A program as the config names it. A bare name is looked for on PATH. */
export const programText = (program: string): string =>
  configPathText(program.includes('/') ? absolute(program) : program);

/** Expands `$NAME` and `${NAME}`; nothing if one is not set. */
export function expandVariables(path: string): string | undefined {
  let complete = true;
  const expanded = path.replace(/\$(?:(\w+)|\{(\w+)(?::-([^{}]*))?\})/g, (_, bare, braced, fallback) => {
    const value = process.env[bare ?? braced] ?? fallback;
    complete &&= value !== undefined;
    return value;
  });
  return complete ? expanded : undefined;
}

export const UNSET_VARIABLE = 'its path names an environment variable that is not set';

/** The route from a folder to a path inside it. */
export function below(folder: string, path: string): string | undefined {
  const route = relative(folder, path);
  return route.split(sep)[0] === '..' || isAbsolute(route) ? undefined : route;
}

/** Gives each old template a place of its own below `tool`, mirroring the first of `roots` that holds it. */
export function templateNamer(tool: string, roots: readonly string[]): (path: string, variant?: string) => string {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  return (path, variant = '') => {
    const key = `${path}\0${variant}`;
    if (names.has(key)) return names.get(key)!;
    const route = roots.map((root) => below(root, path)).find(Boolean) ?? basename(path);
    let name = join(tool, route);
    for (let n = 2; taken.has(name); n++) name = join(tool, dirname(route), `${n}-${basename(route)}`);
    taken.add(name);
    names.set(key, name);
    return name;
  };
}

/** The paths in a folder, sorted; none where there is no such folder. */
export function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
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

/** The result, or nothing for bad input. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    diagnosticsOf(error);
    return undefined;
  }
}

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
