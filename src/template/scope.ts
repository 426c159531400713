import type { Color } from '../color/color.js';
import { indexedNames } from '../color/terminal-names.js';
import {
  base16Keys,
  isRoleName,
  materialRoles,
  roleNames,
  slotNames,
  standardTones,
  tonalPaletteNames,
} from '../palette/names.js';
import type { Mode, Palette } from '../palette/types.js';
import { lazy } from '../util/lookup.js';
import { modalRecord, withRecords } from './arithmetic/unrounded/records.js';
import { catppuccinTable } from './catppuccin.js';
import { fact, schemeFacts } from './scheme-facts.js';
import { fromData, Table, type ModalColor, type Value } from './values.js';

/** What a template can name, before its own `set` and loop variables. */
export interface Globals {
  palette: Palette;
  variables: Table;
  /** Hides what is derived, for `defined` and `default`. */
  statedOnly: boolean;
}

const indexOf = (name: string): number | undefined => (/^color\d{1,3}$/.test(name) ? Number(name.slice(5)) : undefined);
const slotOf = (name: string): string | undefined =>
  /^base(?:0[\da-fA-F]|1[0-7])$/.test(name) ? `base${name.slice(4).toUpperCase()}` : undefined;

/** Whether every palette has a colour of this name. */
export const isColorName = (name: string): boolean =>
  isRoleName(name) || indexOf(name) !== undefined || slotOf(name) !== undefined;

function paletteColor({ palette, statedOnly }: Globals, name: string, mode: Mode): Color | undefined {
  const [index, slot] = [indexOf(name), slotOf(name)];
  if (!statedOnly) {
    const numbered = index === undefined ? slot && palette.slot(slot, mode) : palette.indexed(mode)[index];
    return numbered || palette.role(name, mode);
  }
  const { roles = {}, indexed = [], slots = {} } = palette.stated(mode);
  const numbered = index === undefined ? slot && slots[slot] : indexed[index];
  return numbered || (Object.hasOwn(roles, name) ? roles[name] : undefined);
}

function namedColor(globals: Globals, name: string): ModalColor | undefined {
  const color = paletteColor(globals, name, globals.palette.mode);
  return color && { ...color, inMode: (mode) => paletteColor(globals, name, mode) };
}

/** A custom colour may be called `color4` or `base08`. In `colors` it comes before the palette's own, as in Matugen. */
function roleFirst(globals: Globals, name: string): ModalColor | undefined {
  const { palette, statedOnly } = globals;
  const role = statedOnly || isRoleName(name) ? undefined : palette.role(name);
  return role ? { ...role, inMode: (mode) => palette.role(name, mode) } : namedColor(globals, name);
}

function variableTable({ variables }: Globals, name: string): Table | undefined {
  const value = variables.get(name);
  return value instanceof Table ? value : undefined;
}

/** A variable replaces the colour of the same name here too, and a variable `group` adds its colours. */
function colorTable(globals: Globals, group: string, keys: () => readonly string[]): Table {
  const named = (name: string): ModalColor | undefined => (group === 'colors' ? roleFirst : namedColor)(globals, name);
  const get = (name: string): Value | undefined => {
    const added = variableTable(globals, group)?.get(name);
    if (added instanceof Table) return modalRecord(added, globals.palette.mode, named(name)) ?? added;
    const variable = added ?? globals.variables.get(name);
    return variable instanceof Table ? (named(name) ?? variable) : (variable ?? named(name));
  };
  return new Table(get, keys);
}

function materialNames(globals: Globals): string[] {
  const names = withCustom(globals.palette, [...materialRoles, ...(variableTable(globals, 'colors')?.keys() ?? [])]);
  // A custom colour may have the name of one of our own roles, such as `success`. Its `_source` gives it away.
  const namesakes = names.flatMap((name) => /^(.+)_source$/.exec(name)?.[1] ?? []).filter(isRoleName);
  return [...new Set([...names, ...namesakes])].sort();
}

const withCustom = (palette: Palette, names: readonly string[]): string[] => [
  ...new Set([...names, ...palette.customRoleNames()]),
];

function tones(palette: Palette, name: string): Table | undefined {
  const tone = (key: string): Color | undefined =>
    /^_?(?:100|\d\d?)$/.test(key) ? palette.tone(name, Number(key.replace('_', ''))) : undefined;
  return palette.tone(name, 40) && new Table(tone, () => standardTones.map(String));
}

