import { clamp, hexByte, isSameColor, toByte, toHex, type Color } from '../../color/color.js';
import { luminance } from '../../color/contrast.js';
import { parseColor } from '../../color/parse.js';
import { alphaByte } from '../arithmetic/bytes.js';
import { fixed } from '../arithmetic/decimals.js';
import { spexHsl } from '../arithmetic/spex-hsl.js';
import { costs } from '../work-limit.js';
import { color, defineFilter, integer, number, optional, text, type Filter } from './define.js';

const bytes = ({ r, g, b }: Color): number[] => [r, g, b].map(toByte);

const channel = (name: string, key: 'r' | 'g' | 'b'): Filter =>
  defineFilter({
    input: color(),
    summary: `The ${name} channel, from 0 to 255.`,
    example: `accent.${name}`,
    apply: (c) => toByte(c[key]),
  });

const channelDigits = (name: string, start: number): Filter =>
  defineFilter({
    input: color(),
    summary: `The two hex digits of ${name}.`,
    example: `accent.${name}_hex`,
    apply: (c, { hexCase }) => toHex(c, hexCase).slice(start, start + 2),
  });

export const HEX_PATTERN_MARKS = /aa\??|AA\??|rr|RR|gg|GG|bb|BB/g;

function inPattern(c: Color, pattern: string): string {
  const [r, g, b] = bytes(c);
  const parts: Record<string, number | undefined> = { r, g, b, a: alphaByte(c) };
  return pattern.replace(HEX_PATTERN_MARKS, (mark) => {
    const letter = mark[0]!.toLowerCase();
    const digits = mark.endsWith('?') && parts.a === 255 ? '' : hexByte(parts[letter]!);
    return letter === mark[0] ? digits : digits.toUpperCase();
  });
}

export const formats: Record<string, Filter> = {
  hex: defineFilter({
    input: color(),
    params: [optional(text('pattern'))],
    summary:
      'Prints hex. In a pattern, `rr`, `gg`, `bb` and `aa` stand for the digits, and capitals give capitals. `aa?` is left out if the colour is opaque.',
    example: 'accent.hex("0xaaRRGGBB")',
    apply: (c, pattern, { hexCase }) => (pattern === undefined ? toHex(c, hexCase) : inPattern(c, pattern)),
  }),
  strip: defineFilter({
    everyday: true,
    input: text(),
    params: [optional(text('separator'))],
    summary: 'Hex without the `#`. A separator goes between the pairs of digits.',
    example: 'accent.strip',
    apply(hex, separator) {
      const digits = hex.replace(/^#/, '');
      return separator === undefined ? digits : (digits.match(/..?/gs) ?? []).join(separator);
    },
  }),
  spelled: defineFilter({
    input: color(),
    params: [text('spelling')],
    summary: 'Prints the given spelling, such as `"#fff"`, if it means this colour. Otherwise prints hex.',
    example: '"#ffffff" | spelled("white")',
    apply(c, spelling, { hexCase }) {
      return isSameColor(parseColor(spelling), c) ? spelling : toHex(c, hexCase);
    },
  }),
  rgb: defineFilter({
    everyday: true,
    cost: costs.notation,
    input: color(),
    params: [optional(text('separator'), ', ')],
    summary: 'The three channels.',
    example: 'accent.rgb',
    apply: (c, separator) => bytes(c).join(separator),
  }),
  rgba: defineFilter({
    everyday: true,
    cost: costs.notation,
    input: color(),
    params: [optional(number('alpha'))],
    summary: 'CSS `rgba()`, with two decimals of alpha.',
    example: 'accent.rgba(0.5)',
    apply: (c, alpha) => `rgba(${bytes(c).join(', ')}, ${fixed(clamp(Math.fround(alpha ?? c.alpha ?? 1), 0, 1), 2)})`,
  }),
  hsl: defineFilter({
    everyday: true,
    cost: costs.notation,
    input: color(),
    params: [optional(integer('places', 0, 20), 0)],
    summary: 'CSS `hsl()`, in whole numbers or with that many decimals.',
    example: 'accent.hsl',
    apply(c, places) {
      const { hue, saturation, lightness } = spexHsl(c);
      const percent = (part: number): string => `${fixed(Math.fround(part * 100), places)}%`;
      return `hsl(${fixed(hue, places)}, ${percent(saturation)}, ${percent(lightness)})`;
    },
  }),
  red: channel('red', 'r'),
  green: channel('green', 'g'),
  blue: channel('blue', 'b'),
  red_hex: channelDigits('red', 1),
  green_hex: channelDigits('green', 3),
  blue_hex: channelDigits('blue', 5),
  luminance: defineFilter({
    input: color(),
    params: [optional(integer('places', 0, 20))],
    summary: 'WCAG luminance, from 0 to 1.',
    example: 'accent.luminance | fixed(3)',
    apply(c, places) {
      const cut = (value: number): number => (places === undefined ? value : Number(fixed(value / 255, places)) * 255);
      return luminance({ r: cut(c.r), g: cut(c.g), b: cut(c.b) });
    },
  }),
};
