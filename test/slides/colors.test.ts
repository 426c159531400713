import { describe, expect, test } from 'vitest';
import { parseHex, toHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { deltaE } from '../../src/color/lab.js';
import { leastContrast } from '../../src/color/readable.js';
import { toShade } from '../../src/color/shade.js';
import { simulatedDistance } from '../../src/color/vision.js';
import { createPalette } from '../../src/palette/palette.js';
import type { PaletteOptions } from '../../src/palette/types.js';
import { codeColorsOf } from '../../src/slides/create/code-colors.js';
import { designFor } from '../../src/slides/create/design.js';
import { mermaidConfig } from '../../src/slides/create/diagrams.js';
import { themeColorsIn, type ThemeColors } from '../../src/slides/create/theme-colors.js';
import { createRandom } from '../support/random.js';

function design(seed: string, options: PaletteOptions = {}, highContrast = false) {
  const palette = createPalette({ format: 'color', seed: parseHex(seed) }, options);
  const { settings, recipe } = designFor(palette, { highContrast }, { highlighting: 'talk' });
  return { settings, themeColors: themeColorsIn(settings) as ThemeColors, code: codeColorsOf(settings, recipe) };
}

describe.each(['dark', 'light'] as const)('any %s theme', (theme) => {
  test.each([false, true])('keeps its distances (high contrast: %s)', (highContrast) => {
    const random = createRandom(19);
    for (const seed of ['e4002b', 'ffcc00', ...Array.from({ length: 14 }, () => random.hex())]) {
      const { themeColors, code } = design(seed, { theme }, highContrast);
      const { surface, ...tokens } = code;
      for (const color of Object.values(tokens)) {
        expect(contrast(color, surface), seed).toBeGreaterThanOrEqual(highContrast ? 7 : 4.5);
        expect(contrast(color, themeColors.background), seed).toBeGreaterThanOrEqual(4.5);
      }
      // Text at 7:1 on white or black leaves at most 3:1, and bytes cannot hit that exactly.
      expect(contrast(code.text, code.muted), seed).toBeGreaterThanOrEqual(highContrast ? 2.95 : 3);
      expect(contrast(surface, themeColors.background), seed).toBeGreaterThanOrEqual(highContrast ? 1.35 : 1.1);
      expect(
        Math.min(deltaE(themeColors.primary, themeColors.warning), deltaE(themeColors.primary, themeColors.error)),
        seed,
      ).toBeGreaterThanOrEqual(10);
      for (const { success, error } of [themeColors, code])
        expect(simulatedDistance(success, error), seed).toBeGreaterThanOrEqual(20);
      if (theme === 'light') expect(toShade(surface).tone).toBeGreaterThan(toShade(themeColors.background).tone);
    }
  });
});

test('a warm page is nearly grey, and a cool one keeps its tint', () => {
  const chromaOf = (seed: string): number => toShade(design(seed).themeColors.background).chroma;
  for (const warm of ['e4002b', 'ff8800', 'c8a020']) expect(chromaOf(warm)).toBeLessThan(0.008);
  expect(chromaOf('3a7ca5')).toBeGreaterThan(0.015);
});

test('light code is more colourful than the text colours that it comes from', () => {
  const { themeColors, code } = design('5a7c95', { theme: 'light' });
  expect(toShade(code.keyword).chroma).toBeGreaterThan(1.2 * toShade(themeColors.primary).chroma);
});

test('pins are exact, and every other colour is readable round them', () => {
  const random = createRandom(7);
  for (let run = 0; run < 25; run++) {
    const pins = Object.fromEntries(
      ['primary', 'secondary', 'background'].map((name) => [name, toHex(parseHex(random.hex())!)]),
    );
    const { primary, secondary, background, surface, ...others } = design('3a7ca5', { pins }).themeColors;
    expect({ primary: toHex(primary), secondary: toHex(secondary), background: toHex(background) }).toEqual(pins);
    for (const color of Object.values(others))
      expect(leastContrast(color, [background, surface]), pins.background).toBeGreaterThanOrEqual(4.5);
  }
});

test('the page moves so that a pinned title can be read, and code takes the pin', () => {
  const { themeColors, code } = design('3a7ca5', { theme: 'light', pins: { primary: '#e4002b' } });
  expect(leastContrast(themeColors.primary, [themeColors.background, themeColors.surface])).toBeGreaterThanOrEqual(4.5);
  expect(toHex(code.keyword)).toBe('#e4002b');
});

test.each([
  ['1f9d55', 'light', 104],
  ['8040c0', 'light', 6],
  ['e06010', 'light', 101],
  ['8040c0', 'dark', 200],
] as const)('diagrams for %s in %s mode take D2 theme %i and the colours of the page', (seed, theme, id) => {
  const { settings, themeColors } = design(seed, { theme });
  expect(settings.get('d2.theme')!.value).toBe(id);
  expect(JSON.parse(mermaidConfig(themeColors)).themeVariables).toMatchObject({
    darkMode: theme === 'dark',
    primaryColor: toHex(themeColors.surface),
    primaryTextColor: toHex(themeColors.text),
  });
});
