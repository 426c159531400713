import type { Color } from '../color/color.js';
import { indexedNames } from '../color/terminal-names.js';
import type { RoleName } from '../palette/names.js';
import { TERMINAL_COLORS } from '../palette/options.js';
import type { Mode, Palette } from '../palette/types.js';
import type { Field } from './field.js';

export const modes: readonly Mode[] = ['dark', 'light'];

export const specialRoles = ['background', 'foreground', 'cursor'] as const;

export const modeNamed = (text: string | undefined): Mode | undefined =>
  modes.find((mode) => mode === text?.trim().toLowerCase());

/** `color0` to `color15`, and any that follow without a gap. */
export function readIndexed(map: Field): Color[] {
  let count = TERMINAL_COLORS;
  while (map.has(`color${count}`)) count++;
  return indexedNames(count).map((name) => map.get(name).color());
}

export type NamedColor = [name: string, color: Color];

export const namedRoles = (palette: Palette, names: readonly RoleName[]): NamedColor[] =>
  names.map((name) => [name, palette.role(name)]);

/** The roles that a format always has, then any others that a file of this same format stated. */
export function rolesToWrite(palette: Palette, format: string, names: readonly RoleName[]): NamedColor[] {
  const stated = palette.scheme.format === format ? Object.keys(palette.stated().roles ?? {}) : [];
  return [...new Set([...names, ...stated])].map((name) => [name, palette.role(name)!]);
}

/** The indexed colours as Spex lists them, which may be fewer than 16. */
export const listedColors = (palette: Palette): Color[] => palette.indexed().slice(0, palette.colorCount());

export const namedIndexed = (colors: readonly Color[]): NamedColor[] =>
  colors.map((color, index) => [`color${index}`, color]);

/** An object of the entries, each value passed through `change`. */
export const mapEntries = <From, To>(
  entries: Iterable<readonly [string, From]>,
  change: (value: From, key: string) => To,
): Record<string, To> => Object.fromEntries(Array.from(entries, ([key, value]) => [key, change(value, key)]));

export const toJson = (value: unknown, indent = 2): string => `${JSON.stringify(value, undefined, indent)}\n`;

/** What the source kept for its own format; nothing when another format is being written. */
export const extrasFor = ({ scheme }: Palette, ...formats: string[]): Record<string, unknown> =>
  (formats.includes(scheme.format) && scheme.extra) || {};
