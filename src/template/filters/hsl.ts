import { hlsToRgb, rgbToHls } from '../../color/hls.js';
import { shiftBrightness } from '../../palette/window-colors.js';
import { truncate } from '../overflow.js';
import { spexLighten } from '../spex-hsl.js';
import { color, defineFilter, number, oneOf, optional, type Filter } from './define.js';

export const hslFilters: Record<string, Filter> = {
  lighten: defineFilter({
    input: color(),
    params: [number('points')],
    summary: 'Raises HSL lightness by points out of 100.',
    example: 'accent | lighten(10)',
    apply: (c, points) => spexLighten(c, points),
  }),
  darken: defineFilter({
    input: color(),
    params: [number('points')],
    summary: 'Lowers HSL lightness by points out of 100.',
    example: 'accent | darken(15)',
    apply: (c, points) => spexLighten(c, -points),
  }),
  set_saturation: defineFilter({
    input: color(),
    params: [number('percent'), optional(oneOf('rounding', ['down', 'overflow']), 'down')],
    summary: 'Sets HSL saturation.',
    example: 'accent | set_saturation(50)',
    apply(c, percent, rounding) {
      const [hue, lightness] = rgbToHls(c.r / 255, c.g / 255, c.b / 255);
      const [r, g, b] = hlsToRgb(hue, lightness, percent / 100);
      return truncate({ r: r * 255, g: g * 255, b: b * 255, alpha: c.alpha }, rounding);
    },
  }),
  brighten: defineFilter({
    input: color(),
    params: [number('levels')],
    summary: 'Moves the mid-point of the channels by levels out of 255, keeping their proportions.',
    example: 'accent | brighten(-15)',
    apply: (c, levels) => shiftBrightness(c, levels),
  }),
};
