import { fixed } from '../decimals.js';
import { numberText } from '../values.js';
import { defineFilter, integer, number, oneOf, optional, type Filter } from './define.js';

const EXPONENT_BELOW = 1e-4;

export const numberFilters: Record<string, Filter> = {
  round: defineFilter({
    input: number(),
    params: [optional(integer('places', 0, 20), 0)],
    summary: 'Rounds, with halves going away from zero.',
    example: '2.5 | round',
    apply: (n, places) => (Math.sign(n) * Math.round(Math.abs(n) * 10 ** places)) / 10 ** places,
  }),
  fixed: defineFilter({
    input: number(),
    params: [integer('places', 0, 20)],
    summary: 'Text with exactly that many decimals.',
    example: 'accent.green / 255 | fixed(3)',
    apply: (n, places) => fixed(n, places),
  }),
  decimal: defineFilter({
    input: number(),
    params: [optional(oneOf('small', ['plain', 'exponent']), 'plain')],
    summary: 'Text with at least one decimal. With `"exponent"`, numbers below 0.0001 are written like `5e-05`.',
    example: '4 / 2 | decimal',
    apply(n, small) {
      if (Number.isInteger(n)) return `${numberText(n)}.0`;
      return small === 'exponent' && Math.abs(n) < EXPONENT_BELOW
        ? n.toExponential().replace(/-(\d)$/, '-0$1')
        : numberText(n);
    },
  }),
  radix: defineFilter({
    input: number(),
    params: [integer('base', 2, 36)],
    summary: 'A whole number in another base.',
    example: 'accent.packed | radix(8)',
    apply: (n, base) => Math.trunc(n).toString(base),
  }),
};
