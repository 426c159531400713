import { fromInteger, isSameColor, type Color } from '../../color/color.js';
import { statedBackground, statedForeground, statedSlot } from '../stated.js';
import type { StatedColors } from '../types.js';
import { catppuccinNames, type CatppuccinName } from './names.js';

/** In the order of `catppuccinNames`. https://github.com/catppuccin/palette */
const flavors = {
  latte: [
    0xdc8a78, 0xdd7878, 0xea76cb, 0x8839ef, 0xd20f39, 0xe64553, 0xfe640b, 0xdf8e1d, 0x40a02b, 0x179299, 0x04a5e5,
    0x209fb5, 0x1e66f5, 0x7287fd, 0x4c4f69, 0x5c5f77, 0x6c6f85, 0x7c7f93, 0x8c8fa1, 0x9ca0b0, 0xacb0be, 0xbcc0cc,
    0xccd0da, 0xeff1f5, 0xe6e9ef, 0xdce0e8,
  ],
  frappe: [
    0xf2d5cf, 0xeebebe, 0xf4b8e4, 0xca9ee6, 0xe78284, 0xea999c, 0xef9f76, 0xe5c890, 0xa6d189, 0x81c8be, 0x99d1db,
    0x85c1dc, 0x8caaee, 0xbabbf1, 0xc6d0f5, 0xb5bfe2, 0xa5adce, 0x949cbb, 0x838ba7, 0x737994, 0x626880, 0x51576d,
    0x414559, 0x303446, 0x292c3c, 0x232634,
  ],
  macchiato: [
    0xf4dbd6, 0xf0c6c6, 0xf5bde6, 0xc6a0f6, 0xed8796, 0xee99a0, 0xf5a97f, 0xeed49f, 0xa6da95, 0x8bd5ca, 0x91d7e3,
    0x7dc4e4, 0x8aadf4, 0xb7bdf8, 0xcad3f5, 0xb8c0e0, 0xa5adcb, 0x939ab7, 0x8087a2, 0x6e738d, 0x5b6078, 0x494d64,
    0x363a4f, 0x24273a, 0x1e2030, 0x181926,
  ],
  mocha: [
    0xf5e0dc, 0xf2cdcd, 0xf5c2e7, 0xcba6f7, 0xf38ba8, 0xeba0ac, 0xfab387, 0xf9e2af, 0xa6e3a1, 0x94e2d5, 0x89dceb,
    0x74c7ec, 0x89b4fa, 0xb4befe, 0xcdd6f4, 0xbac2de, 0xa6adc8, 0x9399b2, 0x7f849c, 0x6c7086, 0x585b70, 0x45475a,
    0x313244, 0x1e1e2e, 0x181825, 0x11111b,
  ],
};

export type FlavorName = keyof typeof flavors;
export const flavorNames = Object.keys(flavors) as FlavorName[];
export type CatppuccinColors = Record<CatppuccinName, Color>;

export const flavorColors = (flavor: FlavorName): CatppuccinColors =>
  Object.fromEntries(
    catppuccinNames.map((name, index) => [name, fromInteger(flavors[flavor][index]!)]),
  ) as CatppuccinColors;

/** Ports of a flavour to base16 and to terminals differ in their greys and magenta, but all agree on these five. */
export function flavorOf(stated: StatedColors): FlavorName | undefined {
  return flavorNames.find((flavor) => {
    const { base, text, red, green, blue } = flavorColors(flavor);
    return (
      isSameColor(statedBackground(stated), base) &&
      isSameColor(statedForeground(stated), text) &&
      Object.entries({ base08: red, base0B: green, base0D: blue }).every(([slot, color]) =>
        isSameColor(statedSlot(stated, slot), color),
      )
    );
  });
}
