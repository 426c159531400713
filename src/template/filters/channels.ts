import { clamp, mapChannels } from '../../color/color.js';
import { quantize, Unrounded, withPart, type Rounding } from '../unrounded/color.js';
import { readColor, toUnrounded } from '../unrounded/read.js';
import { anything, defineFilter, number, oneOf, optional, type Filter, type Param } from './define.js';
import type { Value } from '../values.js';

export const unrounded: Param<Unrounded> = { name: 'color', read: (value) => toUnrounded(value) };

export const roundings = oneOf('rounding', ['none', 'nearest', 'down']);
export const rounding = optional(roundings, 'none');

export const change = (input: Value, how: Rounding, apply: (color: Unrounded) => Unrounded): Unrounded =>
  quantize(apply(toUnrounded(input, how)), how);

const channelKeys = { red: 'r', green: 'g', blue: 'b' } as const;

export const channelFilters: Record<string, Filter> = {
  to_color: defineFilter({
    input: anything('color'),
    params: [rounding],
    summary: 'Reads any CSS colour with its fractions, or rounds the channels: to the `"nearest"`, or `"down"`.',
    example: '"hsl(256, 34%, 48%)" | to_color("down")',
    apply: (input, how) => (how === 'none' ? readColor(input) : quantize(toUnrounded(input), how)),
  }),
  set: defineFilter({
    input: unrounded,
    params: [oneOf('part', ['red', 'green', 'blue', 'alpha', 'hue', 'saturation', 'lightness']), number('value')],
    summary:
      'Sets `"red"`, `"green"` or `"blue"` (to 255), `"alpha"` (to 1), `"hue"` (to 360), `"saturation"` or `"lightness"` (to 100).',
    example: 'accent | set("lightness", 20)',
    apply(c, part, value) {
      if (part === 'alpha') return new Unrounded({ ...c, alpha: value }, c.held);
      if (part === 'hue' || part === 'saturation' || part === 'lightness') return withPart(c, part, value);
      return new Unrounded({ ...c, [channelKeys[part]]: clamp(value, 0, 255) });
    },
  }),
  invert: defineFilter({
    input: anything('color'),
    params: [rounding],
    summary: 'The negative: each channel taken from 255.',
    example: 'accent | invert',
    apply: (input, how) => change(input, how, (c) => new Unrounded(mapChannels(c, (channel) => 255 - channel))),
  }),
  grayscale: defineFilter({
    input: anything('color'),
    params: [rounding],
    summary: 'The grey of the same HSL lightness.',
    example: 'accent | grayscale',
    apply: (input, how) =>
      change(input, how, (c) => {
        const middle = (Math.max(c.r, c.g, c.b) + Math.min(c.r, c.g, c.b)) / 2;
        return new Unrounded(mapChannels(c, () => middle));
      }),
  }),
};
