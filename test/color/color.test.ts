import { blend, differenceEuclidean, formatHex, oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blendLayers } from '../../src/color/blend.js';
import { fromInteger, parseHex, toHex, toInteger } from '../../src/color/color.js';
import { blendHct, toHct } from '../../src/color/hct.js';
import { deltaE, hueDistance } from '../../src/color/lab.js';
import { colorRamp } from '../../src/color/ramp.js';
import { ensureContrast } from '../../src/color/readable.js';
import { fromShade, toShade } from '../../src/color/shade.js';
import { exactXterm, nearestXterm, xtermColor } from '../../src/color/xterm.js';

const color = fc.integer({ min: 0, max: 0xffffff }).map(fromInteger);
const rampText = (hex, mode) =>
  colorRamp(parseHex(hex), mode)
    .map((step) => toHex(step, 'upper').slice(1))
    .join(' ');

test("ΔE equals culori's", () => {
  const reference = differenceEuclidean('lab65');
  fc.assert(fc.property(color, color, (x, y) => Math.abs(deltaE(x, y) - reference(toHex(x), toHex(y))) < 0.001));
});

test('a colour survives the trip through its shade', () => {
  fc.assert(
    fc.property(color, (one) => deltaE(one, fromShade(toShade(one))) < 1),
    { numRuns: 2000 },
  );
});

test('ensureContrast reaches any ratio that can be reached, by a small move that keeps the hue', () => {
  fc.assert(
    fc.property(color, color, fc.constantFrom(3, 4.5, 7), (text, ground, wanted) => {
      const [before, after, under] = [text, ensureContrast(text, [ground], wanted), ground].map((one) => toHex(one));
      const best = Math.max(wcagContrast('#000', under), wcagContrast('#fff', under));
      if (wcagContrast(before, under) >= wanted) return after === before;
      expect(wcagContrast(after, under)).toBeGreaterThanOrEqual(Math.min(wanted, best));
      expect(wcagContrast(after, under)).toBeLessThan(wanted * 1.05);
      const [x, y] = [oklch(before), oklch(after)];
      if (Math.min(x.c, y.c) > 0.06 && y.l > 0.25) expect(hueDistance(x.h, y.h)).toBeLessThan(4);
    }),
    { numRuns: 1000 },
  );
});

test('ensureContrast finds the gap between two grounds', () => {
  const between = toHex(ensureContrast(parseHex('#ffcccc'), [parseHex('#000'), parseHex('#fff')], 4));
  expect(Math.min(wcagContrast(between, '#000'), wcagContrast(between, '#fff'))).toBeGreaterThanOrEqual(4);
});

test("ramps equal Arco's", () => {
  expect(rampText('#165DFF', 'light')).toBe('E8F3FF BEDAFF 94BFFF 6AA1FF 4080FF 165DFF 0E42D2 072CA6 031A79 000D4D');
  expect(rampText('#165DFF', 'dark')).toBe('000D4D 041B79 0E32A6 1D4DD2 306FFF 3C7EFF 689FFF 93BEFF BEDAFF EAF4FF');
});

test.each(['#808080', '#000000', '#ffffff'])('the ramps of %s stay grey', (hex) => {
  for (const mode of ['light', 'dark']) expect(rampText(hex, mode)).toMatch(/^((..)\2\2 ?){10}$/);
});

test.each(['multiply', 'screen', 'soft-light'])('%s follows the CSS formula', (mode) => {
  fc.assert(
    fc.property(color, color, (base, top) => {
      const expected = parseHex(formatHex(blend([toHex(base), toHex(top)], mode)));
      expect(deltaE(blendLayers(base, top, mode), expected)).toBeLessThan(1);
    }),
  );
});

test('overlay multiplies the dark channels of the base, and screens the light ones', () => {
  // 2 × 0.2 × 0.4 = 0.16, and 1 - 2 × 0.2 × 0.6 = 0.76.
  expect(blendLayers(parseHex('#33cc00'), parseHex('#666666'), 'overlay')).toMatchObject({ r: 41, g: 194, b: 0 });
});

test('blending in HCT ends at its two colours, and grey lends no hue', () => {
  const [blue, grey] = [parseHex('#165dff'), parseHex('#808080')];
  expect([0, 1].map((ratio) => toHex(blendHct(blue, grey, ratio)))).toEqual(['#165dff', '#808080']);
  expect(hueDistance(toHct(blendHct(grey, blue)).hue, toHct(blue).hue)).toBeLessThan(2);
});

test('the xterm table', () => {
  expect([9, 67, 232, 255].map((index) => toInteger(xtermColor(index)))).toEqual([
    0xff0000, 0x5f87af, 0x080808, 0xeeeeee,
  ]);
  expect([nearestXterm(parseHex('#6088b0')), nearestXterm(parseHex('#f00')), exactXterm(parseHex('#f00'))]).toEqual([
    67, 196, 9,
  ]);
});
