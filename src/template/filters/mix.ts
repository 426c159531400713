import { mapChannels } from '../../color/color.js';
import { truncate } from '../overflow.js';
import { color, defineFilter, number, oneOf, optional, type Filter } from './define.js';

const rounding = optional(oneOf('rounding', ['down', 'overflow']), 'down');

// Scaling leaves black as it is, so darker channels start from here.
const AMPLIFY_FLOOR = 10;

export const mixFilters: Record<string, Filter> = {
  tint: defineFilter({
    input: color(),
    params: [number('share'), rounding],
    summary: 'Mixes in a share of white, from 0 to 1.',
    example: 'accent | tint(0.2)',
    apply: (c, share, how) =>
      truncate(
        mapChannels(c, (channel) => channel + (255 - channel) * share),
        how,
      ),
  }),
  shade: defineFilter({
    input: color(),
    params: [number('share'), rounding],
    summary: 'Mixes in a share of black, from 0 to 1.',
    example: 'accent | shade(0.2)',
    apply: (c, share, how) =>
      truncate(
        mapChannels(c, (channel) => channel * (1 - share)),
        how,
      ),
  }),
  amplify: defineFilter({
    input: color(),
    params: [number('share')],
    summary: 'Adds to each channel a share of itself, counting it as at least 10.',
    example: 'background | amplify(0.5)',
    apply(c, share) {
      const raised = mapChannels(c, (channel) => Math.max(channel, AMPLIFY_FLOOR));
      return truncate(
        mapChannels(raised, (channel) => channel + channel * share),
        'down',
      );
    },
  }),
};