function ramp(palette: Palette, name: string): Table | undefined {
  const steps = (mode: Mode): Table | undefined => {
    const colors = palette.ramp(name, mode);
    return colors && Table.of(colors.map((color, index) => [String(index + 1), color]));
  };
  const current = steps(palette.mode);
  return (
    current && new Table((key) => (key === 'dark' || key === 'light' ? steps(key) : current.get(key)), current.keys)
  );
}

interface Builtin {
  summary: string;
  value(globals: Globals): Value | undefined;
}

export const builtins: Record<string, Builtin> = {
  colors: {
    summary: 'Every named colour. A loop gives the roles.',
    value: (globals) => colorTable(globals, 'colors', () => withCustom(globals.palette, roleNames)),
  },
  material: {
    summary: "Material's roles and the custom colours, sorted by name.",
    value: (globals) => colorTable(globals, 'colors', () => materialNames(globals)),
  },
  base16: {
    summary: 'The slots `base00` to `base0f`. For the base24 slot called base16, write `colors.base16`.',
    value: (globals) => colorTable(globals, 'base16', () => base16Keys),
  },
  catppuccin: {
    summary:
      "Catppuccin's 26 colours for any palette: `catppuccin.base`, `catppuccin.mauve`. It also has [what ports ask about](catppuccin.md#names-in-a-template), such as `catppuccin.flavor`.",
    value: ({ palette, variables }) => catppuccinTable(palette, variables),
  },
  terminal: {
    summary: 'The list of `color0` onwards.',
    value: (globals) =>
      Array.from({ length: globals.palette.colorCount() }, (_, index) => lookUp(globals, `color${index}`) ?? null),
  },
  dank16: {
    summary: "DankMaterialShell's name for the terminal colours: `dank16.color4`. A variable of this name replaces it.",
    value: (globals) =>
      new Table((name) => (indexedNames().includes(name) ? lookUp(globals, name) : undefined), indexedNames),
  },
  palettes: {
    summary: 'Tonal palettes: `palettes.primary[40]`, with tones from 0 to 100.',
    value: ({ palette }) =>
      new Table(
        (name) => tones(palette, name),
        () => tonalPaletteNames,
      ),
  },
  ramps: {
    summary: 'Ten-step ramps: `ramps.primary[6]`, `ramps.red.dark[1]`.',
    value: ({ palette }) =>
      new Table(
        (name) => ramp(palette, name),
        () => palette.rampNames(),
      ),
  },
  mode: { summary: '`dark` or `light`.', value: ({ palette }) => palette.mode },
  wallpaper: {
    summary: 'The path of the image, or `None`.',
    value: (globals) => fact(globals, globals.palette.facts.wallpaper, 'None'),
  },
  source_path: {
    summary: 'The path of the image or scheme file. A variable `wallpaper` overrides it.',
    value: ({ palette, variables }) =>
      variables.get('wallpaper') ?? palette.scheme.path ?? palette.facts.wallpaper ?? palette.facts.name ?? 'None',
  },
  checksum: {
    summary: 'The MD5 of the image, or `None`.',
    value: (globals) => fact(globals, globals.palette.facts.checksum, 'None'),
  },
  alpha: {
    summary: "The source's opacity, or `100`.",
    value: (globals) => fact(globals, globals.palette.facts.alpha, '100'),
  },
  scheme: {
    summary:
      "The source's `name`, `author`, `description`, `slug`, `file` (its name without the extension), `system`, `variant`, `alpha` and `variables`. `base24` is false only for a base16 scheme.",
    value: schemeFacts,
  },
  vars: {
    summary: 'All variables. Use it for a name with spaces: `vars["bar height"]`.',
    value: ({ variables }) => variables,
  },
};

export const isBuiltinName = (name: string): boolean => Object.hasOwn(builtins, name) || isColorName(name);

/** For suggestions. */
export const builtinNames = lazy((): readonly string[] => [
  ...indexedNames(),
  ...roleNames,
  ...slotNames,
  ...Object.keys(builtins),
]);

export function createGlobals(palette: Palette, variables: Record<string, unknown> = {}): Globals {
  const merged = Object.entries({ ...palette.scheme.variables, ...variables });
  return {
    palette,
    variables: Table.of(merged.map(([name, data]) => [name, withRecords(fromData(data))])),
    statedOnly: false,
  };
}

export function lookUp(globals: Globals, name: string): Value | undefined {
  const variable = globals.variables.get(name);
  if (!Object.hasOwn(builtins, name)) return variable === undefined ? namedColor(globals, name) : variable;
  if (variable === undefined) return builtins[name]!.value(globals);
  // A table of further colours adds to the palette's, and does not hide them.
  const extended = variable instanceof Table && ['colors', 'base16'].includes(name);
  return extended ? colorTable(globals, name, variable.keys) : variable;
}
