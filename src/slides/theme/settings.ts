import { nowhere, type Place } from '../finding.js';
import { fieldAt, type Leaf, type Value } from './schema.js';

export interface Setting {
  path: readonly string[];
  /** Null marks a palette class without colours. */
  value: Value | null;
  isColor?: boolean;
  /** The theme, file or option that gave the value. */
  layer: string;
  place: Place;
  /** Presenterm filled it in; the author did not write it. */
  implied?: boolean;
}

/** A theme as a flat table, by dotted key: `default.colors.background`. */
export type Settings = Map<string, Setting>;

export interface ThemeData {
  [key: string]: Value | ThemeData;
}

export const keyOf = (path: readonly string[]): string => path.join('.');

export const settingsOf = (list: Iterable<Setting>): Settings =>
  new Map(Array.from(list, (setting) => [keyOf(setting.path), setting]));

/** Sets a key of the schema, which has no dots in its names. */
export function put(settings: Settings, key: string, value: Value, traits?: Partial<Setting>): void {
  settings.set(key, { path: key.split('.'), value, layer: 'hueport', place: nowhere, ...traits });
}

export function textAt(settings: Settings, key: string): string | undefined {
  const value = settings.get(key)?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The value that presenterm uses for a key of the schema. */
export const valueOrFallback = (settings: Settings, key: string): Value | undefined =>
  settings.get(key)?.value ?? (fieldAt(key.split('.')) as Leaf | undefined)?.fallback;

/** The settings at or below a key. */
export function below(settings: Settings, key: string): Setting[] {
  const found: Setting[] = [];
  settings.forEach((setting, name) => {
    if (name.startsWith(key) && (name[key.length] ?? '.') === '.') found.push(setting);
  });
  return found;
}

/** All but the palette, which alone can be of any size, and so would make each search with `below` slow. */
export function withoutPalette(settings: Settings): Settings {
  const rest: Settings = new Map();
  settings.forEach((setting, key) => {
    if (setting.path[0] !== 'palette') rest.set(key, setting);
  });
  return rest;
}

export const paletteIn = (settings: Settings): Setting[] =>
  [...settings.values()].filter(({ path }) => path[0] === 'palette');

export function remove(settings: Settings, key: string): void {
  for (const { path } of below(settings, key)) settings.delete(keyOf(path));
}

/** The nested form, as in a theme file. */
export function toData(settings: Iterable<Pick<Setting, 'path' | 'value'>>): ThemeData {
  const root: ThemeData = Object.create(null);
  for (const { path, value } of settings) {
    let parent = root;
    for (const name of value === null ? path : path.slice(0, -1)) {
      parent = (parent[name] ??= Object.create(null)) as ThemeData;
    }
    if (value !== null) parent[path.at(-1)!] = value;
  }
  return root;
}

/** Those that a file writes out, without the ones that it only implies. */
export const statedIn = (settings: Settings): Setting[] => [...settings.values()].filter(({ implied }) => !implied);
