import { hexByte } from '../../color/color.js';
import { toNumber } from '../values.js';
import { defineFilter, oneOf, optional, type Filter, type Param } from './define.js';

/** An opacity is a percentage, or a fraction when it is below 1. */
const opacity: Param<number> = {
  name: 'opacity',
  read(value) {
    const size = Math.abs(toNumber(value));
    return Math.trunc(Math.min(size < 1 ? size * 100 : size, 100));
  },
};

export const opacityFilters: Record<string, Filter> = {
  percent: defineFilter({
    input: opacity,
    summary: 'An opacity such as `85` or `0.85`, as a whole percentage.',
    example: 'alpha.percent',
    apply: (percent) => percent,
  }),
  fraction: defineFilter({
    input: opacity,
    summary: 'An opacity as a number from `0.0` to `1.0`.',
    example: 'alpha.fraction',
    apply: (percent) => (percent % 100 === 0 ? `${percent / 100}.0` : String(percent / 100)),
  }),
  byte: defineFilter({
    input: opacity,
    params: [optional(oneOf('rounding', ['down', 'nearest']), 'down')],
    summary: 'An opacity as two hex digits in upper case.',
    example: 'alpha.byte',
    apply: (percent, how) => hexByte((how === 'down' ? Math.trunc : Math.round)((percent * 255) / 100)).toUpperCase(),
  }),
};
