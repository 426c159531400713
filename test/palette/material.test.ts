import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseHex, toHex } from '../../src/color/color.js';
import { materialTypes } from '../../src/palette/options.js';
import { createPalette } from '../../src/palette/palette.js';
import { fixture } from '../support/home.js';
import { differences } from './matugen-dump.js';
import { brokenPromises, hexColors } from './promises.js';

const recorded = JSON.parse(readFileSync(fixture('palette/matugen-4.2.0.json'), 'utf8'));
const from = (hex, options) => createPalette({ format: 'color', seed: parseHex(hex) }, options);

test.each(recorded)('equals Matugen for $seed as $type at contrast $contrast', ({ seed, type, contrast, colors }) => {
  const customColors = { brand: { color: parseHex('#d14d41'), blend: true } };
  const palette = from(seed, { materialSpec: 'matugen', type, contrast, customColors });
  expect(differences(palette, colors)).toEqual([]);
  expect(palette.customRoleNames().sort()).toEqual([
    'brand',
    'brand_container',
    'brand_source',
    'brand_value',
    'on_brand',
    'on_brand_container',
  ]);
});

test('the three specifications differ where they should', () => {
  const [matugen, older, newer] = ['matugen', '2021', '2025'].map((materialSpec) =>
    toHex(from('#6750a4', { materialSpec }).role('on_primary_container', 'light')),
  );
  expect([matugen, older]).toEqual(['#201047', '#4d3d75']);
  expect([matugen, older]).not.toContain(newer);
});

test.each(['scheme-fruit-salad', 'SchemeFruitSalad', 'fruit_salad'])('the type may be spelled %s', (type) => {
  expect(from('#6750a4', { type }).role('primary')).toEqual(from('#6750a4', { type: 'fruit-salad' }).role('primary'));
});

test.each(['matugen', '2021', '2025'])('every type of %s has readable terminal colours and text', (materialSpec) => {
  for (const type of materialTypes) {
    for (const theme of ['dark', 'light']) {
      const broken = brokenPromises(hexColors(from('#2e7d32', { materialSpec, type, theme })));
      expect(broken.filter((line) => /^(color|text|foreground|highlight)/.test(line))).toEqual([]);
    }
  }
});

test('a custom colour with the name of a role replaces it', () => {
  const color = parseHex('#d14d41');
  const palette = from('#6750a4', { materialSpec: 'matugen', customColors: { primary: { color, blend: false } } });
  expect(toHex(palette.role('primary'))).toBe('#ffb4aa');
  expect(palette.customRoleNames()).toEqual(['primary_source', 'primary_value']);
});
