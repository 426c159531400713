import { blendLayers } from '../../color/blend.js';
import { clamp } from '../../color/color.js';
import { blendHct, blendHue, harmonize, turnHue } from '../../color/hct.js';
import { colorRamp, RAMP_STEPS } from '../../color/ramp.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { costs } from '../work-limit.js';
import { color, defineFilter, integer, number, oneOf, optional, share, type Filter } from './define.js';

const MODES = ['hct', 'hue', 'turn', 'multiply', 'screen', 'overlay', 'soft-light'] as const;

export const blendFilters: Record<string, Filter> = {
  blend: defineFilter({
    cost: costs.perceptualFilter,
    input: color(),
    params: [color('other'), optional(share(), 0.5), optional(oneOf('mode', MODES), 'hct')],
    summary: 'Blends in another colour, by default half. [The mode](#blend-modes) says how.',
    example: '"#6750a4" | blend("#ffcc80", 1, "multiply")',
    apply(base, other, amount, mode) {
      if (mode === 'hct') return blendHct(base, other, amount);
      if (mode === 'turn') return turnHue(base, other, amount);
      return mode === 'hue' ? blendHue(base, other, amount) : blendLayers(base, other, mode, clamp(amount, 0, 1));
    },
  }),
  harmonize: defineFilter({
    cost: costs.perceptualFilter,
    input: color(),
    params: [color('other')],
    summary: "Turns the hue half-way towards another colour's, by at most 15°, as Material does.",
    example: '"#6750a4" | harmonize("#ff0000")',
    apply: (from, to) => harmonize(from, to),
  }),
  ramp: defineFilter({
    cost: costs.perceptualFilter,
    input: color(),
    params: [integer('step', 1, RAMP_STEPS), optional(oneOf('mode', ['light', 'dark']), 'light')],
    summary: "A step of the colour's ten-step ramp. Step 1 is nearest to that mode's background.",
    example: '"#165dff" | ramp(3, "dark")',
    apply: (seed, step, mode) => colorRamp(seed, mode)[step - 1]!,
  }),
  readable_on: defineFilter({
    everyday: true,
    cost: costs.perceptualFilter,
    input: color(),
    params: [color('background'), optional(number('ratio'), ratios.text)],
    summary: 'Lightens or darkens a colour until it has that contrast with the background. The default is 4.5.',
    example: '"#3355bb" | readable_on("#445577")',
    apply: (text, background, least) => ({ ...ensureContrast(text, [background], least), alpha: text.alpha }),
  }),
};
