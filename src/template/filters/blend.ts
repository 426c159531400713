import { blendLayers, type BlendMode } from '../../color/blend.js';
import { clamp } from '../../color/color.js';
import { blendHct, blendHue, harmonize } from '../../color/hct.js';
import { colorRamp, RAMP_STEPS } from '../../color/ramp.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { color, defineFilter, integer, number, oneOf, optional, type Filter } from './define.js';

const ratio = optional(number('ratio'), 0.5);

const layer = (mode: BlendMode, effect: string, example: string): Filter =>
  defineFilter({
    input: color(),
    params: [color('top'), optional(number('opacity'), 1)],
    summary: `Lay another colour on top in the ${mode} mode, which ${effect}.`,
    example,
    apply: (base, top, opacity) => blendLayers(base, top, mode, clamp(opacity, 0, 1)),
  });

export const blendFilters: Record<string, Filter> = {
  blend: defineFilter({
    input: color(),
    params: [color('other'), ratio],
    summary: 'Mix with another colour in HCT: hue, chroma and tone each move by the ratio.',
    example: '"#6750a4" | blend("#ff0000", 0.25)',
    apply: (from, to, part) => blendHct(from, to, part),
  }),
  blend_hue: defineFilter({
    input: color(),
    params: [color('other'), ratio],
    summary: "Move only the hue towards another colour's, as Material does.",
    example: '"#6750a4" | blend_hue("#ff0000", 0.5)',
    apply: (from, to, part) => blendHue(from, to, part),
  }),
  harmonize: defineFilter({
    input: color(),
    params: [color('other')],
    summary: "Turn the hue half-way towards another colour's, by at most 15°, as Material does.",
    example: '"#6750a4" | harmonize("#ff0000")',
    apply: (from, to) => harmonize(from, to),
  }),
  multiply: layer('multiply', 'darkens', '"#6750a4" | multiply("#ffcc80")'),
  screen: layer('screen', 'lightens', '"#6750a4" | screen("#804000")'),
  overlay: layer('overlay', 'adds contrast', '"#6750a4" | overlay("#ffcc80", 0.5)'),
  soft_light: layer('soft-light', 'adds a little contrast', '"#6750a4" | soft_light("#ffcc80")'),
  ramp: defineFilter({
    input: color(),
    params: [integer('step', 1, RAMP_STEPS), optional(oneOf('mode', ['light', 'dark']), 'light')],
    summary: "A step of the colour's ten-step ramp. Step 1 is nearest to that mode's background.",
    example: '"#165dff" | ramp(3, "dark")',
    apply: (seed, step, mode) => colorRamp(seed, mode)[step - 1]!,
  }),
  readable_on: defineFilter({
    input: color(),
    params: [color('ground'), optional(number('ratio'), ratios.text)],
    summary: 'Move lightness, keeping the hue, until the WCAG contrast with a ground is at least the ratio.',
    example: '"#3355bb" | readable_on("#445577")',
    apply: (text, ground, least) => ({ ...ensureContrast(text, [ground], least), alpha: text.alpha }),
  }),
};
