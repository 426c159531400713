import { fixed } from '../arithmetic/decimals.js';
import { isNumeric, numberText, toNumber, toText } from '../values.js';
import { anything, defineFilter, integer, number, oneOf, optional, type Filter } from './define.js';

const EXPONENT_BELOW = 1e-4;

const roundings = {
  nearest: (n: number) => Math.sign(n) * Math.round(Math.abs(n)),
  down: Math.floor,
  up: Math.ceil,
};

const basePrefixes: Record<number, RegExp> = { 2: /^0b/, 8: /^0o/, 16: /^0x/ };

function parseWhole(text: string, base: number): number | undefined {
  const digits = text.trim().replace(basePrefixes[base] ?? '', '');
  const isDigit = (c: string): boolean => parseInt(c, 36) < base;
  if (/^[+-]?\w{1,64}$/.test(digits) && [...digits.replace(/^[+-]/, '')].every(isDigit)) return parseInt(digits, base);
  return digits.includes('.') && isNumeric(digits) ? Number(digits) : undefined;
}

export const numberFilters: Record<string, Filter> = {
  round: defineFilter({
    input: number(),
    params: [
      optional(integer('places', -20, 20), 0),
      optional(oneOf('rounding', ['nearest', 'down', 'up']), 'nearest'),
    ],
    summary: 'Rounds to the `"nearest"`, `"down"` or `"up"`. Halves round away from zero.',
    example: '2.5 | round',
    apply(n, places, how) {
      const scale = places < 0 ? 1 / 10 ** -places : 10 ** places;
      return roundings[how](n * scale) / scale;
    },
  }),
  int: defineFilter({
    input: anything(),
    params: [optional(number('fallback')), optional(integer('base', 2, 36), 10)],
    summary: 'Converts to an integer. Text that is not a number gives the fallback.',
    example: '"ff" | int(0, 16)',
    apply(value, fallback, base, { hexCase }) {
      const read = typeof value === 'number' ? value : parseWhole(toText(value, hexCase), base);
      return Math.trunc(read ?? fallback ?? toNumber(value)) + 0;
    },
  }),
  number: defineFilter({
    input: anything(),
    params: [optional(number('fallback'))],
    summary: 'Converts text to a number, or gives the fallback.',
    example: '"0.50" | number',
    apply: (value, fallback) => (isNumeric(value) || fallback === undefined ? toNumber(value) : fallback),
  }),
  abs: defineFilter({
    input: number(),
    summary: 'The absolute value.',
    example: '1 - 3 | abs',
    apply: (n) => Math.abs(n),
  }),
  mod: defineFilter({
    input: number(),
    params: [number('divisor')],
    summary: 'The remainder. Unlike `%`, it is never negative.',
    example: '0 - 30 | mod(360)',
    apply: (n, divisor) => (n % divisor) + (n % divisor < 0 ? Math.abs(divisor) : 0),
  }),
  power: defineFilter({
    input: number(),
    params: [number('exponent')],
    summary: 'Raises to a power.',
    example: '2 | power(8)',
    apply: (n, exponent) => n ** exponent,
  }),
  fixed: defineFilter({
    input: number(),
    params: [integer('places', 0, 20)],
    summary: 'Prints a number with that many decimals.',
    example: 'accent.green / 255 | fixed(3)',
    apply: (n, places) => fixed(n, places),
  }),
  decimal: defineFilter({
    input: number(),
    params: [optional(oneOf('small', ['plain', 'exponent']), 'plain')],
    summary: 'Prints a number with at least one decimal. `"exponent"` prints those below 0.0001 like `5e-05`.',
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
    summary: 'Prints an integer in another base.',
    example: 'accent.red | radix(2)',
    apply: (n, base) => Math.trunc(n).toString(base),
  }),
};
