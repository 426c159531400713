// wallust's names and colour filters.
import type { Expr } from '../../../grammars/canonical/tree.js';
import { indexedNames } from '../../color/terminal-names.js';
import { binary, format, pipe } from '../../template/expressions.js';
import { ITEM } from '../../template/filters/define.js';

export const colorNames: readonly string[] = [...indexedNames(), 'background', 'foreground', 'cursor'];

/** Keys of wallust's config, which are variables here. */
export const settingNames: readonly string[] = ['backend', 'colorspace', 'palette'];

export const wallustNames: readonly string[] = [
  ...colorNames,
  ...settingNames,
  'colors',
  'alpha',
  'alpha_dec',
  'wallpaper',
];

const version2Names = [...colorNames, ...settingNames, 'filter', 'wallpaper', 'alpha', 'alpha_hex', 'alpha_dec'];

/** Version 2's config chose between single and double braces, but a file with this works only with the latter. */
export const DOUBLED_MARKER = new RegExp(`\\{\\{ ?(?:${version2Names.join('|')})(?:\\.\\w+)? ?\\}\\}`);

export const channels = (color: Expr): Expr => format(color, 'rgb', ',');
export const slashed = (hex: Expr): Expr => pipe(format(hex, 'strip', '/'), 'lower');
export const alphaDigits = (opacity: Expr): Expr => format(opacity, 'byte', 'nearest');

const share = (channel: Expr): Expr => pipe(binary(channel, '/', 255), 'fixed', 4);

export const channelNames: readonly string[] = ['red', 'green', 'blue'];

/** The filters that print all of a colour's channels, or one as a fraction. */
export const channelFormats: Record<string, (color: Expr) => Expr> = {
  rgb: channels,
  rgbf: (color) =>
    pipe(pipe(pipe(channels(color), 'split', ','), 'map', share({ kind: 'name', name: ITEM })), 'join', ', '),
  redf: (color) => share(format(color, 'red')),
  greenf: (color) => share(format(color, 'green')),
  bluef: (color) => share(format(color, 'blue')),
};

/** The filters that change a colour by an amount: the canonical filter, then its further arguments. */
export const adjustments: Record<string, readonly [string, ...string[]]> = {
  lighten: ['tint', 'nearest'],
  darken: ['shade', 'nearest'],
  saturate: ['intensify'],
};
