import { isSameColor, type Color } from '../../color/color.js';
import { isLuminanceOrder, statedBackground, statedForeground } from '../stated.js';
import type { StatedColors } from '../types.js';
import type { ModePins } from './mode-pins.js';

/** Sources often state their background or text once more under these names. Such a copy follows the pin. */
const BACKGROUND_COPIES = ['surface', 'surface_dim', 'surface_bright'];
const TEXT_COPIES = ['cursor', 'on_surface', 'on_background', 'color15'];

/** What a source states, with each pinned colour in the place of its own. */
export function replaceStated(stated: StatedColors, pins: ModePins): StatedColors {
  if (pins.list.length === 0) return stated;
  const copies = [
    { names: BACKGROUND_COPIES, of: statedBackground(stated), pin: pins.get('background') },
    { names: TEXT_COPIES, of: statedForeground(stated), pin: pins.get('foreground') },
  ];
  const replace = (name: string, color: Color): Color =>
    pins.get(name) ?? copies.find(({ names, of }) => names.includes(name) && isSameColor(of, color))?.pin ?? color;
  const replaceAll = (colors?: Record<string, Color>): Record<string, Color> | undefined =>
    colors && Object.fromEntries(Object.entries(colors).map(([name, color]) => [name, replace(name, color)]));
  // A pin among colours sorted by luminance would hide that their places mean nothing.
  const placed = isLuminanceOrder(stated.indexed) ? 1 : Infinity;
  return {
    roles: replaceAll(stated.roles),
    slots: replaceAll(stated.slots),
    indexed: stated.indexed?.map((color, index) => (index < placed ? replace(`color${index}`, color) : color)),
  };
}
