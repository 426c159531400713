import { toHex, type Color } from '../../color/color.js';
import { shownRatio } from '../../color/contrast.js';
import { requiredDepth, type ColorDepth } from '../../color/xterm.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { catppuccinNames } from '../catppuccin/names.js';
import { base16Slots, isRoleName, roleNames, slotNames, standardTones, tonalPaletteNames } from '../names.js';
import { otherMode, statesNothing } from '../stated.js';
import type { Facts, Mode, Palette, Swatch } from '../types.js';

/** A palette as plain data, with colours as `#rrggbb`. */
export interface PaletteDescription {
  mode: Mode;
  /** What the source was: `image`, `color` or a scheme format. */
  format: string;
  facts: Facts;
  colorDepth: ColorDepth;
  roles: Record<string, string>;
  /** The ratio of each `on_X` to its `X`, and of every other role to the background. */
  contrast: Record<string, number>;
  indexed: string[];
  base16: Record<string, string>;
  /** The eight slots that base24 adds. */
  base24: Record<string, string>;
  catppuccin: Record<string, string>;
  swatches: { hex: string; share: number }[];
  details: { hex: string; share: number }[];
  /** An image's possible seeds, where they were looked for. */
  seeds: string[];
  tones: Record<string, Record<number, string>>;
  ramps: Record<string, string[]>;
  diagnostics: Diagnostic[];
}

export const allRoleNames = (palette: Palette): string[] => [...roleNames, ...palette.customRoleNames()];

/** The role that a role is meant to be seen on. */
export function groundOf(palette: Palette, name: string): string {
  if (name === 'inverse_on_surface' || name === 'inverse_primary') return 'inverse_surface';
  const background = /^on_(.+)/.exec(name)?.[1]?.replace(/_fixed_variant$/, '_fixed');
  return background && (isRoleName(background) || palette.role(background)) ? background : 'background';
}

export { shownRatio };

/** What a terminal needs for the colours that a scheme states; for other sources, for those derived. */
export function colorDepthOf(palette: Palette): ColorDepth {
  const stated = [palette.stated(), palette.stated(otherMode(palette.mode))].find((one) => !statesNothing(one));
  const { roles = {}, slots = {}, indexed = [] } = stated ?? { indexed: palette.indexed() };
  return requiredDepth([...Object.values(roles), ...Object.values(slots), ...indexed]);
}

const table = <K extends string | number, V>(keys: readonly K[], value: (key: K) => V): Record<K, V> =>
  Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<K, V>;

const hex = (color: Color | undefined): string => toHex(color!);

const shares = (swatches: readonly Swatch[] = []): PaletteDescription['swatches'] =>
  swatches.map(({ color, share }) => ({ hex: hex(color), share: Number(share.toFixed(6)) }));

export function describePalette(palette: Palette): PaletteDescription {
  const names = allRoleNames(palette);
  return {
    mode: palette.mode,
    format: palette.scheme.format,
    facts: palette.facts,
    colorDepth: colorDepthOf(palette),
    roles: table(names, (name) => hex(palette.role(name))),
    contrast: table(names, (name) => shownRatio(palette.role(name)!, palette.role(groundOf(palette, name))!, 2)),
    indexed: palette.indexed().slice(0, palette.colorCount()).map(hex),
    base16: table(base16Slots, (name) => hex(palette.slot(name))),
    base24: table(slotNames.slice(16), (name) => hex(palette.slot(name))),
    catppuccin: table(catppuccinNames, (name) => hex(palette.catppuccin()[name])),
    swatches: shares(palette.swatches),
    details: shares(palette.scheme.details),
    seeds: (palette.scheme.seeds ?? []).map(hex),
    tones: table(tonalPaletteNames, (name) => table(standardTones, (tone) => hex(palette.tone(name, tone)))),
    ramps: table(palette.rampNames(), (name) => palette.ramp(name)!.map(hex)),
    diagnostics: palette.warnings(),
  };
}
