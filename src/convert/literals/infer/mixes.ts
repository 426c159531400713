// In-between colours. A mix or tint is used only if it gives the very same bytes.
import { isSameColor, mapChannels, type Color } from '../../../color/color.js';
import { mix32 } from '../../../template/arithmetic/float32.js';
import { filtered, mixed, type Formula } from './formula.js';

/** A formula, with the colour that it has in the config. */
export interface Known {
  formula: Formula;
  color: Color;
}

const CHANNELS = ['r', 'g', 'b'] as const;
const MOST_TINT = 0.5;

/** How far along the line from one colour to another a third one lies, with the shortest spellings first. */
function sharesNear(color: Color, from: Color, to: Color): number[] {
  const widest = CHANNELS.reduce((one, other) =>
    Math.abs(to[other] - from[other]) > Math.abs(to[one] - from[one]) ? other : one,
  );
  const span = to[widest] - from[widest];
  const shares = [0, 0.4, -0.4, 0.8].map((slack) => (color[widest] + slack - from[widest]) / span);
  const rounded = [20, 100, 1000].flatMap((steps) => shares.map((share) => Math.round(share * steps) / steps));
  return [...new Set(rounded)].filter((share) => share > 0 && share < 1);
}

const isBetween = (color: Color, from: Color, to: Color): boolean =>
  CHANNELS.every((channel) => (color[channel] - from[channel]) * (to[channel] - color[channel]) >= 0);

export function exactMix(color: Color, from: Known, to: Known): Formula | undefined {
  if (!isBetween(color, from.color, to.color)) return undefined;
  const share = sharesNear(color, from.color, to.color).find((one) =>
    isSameColor(mix32(from.color, to.color, one), color),
  );
  return share === undefined ? undefined : mixed(from.formula, to.formula, share);
}

/** Each filter with the level that it mixes in, and its arithmetic. */
const TINTS: [filter: string, level: number, change: (channel: number, share: number) => number][] = [
  ['tint', 255, (channel, share) => channel + (255 - channel) * share],
  ['shade', 0, (channel, share) => channel * (1 - share)],
];

export function exactTint(color: Color, base: Known, most = MOST_TINT): Formula | undefined {
  for (const [filter, level, change] of TINTS) {
    const apply = (one: Color, share: number): Color => mapChannels(one, (value) => Math.trunc(change(value, share)));
    const shares = sharesNear(color, base.color, { r: level, g: level, b: level });
    const share = shares.find((one) => one <= most && isSameColor(apply(base.color, one), color));
    if (share !== undefined) return filtered(base.formula, filter, share, (one) => apply(one, share));
  }
  return undefined;
}

/** The colour that gives `color` when a share of `background` is mixed into it, if sRGB has one. */
export function unmix(color: Color, background: Color, share: number): Color | undefined {
  const [r, g, b] = CHANNELS.map((channel) => Math.round((color[channel] - share * background[channel]) / (1 - share)));
  const pure = { r: r!, g: g!, b: b! };
  const fits = CHANNELS.every((channel) => pure[channel] >= 0 && pure[channel] <= 255);
  return fits && isSameColor(mix32(pure, background, share), color) ? pure : undefined;
}
