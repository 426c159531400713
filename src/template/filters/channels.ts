import { clamp, mapChannels } from '../../color/color.js';
import { quantize, Unrounded, type Rounding } from '../unrounded/color.js';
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
    input: anything('text'),
    summary: 'Reads any CSS colour, without rounding its channels.',
    example: '"hsl(256, 34%, 48%)" | to_color',
    apply: (value) => readColor(value),
  }),
  quantize: defineFilter({
    input: unrounded,
    params: [optional(oneOf('rounding', ['nearest', 'down']), 'nearest')],
    summary: 'Rounds the channels to whole numbers: to the `"nearest"`, or `"down"`.',
    example: 'accent | saturate(5) | quantize("down")',
    apply: (c, how) => quantize(c, how),
  }),
  set_channel: defineFilter({
    input: unrounded,
    params: [oneOf('channel', ['red', 'green', 'blue']), number('level')],
    summary: 'Sets `"red"`, `"green"` or `"blue"`, from 0 to 255.',
    example: 'accent | set_channel("red", 255)',
    apply: (c, channel, level) => new Unrounded({ ...c, [channelKeys[channel]]: clamp(level, 0, 255) }),
  }),
  set_alpha: defineFilter({
    input: unrounded,
    params: [number('alpha')],
    summary: 'Sets the alpha, from 0 to 1, for the formats that show it.',
    example: 'accent | set_alpha(0.5) | format("hex_alpha")',
    apply: (c, alpha) => new Unrounded({ ...c, alpha }, c.held),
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
