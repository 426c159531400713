import { toUnitHsl } from '../../color/chroma-hsl.js';
import type { Color } from '../../color/color.js';
import { toHct } from '../../color/hct.js';
import { rgbToHls } from '../../color/hls.js';
import { deltaE } from '../../color/lab.js';
import { hslNotation, hslPart } from '../arithmetic/bytes.js';
import { displayNumber } from '../arithmetic/decimals.js';
import { toHsl } from '../arithmetic/unrounded/color.js';
import { notationNames, notations } from '../arithmetic/unrounded/notations.js';
import { toUnrounded } from '../arithmetic/unrounded/read.js';
import { badValue, Table, toColor } from '../values.js';
import { costs } from '../work-limit.js';
import { anything, color, defineFilter, list, oneOf, optional, type Filter } from './define.js';

const percentPart = (part: 'saturation' | 'lightness'): Filter =>
  defineFilter({
    input: anything('color'),
    params: [optional(oneOf('form', ['whole', 'full', 'fraction', 'bytes', 'chroma']), 'whole')],
    summary: `The HSL ${part}, from 0 to 100.`,
    example: `accent.${part}`,
    apply(input, form) {
      if (form === 'whole') return notations[part](toUnrounded(input));
      const c = toColor(input);
      if (form === 'bytes') return hslPart(c, part);
      if (form === 'full') return toHsl(c)[part];
      if (form === 'chroma') return toUnitHsl(c)[part] * 100;
      const [, lightness, saturation] = rgbToHls(c.r / 255, c.g / 255, c.b / 255);
      return { saturation, lightness }[part];
    },
  });

const MAGENTA = 300;

/** Taking 360 from the full hue would give other last digits. */
function signedHue(c: Color): number {
  const { hue } = toHsl(c);
  const [r, g, b] = [c.r / 255, c.g / 255, c.b / 255];
  return hue > MAGENTA ? ((g - b) / (r - g)) * 60 : hue;
}

export const notationFilters: Record<string, Filter> = {
  format: defineFilter({
    cost: costs.notation,
    input: anything('color'),
    params: [oneOf('notation', notationNames), optional(oneOf('rounding', ['none', 'down', 'bytes']), 'none')],
    summary:
      'Prints a colour as `"rgb"`, `"rgba"`, `"hsl"`, `"hex"` or [another of Matugen\'s formats](#matugens-formats).',
    example: 'accent | format("rgba")',
    apply(input, notation, how, { hexCase }) {
      const own = input instanceof Table ? input.get(notation) : undefined;
      if (own !== undefined) return own;
      if (how === 'bytes' && (notation === 'hsl' || notation === 'hsla')) return hslNotation(toColor(input), notation);
      const written = notations[notation](toUnrounded(input, how === 'bytes' ? 'none' : how), how === 'down');
      return hexCase === 'upper' && notation.startsWith('hex') ? String(written).toUpperCase() : written;
    },
  }),
  hue: defineFilter({
    input: anything('color'),
    params: [optional(oneOf('form', ['whole', 'full', 'signed', 'bytes', 'chroma']), 'whole')],
    summary: 'The HSL hue, from 0 to 360.',
    example: 'accent.hue',
    apply(input, form) {
      if (form === 'whole') return notations.hue(toUnrounded(input));
      if (form === 'bytes') return hslPart(toColor(input), 'hue');
      if (form === 'chroma') return toUnitHsl(toColor(input)).hue;
      return form === 'full' ? toHsl(toColor(input)).hue : signedHue(toColor(input));
    },
  }),
  saturation: percentPart('saturation'),
  lightness: percentPart('lightness'),
  alpha: defineFilter({
    input: anything('color'),
    summary: 'The alpha, from 0 to 1.',
    example: 'accent.alpha',
    apply: (input) => notations.alpha(toUnrounded(input)),
  }),
  hct: defineFilter({
    cost: costs.perceptualFilter,
    input: color(),
    params: [oneOf('part', ['hue', 'chroma', 'tone'])],
    summary: 'The `"hue"`, `"chroma"` or `"tone"` in Material\'s HCT.',
    example: 'accent.hct("tone") | round',
    apply: (c, part) => toHct(c)[part],
  }),
  nearest: defineFilter({
    cost: costs.perceptualFilter,
    input: color(),
    params: [list('names'), optional(list('colors'))],
    summary: 'The name whose colour is nearest. With one list, it holds the colours themselves.',
    example: 'accent | nearest(["warm", "cool"], ["#ff8000", "#0080ff"])',
    apply(c, names, given, { meter }) {
      const colors = given ?? names;
      if (names.length === 0 || names.length !== colors.length)
        throw badValue('"nearest" needs at least one name, and one colour for each.');
      meter.spend(colors.length * costs.colorFilter);
      const distances = colors.map((other) => deltaE(c, toColor(other)));
      return names[distances.reduce((best, distance, place) => (distance < distances[best]! ? place : best), 0)]!;
    },
  }),
  display: defineFilter({
    input: anything(),
    summary: 'Prints a value as Matugen does: a number with at most two decimals, and null as `Null`.',
    example: 'accent.red / 255 | display',
    apply: (value) => (typeof value === 'number' ? displayNumber(value) : (value ?? 'Null')),
  }),
};
