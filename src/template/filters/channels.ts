import { setEven } from '../../color/chroma-hsl.js';
import { clamp, mapChannels, type Color } from '../../color/color.js';
import { hlsToRgb, rgbToHls } from '../../color/hls.js';
import { setBytes, shiftAlpha } from '../arithmetic/bytes.js';
import { truncate } from '../arithmetic/overflow.js';
import { quantize, Unrounded, withPart, type Hsl, type Rounding } from '../arithmetic/unrounded/color.js';
import { readColor, toUnrounded } from '../arithmetic/unrounded/read.js';
import { toColor, type Value } from '../values.js';
import { costs } from '../work-limit.js';
import { anything, color, defineFilter, number, oneOf, optional, share, type Filter } from './define.js';

export const rounding = optional(oneOf('rounding', ['none', 'nearest', 'down']), 'none');

export const change = (input: Value, how: Rounding, apply: (color: Unrounded) => Unrounded): Unrounded =>
  quantize(apply(toUnrounded(input, how)), how);

const channelKeys = { red: 'r', green: 'g', blue: 'b' } as const;

type Part = keyof typeof channelKeys | keyof Hsl | 'alpha';

const isHslPart = (part: Part): part is keyof Hsl => part === 'hue' || part === 'saturation' || part === 'lightness';

function setUnrounded(c: Unrounded, part: Part, value: number): Unrounded {
  if (part === 'alpha') return new Unrounded({ ...c, alpha: value }, c.held);
  return isHslPart(part)
    ? withPart(c, part, value)
    : new Unrounded({ ...c, [channelKeys[part]]: clamp(value, 0, 255) });
}

/** For a result that is cut to whole numbers, where the last bit counts: in the order of Python's colorsys. */
function setWhole(c: Color, part: Part, value: number): Color {
  if (!isHslPart(part)) return setUnrounded(new Unrounded(c), part, value);
  const [hue, lightness, saturation] = rgbToHls(c.r / 255, c.g / 255, c.b / 255);
  const shares = { hue, lightness, saturation, [part]: value / (part === 'hue' ? 360 : 100) };
  const [r, g, b] = hlsToRgb(shares.hue, shares.lightness, shares.saturation);
  return { r: r * 255, g: g * 255, b: b * 255, alpha: c.alpha };
}

export const channelFilters: Record<string, Filter> = {
  to_color: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [rounding],
    summary: 'Turns text such as `hsl(…)` into a colour, or rounds the channels of a colour.',
    example: '"hsl(256, 34%, 48%)" | to_color("down")',
    apply: (input, how) => (how === 'none' ? readColor(input) : quantize(toUnrounded(input), how)),
  }),
  set: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [
      oneOf('part', ['red', 'green', 'blue', 'alpha', 'hue', 'saturation', 'lightness']),
      number('value'),
      optional(oneOf('rounding', ['none', 'down', 'overflow', 'bytes', 'even']), 'none'),
    ],
    summary:
      'Sets `"red"`, `"green"` or `"blue"` (0 to 255), `"alpha"` (0 to 1), `"hue"` (0 to 360), `"saturation"` or `"lightness"` (0 to 100).',
    example: 'accent | set("lightness", 20)',
    apply(input, part, value, how) {
      if (how === 'none') return setUnrounded(toUnrounded(input), part, value);
      if (how === 'bytes' && (isHslPart(part) || part === 'alpha')) return setBytes(toColor(input), part, value);
      if (how === 'even' && isHslPart(part)) return setEven(toColor(input), part, value);
      return truncate(setWhole(toColor(input), part, value), how === 'overflow' ? how : 'down');
    },
  }),
  opacify: defineFilter({
    cost: costs.colorFilter,
    input: color(),
    params: [share()],
    summary: 'Adds to the alpha. A negative share makes the colour more transparent.',
    example: 'accent | opacify(-0.25) | rgba',
    apply: (c, amount) => shiftAlpha(c, amount),
  }),
  invert: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [rounding],
    summary: 'The negative of a colour.',
    example: 'accent | invert',
    apply: (input, how) => change(input, how, (c) => new Unrounded(mapChannels(c, (channel) => 255 - channel))),
  }),
  grayscale: defineFilter({
    cost: costs.colorFilter,
    input: anything('color'),
    params: [optional(oneOf('rounding', ['none', 'nearest', 'down', 'luma']), 'none')],
    summary: 'The grey with the same HSL lightness.',
    example: 'accent | grayscale',
    apply: (input, how) =>
      change(input, how === 'luma' ? 'down' : how, (c) => {
        const middle = (Math.max(c.r, c.g, c.b) + Math.min(c.r, c.g, c.b)) / 2;
        const grey = how === 'luma' ? 0.299 * c.r + 0.587 * c.g + 0.114 * c.b : middle;
        return new Unrounded(mapChannels(c, () => grey));
      }),
  }),
};
