// The JSON that Matugen gives its templates: printed by --json, and added to by --import-json.
import { toHex, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import { parseData } from '../../data/parse.js';
import type { Source } from '../../diagnostics/source.js';
import { base16Keys, materialRoles, tonalPaletteNames } from '../../palette/names.js';
import type { Mode, Palette } from '../../palette/types.js';
import { tonesOf } from '../../schemes/saved.js';
import { notations, type Notation } from '../../template/arithmetic/unrounded/notations.js';
import { toUnrounded } from '../../template/arithmetic/unrounded/read.js';
import { isRecord, own } from '../../util/lookup.js';

export type Data = Record<string, unknown>;

export async function parseJson(source: Source): Promise<Data> {
  const file = await parseData(source, 'json');
  if (isRecord(file.value)) return file.value;
  throw file.error([], {
    code: 'bad-variables',
    message: 'This is not a JSON object.',
    hint: 'Write it as { "name": "value" }.',
  });
}

/** Tables are merged key by key, and lists are joined. */
export function mergeData(base: Data, added: Data): Data {
  const merge = (old: unknown, value: unknown): unknown => {
    if (Array.isArray(old) && Array.isArray(value)) return [...old, ...value];
    return isRecord(old) && isRecord(value) ? mergeData(old, value) : value;
  };
  const merged = Object.entries(added).map(([key, value]) => [key, merge(own(base, key), value)]);
  return { ...base, ...Object.fromEntries(merged) };
}

const spell = (color: Color, notation: Notation): string => String(notations[notation](toUnrounded(color), false));

const byName = (names: readonly string[], value: (name: string) => unknown): Data =>
  Object.fromEntries(names.map((name) => [name, value(name)]));

const slotOf = (palette: Palette, name: string, mode: Mode): Color =>
  palette.slot(`base${name.slice(4).toUpperCase()}`, mode)!;

const roleNamesOf = (palette: Palette): string[] => [...new Set([...materialRoles, ...palette.customRoleNames()])];

export function paletteData(palette: Palette): Data {
  const inModes = (color: (mode: Mode) => Color): Data =>
    byName(['dark', 'default', 'light'], (key) => ({
      color: spell(color(key === 'default' ? palette.mode : (key as Mode)), 'hex_alpha'),
    }));
  const tones = (name: string): Data =>
    Object.fromEntries(
      Object.entries(tonesOf(palette, name)).map(([tone, color]) => [tone, { color: spell(color, 'hex') }]),
    );
  return {
    base16: byName(base16Keys, (name) => inModes((mode) => slotOf(palette, name, mode))),
    colors: byName(roleNamesOf(palette), (name) => inModes((mode) => palette.role(name, mode)!)),
    image: palette.facts.wallpaper ?? null,
    is_dark_mode: palette.mode === 'dark',
    mode: palette.mode,
    palettes: byName(tonalPaletteNames, tones),
  };
}

/** Matugen sorts keys as text, so `10` comes before `5`, which no JavaScript object can do. */
function jsonText(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  const block = (open: string, items: string[], close: string): string =>
    items.length === 0 ? open + close : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value))
    return block(
      '[',
      value.map((item) => jsonText(item, inner)),
      ']',
    );
  if (!isRecord(value)) return JSON.stringify(value);
  const pairs = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}: ${jsonText(value[key], inner)}`);
  return block('{', pairs, '}');
}

/** What `--json FORMAT` prints. Before version 4 a colour was a string, and not `{ "color": … }`. */
export function dumpText(data: Data, format: string, isOldShape: boolean): string {
  const notation = (format === 'strip' ? 'hex_stripped' : format) as Notation;
  const respell = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(respell);
    if (!isRecord(value)) return value;
    const color =
      Object.keys(value).length === 1 && typeof value.color === 'string' ? parseColor(value.color) : undefined;
    if (!color) return byName(Object.keys(value), (key) => respell(value[key]));
    return isOldShape ? spell(color, notation) : { color: spell(color, notation) };
  };
  return `${jsonText(respell(data))}\n`;
}

/** What `--show-colors` prints. `swatch` gives two blanks in a colour. */
export function colorTable(palette: Palette, swatch: (color: Color) => string): string {
  const rows = [
    ...roleNamesOf(palette).map((name) => [name, palette.role(name, 'light')!, palette.role(name, 'dark')!] as const),
    ...base16Keys.map((name) => [name, slotOf(palette, name, 'light'), slotOf(palette, name, 'dark')] as const),
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  const rule = (left: string, line: string, cross: string, right: string): string =>
    left + [width + 2, 9, 2, 9, 2].map((size) => line.repeat(size)).join(cross) + right;
  const cells = (color: Color): string => ` ${toHex(color, 'upper').slice(0, 7)} │${swatch(color)}│`;
  return [
    rule('╭', '─', '┬', '╮'),
    `│ ${'NAME'.padEnd(width)} │ LIGHT   │  │ DARK    │  │`,
    rule('╞', '═', '╪', '╡'),
    ...rows.map(([name, light, dark]) => `│ ${name.padEnd(width)} │${cells(light)}${cells(dark)}`),
    `${rule('╰', '─', '┴', '╯')}\n`,
  ].join('\n');
}
