// The canonical names, as values that wait for a palette.
import { indexedNames } from '../../../color/terminal-names.js';
import { base16Keys, materialRoles, roleNames, standardTones, tonalPaletteNames } from '../../../palette/names.js';
import { isColorName } from '../../../template/scope.js';
import { own } from '../../../util/lookup.js';
import { cannotSay, colorNamed, tableOf, type TableValue, type Value } from './values.js';

/** Finds a colour by a name that a loop came to, which `--map` may replace. */
export type FindColor = (name: string) => Value;

export function paletteColor(name: string): Value {
  if (!isColorName(name)) return colorNamed(name, 'custom');
  if (/^color\d/.test(name)) return colorNamed(`color${Number(name.slice(5))}`);
  return colorNamed(/^base\w\w$/.test(name) ? `base${name.slice(4).toUpperCase()}` : name);
}

export const tonesOf = (name: string): TableValue => ({
  kind: 'table',
  name,
  hasTones: true,
  keys: standardTones.map(String),
  get: (key) => (/^_?\d+$/.test(key) ? colorNamed(`${name}._${Number(key.replace('_', ''))}`, 'tone') : undefined),
});

const fact = (name: string): Value => ({ kind: 'fact', name });

const colorTable = (name: string, keys: readonly string[], get: FindColor): Value => ({
  kind: 'table',
  name,
  keys,
  get,
});

const SCHEME_FACTS = ['name', 'author', 'description', 'slug', 'file', 'system', 'variant', 'base24'];

const builtins: Record<string, (find: FindColor) => Value> = {
  colors: (find) => colorTable('colors', roleNames, find),
  material: (find) => colorTable('material', materialRoles, find),
  base16: (find) => colorTable('base16', base16Keys, find),
  terminal: (find) => ({
    kind: 'list',
    items: indexedNames().map((name) => find(name)),
  }),
  palettes: () => ({
    ...tableOf(tonalPaletteNames.map((name) => [name, tonesOf(`palettes.${name}`)])),
    name: 'palettes',
  }),
  ramps() {
    throw cannotSay('colour ramps');
  },
  mode: () => fact('mode'),
  wallpaper: () => fact('wallpaper'),
  source_path: () => fact('source_path'),
  checksum: () => fact('checksum'),
  alpha: () => fact('alpha'),
  scheme: () =>
    tableOf([...SCHEME_FACTS.map((key): [string, Value] => [key, fact(`scheme.${key}`)]), ['alpha', fact('alpha')]]),
  vars: () => ({ kind: 'table', name: 'vars', keys: [], get: (name) => ({ kind: 'variable', name }) }),
};

/** Nothing for a name that only the user can give a value. */
export function builtinValue(name: string, find: FindColor): Value | undefined {
  return own(builtins, name)?.(find) ?? (isColorName(name) ? paletteColor(name) : undefined);
}
