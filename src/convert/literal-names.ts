import { toHex, type Color } from '../color/color.js';
import { roleNames, slotNames } from '../palette/names.js';
import type { Palette } from '../palette/types.js';

export interface NamedColor {
  color: Color;
  /** The likeliest first. */
  names: string[];
}

const FIRST = ['background', 'foreground', 'cursor'];

/** A palette's colours by lower-case hex, with every name that each goes by. */
export function namedColors(palette: Palette): Map<string, NamedColor> {
  const { roles = {}, indexed = [], slots = {} } = palette.stated();
  const numbered = (colors: readonly Color[]): [string, Color][] =>
    colors.map((color, index) => [`color${index}`, color]);
  const stated = [
    ...Object.entries(roles).filter(([name]) => FIRST.includes(name)),
    ...Object.entries(slots),
    ...numbered(indexed),
    ...Object.entries(roles),
  ];
  const derived = [
    ...FIRST.map((name) => [name, palette.role(name)] as const),
    ...numbered(palette.indexed()),
    ...roleNames.map((name) => [name, palette.role(name)] as const),
    ...slotNames.map((name) => [name, palette.slot(name)] as const),
    // Black and white are in every palette and in most files, by chance.
  ].filter(([, color]) => color && !['#000000', '#ffffff'].includes(toHex(color)));

  const byHex = new Map<string, NamedColor>();
  for (const [name, color] of [...stated, ...derived]) {
    const hex = toHex(color!);
    if (!byHex.has(hex)) byHex.set(hex, { color: color!, names: [] });
    byHex.get(hex)!.names.push(name);
  }
  return byHex;
}
