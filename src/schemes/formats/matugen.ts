import type { Color } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import { base16Keys, materialRoles, tonalPaletteNames } from '../../palette/names.js';
import type { Mode, Palette, StatedColors } from '../../palette/types.js';
import { hexSyntax, type ColorSyntax, type Field } from '../field.js';
import { tonesOf } from '../saved.js';
import { mapEntries, modeNamed, modes, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';

const ownKeys = ['base16', 'colors', 'image', 'is_dark_mode', 'mode', 'palettes'];

// A dump can be in any of Matugen's formats: hex, strip, rgb, rgba, hsl or hsla.
const syntax: ColorSyntax = { parse: parseColor, hint: hexSyntax.hint };

/** Version 4 wraps each colour in `{ "color": … }`. */
const colorOf = (field: Field): Color => (field.isMap ? field.get('color') : field).color(syntax);

/** Version 2 puts the mode first (`colors.dark.primary`), later ones put it last. */
function colorsIn(map: Field, mode: Mode): Record<string, Color> {
  if (map.get(mode).isMap && !map.get(mode).has(mode)) return mapEntries(map.get(mode).entries(), colorOf);
  if (modes.some((other) => map.get(other).has('primary'))) return {};
  const present = map.entries().filter(([, role]) => !role.isMap || role.has(mode) || role.has('default'));
  return mapEntries(present, (role) => {
    if (!role.isMap) return colorOf(role);
    return colorOf(role.get(role.has(mode) ? mode : 'default'));
  });
}

const builtIn = new Set<string>(materialRoles);
const roleName = (name: string): string => (builtIn.has(name.toLowerCase()) ? name.toLowerCase() : name);
const slotName = (name: string): string => `base${name.slice(4).toUpperCase()}`;

const renamed = (colors: Record<string, Color>, rename: (name: string) => string): Record<string, Color> =>
  Object.fromEntries(Object.entries(colors).map(([name, color]) => [rename(name), color]));

const readVariant = (root: Field, mode: Mode): StatedColors => ({
  roles: renamed(colorsIn(root.get('colors'), mode), roleName),
  slots: root.has('base16') ? renamed(colorsIn(root.get('base16'), mode), slotName) : undefined,
});

function readTones(palette: Field): Record<number, Color> {
  return Object.fromEntries(palette.entries().map(([tone, field]) => [tone.replace(/^_/, ''), colorOf(field)]));
}

function variantsOf(palette: Palette, spell: (mode: Mode) => object): object {
  return { dark: spell('dark'), default: spell(palette.mode), light: spell('light') };
}

/** What `matugen --json` prints. It is written in the shape of version 4, which `matugen json` reads. */
export const matugen: SchemeFormat = {
  holds: "Material's roles and tonal palettes, custom colours, 16 slots and the wallpaper",
  keeps: ['wallpaper', 'modes', 'tones'],

  recognizes({ root }) {
    const colors = root.get('colors');
    const hasModesFirst = modes.some((mode) => colors.get(mode).has('primary'));
    return hasModesFirst || materialRoles.some((role) => modes.some((mode) => colors.get(role).has(mode)));
  },

  read({ root }) {
    const read = modes.map((mode) => [mode, readVariant(root, mode)] as const);
    const stated = read.filter(([, { roles }]) => Object.keys(roles!).length > 0);
    // Version 2 lists the seed under one mode only.
    const seed = stated.map(([, { roles }]) => roles!.source_color).find(Boolean);
    if (seed) for (const [, { roles }] of stated) roles!.source_color ??= seed;
    const wallpaper = root.get('image').text();
    const isLight = root.get('is_dark_mode').value === false;
    return {
      format: 'matugen',
      mode: modeNamed(root.get('mode').text()) ?? (isLight ? 'light' : stated[0]?.[0]),
      variants: Object.fromEntries(stated),
      seed,
      tones: root.has('palettes') ? mapEntries(root.get('palettes').entries(), readTones) : undefined,
      facts: wallpaper ? { wallpaper } : {},
      variables: root.rest(ownKeys),
    };
  },

  write(palette, { facts, hex }) {
    const wrap = (color: Color): object => ({ color: hex(color, 'lower') });
    const byName = (names: readonly string[], value: (name: string) => object): object =>
      Object.fromEntries(names.map((name) => [name, value(name)]));
    const roles = [...new Set([...materialRoles, ...palette.customRoleNames()])].sort();
    return toJson({
      base16: byName(base16Keys, (name) => variantsOf(palette, (mode) => wrap(palette.slot(slotName(name), mode)!))),
      colors: byName(roles, (name) => variantsOf(palette, (mode) => wrap(palette.role(name, mode)!))),
      image: facts.wallpaper ?? null,
      is_dark_mode: palette.mode === 'dark',
      mode: palette.mode,
      palettes: byName([...tonalPaletteNames, ...Object.keys(palette.scheme.tones ?? {})], (name) =>
        mapEntries(Object.entries(tonesOf(palette, name)), wrap),
      ),
      ...(palette.scheme.format === 'matugen' && palette.scheme.variables),
    });
  },
};
