import { shiftEven, toUnitHsl } from '../../color/chroma-hsl.js';
import { shiftBrightness } from '../../palette/window-colors.js';
import { shiftBytes } from '../arithmetic/bytes.js';
import { spexLighten } from '../arithmetic/spex-hsl.js';
import { hslOf, shiftPart, withPart, type Rounding } from '../arithmetic/unrounded/color.js';
import { toUnrounded } from '../arithmetic/unrounded/read.js';
import { toColor, type Value } from '../values.js';
import { costs } from '../work-limit.js';
import { change } from './channels.js';
import { anything, color, defineFilter, number, oneOf, optional, points, type Filter } from './define.js';

const MIDDLE_LIGHTNESS = 50;

const roundings = oneOf('rounding', ['none', 'nearest', 'down', 'bytes', 'even']);

/** Without a rounding, this is Spex's 32-bit step. */
function lighten(input: Value, amount: number, how: Rounding | 'bytes' | 'even' | undefined): Value {
  if (how === 'even') return shiftEven(toColor(input), 'lightness', amount);
  if (how === 'bytes') return shiftBytes(toColor(input), 'lightness', amount);
  return how ? change(input, how, (c) => shiftPart(c, 'lightness', amount)) : spexLighten(toColor(input), amount);
}

export const hslFilters: Record<string, Filter> = {
  lighten: defineFilter({
    everyday: true,
    cost: costs.colorFilter,
    input: anything('color'),
    params: [points(), optional(roundings)],
    summary: 'Raises HSL lightness by points out of 100.',
    example: 'accent | lighten(10)',
    apply: (input, amount, how) => lighten(input, amount, how),
  }),
  darken: defineFilter({
    everyday: true,
    cost: costs.colorFilter,
    input: anything('color'),
    params: [points(), optional(roundings)],
    summary: 'Lowers HSL lightness by points out of 100.',
    example: 'accent | darken(15)',
    apply: (input, amount, how) => lighten(input, -amount, how),
  }),
  auto_lightness: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [points(), optional(oneOf('rounding', ['none', 'nearest', 'down', 'even']), 'none')],
    summary: 'Lightens a dark colour, and darkens a light one.',
    example: 'background | auto_lightness(10)',
    apply(input, amount, how) {
      const step = (lightness: number): number => (lightness < MIDDLE_LIGHTNESS ? amount : -amount);
      if (how === 'even') return lighten(input, step(toUnitHsl(toColor(input)).lightness * 100), how);
      return change(input, how, (c) => shiftPart(c, 'lightness', step(hslOf(c).lightness)));
    },
  }),
  rotate_hue: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [number('degrees'), optional(roundings, 'none')],
    summary: 'Turns the HSL hue.',
    example: 'accent | rotate_hue(180)',
    apply(input, degrees, how) {
      if (how === 'bytes') return shiftBytes(toColor(input), 'hue', degrees);
      if (how === 'even') return shiftEven(toColor(input), 'hue', degrees);
      return change(input, how, (c) => {
        const hue = (hslOf(c).hue + degrees) % 360;
        return withPart(c, 'hue', hue < 0 ? hue + 360 : hue);
      });
    },
  }),
  saturate: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [points(), optional(oneOf('rounding', ['none', 'bytes', 'even']), 'none')],
    summary: 'Raises HSL saturation by points out of 100.',
    example: 'accent | saturate(-20)',
    apply(input, amount, how) {
      if (how === 'none') return shiftPart(toUnrounded(input), 'saturation', amount);
      return (how === 'even' ? shiftEven : shiftBytes)(toColor(input), 'saturation', amount);
    },
  }),
  brighten: defineFilter({
    cost: costs.colorFilter,
    input: color(),
    params: [number('levels')],
    summary: 'Makes a colour brighter by `levels` out of 255, as wpgtk does. A negative number darkens it.',
    example: 'accent | brighten(-15)',
    apply: (c, levels) => shiftBrightness(c, levels),
  }),
};
