import { clamp, mapChannels } from '../../color/color.js';
import { mixHalfUp } from '../../color/mix.js';
import { mixBytes } from '../arithmetic/bytes.js';
import { intensify32, mix32, tint32, withOpacityShown } from '../arithmetic/float32.js';
import { truncate } from '../arithmetic/overflow.js';
import { costs } from '../work-limit.js';
import { color, defineFilter, number, oneOf, optional, share, type Filter } from './define.js';

const rounding = optional(oneOf('rounding', ['down', 'overflow', 'nearest']), 'down');

// Scaling leaves black as it is, so darker channels start from here.
const AMPLIFY_FLOOR = 10;

export const mixFilters: Record<string, Filter> = {
  tint: defineFilter({
    everyday: true,
    cost: costs.colorFilter,
    input: color(),
    params: [share(), rounding],
    summary: 'Mixes in a share of white, from 0 to 1.',
    example: 'accent | tint(0.2)',
    apply(c, amount, how, { hexCase }) {
      if (how === 'nearest') return withOpacityShown(tint32(c, amount), hexCase);
      return truncate(
        mapChannels(c, (channel) => channel + (255 - channel) * amount),
        how,
      );
    },
  }),
  shade: defineFilter({
    everyday: true,
    cost: costs.colorFilter,
    input: color(),
    params: [share(), rounding],
    summary: 'Mixes in a share of black, from 0 to 1.',
    example: 'accent | shade(0.2)',
    apply(c, amount, how, { hexCase }) {
      if (how === 'nearest') return withOpacityShown(tint32(c, -amount), hexCase);
      return truncate(
        mapChannels(c, (channel) => channel * (1 - amount)),
        how,
      );
    },
  }),
  mix: defineFilter({
    everyday: true,
    cost: costs.colorFilter,
    input: color(),
    params: [
      color('other'),
      optional(share(), 0.5),
      optional(oneOf('rounding', ['nearest', 'bytes', 'half-up']), 'nearest'),
    ],
    summary: 'Mixes in a share of another colour, by default half.',
    example: 'accent | mix(background, 0.25)',
    apply(c, other, amount, how, { hexCase }) {
      const part = clamp(amount, 0, 1);
      if (how === 'half-up') return mixHalfUp(c, other, part);
      return how === 'bytes' ? mixBytes(c, other, part) : withOpacityShown(mix32(c, other, part), hexCase);
    },
  }),
  intensify: defineFilter({
    cost: costs.colorFilter,
    input: color(),
    params: [share()],
    summary: 'Raises HSV saturation by a share from 0 to 1, as wallust does. A negative share lowers it.',
    example: 'accent | intensify(0.5)',
    apply: (c, amount, { hexCase }) => withOpacityShown(intensify32(c, amount), hexCase),
  }),
  complement: defineFilter({
    cost: costs.colorFilter,
    input: color(),
    summary: 'The opposite hue.',
    example: 'accent | complement',
    apply(c, { hexCase }) {
      const ends = Math.max(c.r, c.g, c.b) + Math.min(c.r, c.g, c.b);
      const opposite = mapChannels(c, (channel) => ends - channel);
      return withOpacityShown({ ...opposite, alpha: c.alpha === undefined ? undefined : 1 }, hexCase);
    },
  }),
  amplify: defineFilter({
    cost: costs.colorFilter,
    input: color(),
    params: [number('share')],
    summary: "Makes each channel larger by that share, as pywal's `foxify` does.",
    example: 'background | amplify(0.5)',
    apply(c, amount) {
      const raised = mapChannels(c, (channel) => Math.max(channel, AMPLIFY_FLOOR));
      return truncate(
        mapChannels(raised, (channel) => channel + channel * amount),
        'down',
      );
    },
  }),
};
