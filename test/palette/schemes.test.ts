import { oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromInteger, parseHex, toHex } from '../../src/color/color.js';
import { luminance } from '../../src/color/contrast.js';
import { hueDistance } from '../../src/color/lab.js';
import { roleNames, slotNames } from '../../src/palette/names.js';
import { createPalette } from '../../src/palette/palette.js';
import { brokenPromises, hexColors } from './promises.js';

const colors = (text) => text.split(' ').map(parseHex);
const spelled = (color) => toHex(color, 'keep');
const hue = (color) => oklch(toHex(color)).h;

const indexed = colors(
  '101418 C8434F 5a9e5a c9a03c 5c8fd6 b06fc4 3aa7a0 c5c8cc 5a6068 e0606b 74b874 e0b855 7aa7e8 c88adc 55c0b9 f0f2f4',
);
const pywal = { format: 'pywal', roles: { background: parseHex('0D1117'), foreground: parseHex('D0D4D8') }, indexed };
const slots = colors(
  '181818 282828 383838 585858 b8b8b8 D8D8D8 e8e8e8 f8f8f8 AB4642 dc9656 f7ca88 a1b56c 86c1b9 7CAFC2 ba8baf a16946',
);
const base16 = { format: 'base16', slots: Object.fromEntries(slots.map((color, index) => [slotNames[index], color])) };
const picture = {
  format: 'image',
  swatches: colors('204060 3070a0 80b0d0 d09040 102030').map((color) => ({ color, share: 0.2 })),
};

describe('stated colours', () => {
  test('terminal colours become slots and roles by meaning', () => {
    const { role, slot } = createPalette(pywal);
    expect(['base00', 'base05', 'base08', 'base12'].map((name) => spelled(slot(name)))).toEqual([
      '#0D1117',
      '#D0D4D8',
      '#C8434F',
      '#e0606b',
    ]);
    expect(['text', 'surface', 'primary', 'success'].map((name) => spelled(role(name)))).toEqual([
      '#D0D4D8',
      '#0D1117',
      '#5c8fd6',
      '#5a9e5a',
    ]);
  });

  test('slots become terminal colours, and base24 falls back to base16', () => {
    const palette = createPalette(base16);
    const order = [0, 8, 11, 10, 13, 14, 12, 5, 3, 8, 11, 10, 13, 14, 12, 7];
    expect(palette.indexed()).toEqual(order.map((index) => slots[index]));
    expect(slotNames.slice(16).map((name) => palette.slot(name))).toEqual(
      [0, 0, 8, 10, 11, 12, 13, 14].map((index) => slots[index]),
    );
    expect(spelled(palette.role('primary'))).toBe('#7CAFC2');
  });

  test("Spex's fallbacks apply", () => {
    const [background, primary, accent] = colors('111111 ff8800 00aaff');
    const { role } = createPalette({ format: 'json', roles: { background, primary, accent } });
    expect(['surface', 'secondary', 'accent2'].map((name) => role(name))).toEqual([background, primary, accent]);
  });

  test('error is red even where color1 is not', () => {
    const palette = createPalette({ ...pywal, indexed: indexed.with(1, parseHex('4477aa')) });
    expect(hueDistance(hue(palette.role('error')), 22)).toBeLessThan(12);
  });

  test('a short list is completed, and listed at its own length', () => {
    const palette = createPalette({ format: 'json', indexed: indexed.slice(0, 8) });
    expect([palette.colorCount(), palette.indexed().length]).toEqual([8, 16]);
    expect(hueDistance(hue(palette.indexed()[9]), hue(indexed[1]))).toBeLessThan(3);
  });

  test.each([pywal, base16])('the other mode of $format is readable and keeps its hues', (scheme) => {
    const [dark, light] = [createPalette(scheme), createPalette(scheme, { theme: 'light' })];
    expect([dark.mode, light.mode]).toEqual(['dark', 'light']);
    // A scheme's surface is its background, so that first step is none.
    expect(brokenPromises(hexColors(light), { flatSurface: true })).toEqual([]);
    expect(hexColors(dark, 'light')).toEqual(hexColors(light));
    expect(hueDistance(hue(light.indexed()[4]), hue(dark.indexed()[4]))).toBeLessThan(5);
    expect(light.stated().roles).toBeUndefined();
  });

  test('names that JavaScript objects have are ordinary names', () => {
    const palette = createPalette(pywal);
    for (const name of ['constructor', '__proto__', 'toString']) {
      expect([palette.role(name), palette.slot(name), palette.tone(name, 40), palette.ramp(name)]).toEqual(
        Array(4).fill(undefined),
      );
    }
  });

  test('whatever part of a scheme is stated stays, and the rest is derived', () => {
    const color = fc.integer({ min: 0, max: 0xffffff }).map(fromInteger);
    const some = (names) => fc.dictionary(fc.constantFrom(...names), color, { maxKeys: 12 });
    const schemes = fc.record({
      roles: some(roleNames),
      slots: some(slotNames),
      indexed: fc.array(color, { maxLength: 18, size: 'max' }),
    });
    fc.assert(
      fc.property(schemes, fc.constantFrom('spex', 'material'), (stated, engine) => {
        const palette = createPalette({ format: 'json', ...stated }, { engine });
        for (const [name, value] of Object.entries(stated.roles)) expect(palette.role(name)).toBe(value);
        for (const [name, value] of Object.entries(stated.slots)) expect(palette.slot(name)).toBe(value);
        expect(palette.indexed().slice(0, stated.indexed.length)).toEqual(stated.indexed);
        for (const mode of ['dark', 'light']) {
          const { roles, indexed: terminal, base16: sixteen } = hexColors(palette, mode);
          expect([...Object.values(roles), ...terminal, ...Object.values(sixteen)].join('')).toMatch(
            /^(#[\da-f]{6})+$/,
          );
          if (!stated.roles.on_primary)
            expect(wcagContrast(roles.on_primary, roles.primary)).toBeGreaterThanOrEqual(4.5);
        }
      }),
      { numRuns: 150 },
    );
  });
});

describe('options', () => {
  test('ansi keeps the six hues recognisable', () => {
    const hues = createPalette(picture, { order: 'ansi' }).indexed().slice(1, 7).map(hue);
    const gaps = [25, 142, 95, 258, 325, 198].map((wanted, index) => hueDistance(wanted, hues[index]));
    expect(Math.max(...gaps)).toBeLessThan(20);
  });

  test.each(['dark', 'light'])("luminance order starts at the %s background's end", (theme) => {
    const listed = createPalette(picture, { order: 'luminance', theme }).indexed();
    expect(listed.map(luminance)).toEqual(listed.map(luminance).sort((x, y) => (theme === 'dark' ? x - y : y - x)));
    expect(listed).toEqual(expect.arrayContaining(picture.swatches.map(({ color }) => color)));
  });

  test.each([1, 8, 40, 256])('--colors %i leaves color0 to color15 usable', (count) => {
    for (const order of ['terminal', 'ansi', 'luminance']) {
      expect(createPalette(picture, { colors: count, order }).indexed()).toHaveLength(Math.max(16, count));
    }
  });

  test('presets and strengths change chroma', () => {
    const chroma = (name, options) => oklch(toHex(createPalette(picture, options).role(name))).c;
    expect(chroma('primary', { preset: 'faithful' })).toBeLessThan(chroma('primary', {}));
    expect(chroma('primary', { preset: 'vivid' })).toBeGreaterThan(chroma('primary', {}));
    expect(chroma('primary', { vibrancyStrength: 0.5 })).toBeLessThan(chroma('primary', { preset: 'faithful' }));
    expect(chroma('background', { backgroundTintStrength: 0 })).toBe(0);
  });

  test.each([{ colors: 0 }, { colors: 2.5 }, { contrast: 3 }, { type: 'tonal' }, { activeSlot: 16 }])(
    '%o is refused',
    (options) => {
      expect(() => createPalette(picture, options)).toThrow(expect.objectContaining({ name: 'UsageError' }));
    },
  );
});

describe('ramps', () => {
  const seed = { format: 'color', seed: parseHex('165DFF') };

  test("a colour's primary ramp is Arco's for that colour", () => {
    const palette = createPalette(seed);
    expect(palette.ramp('primary', 'light')).toEqual(palette.ramp('arcoblue', 'light'));
    expect(palette.rampNames().map((name) => palette.ramp(name).length)).toEqual(Array(19).fill(10));
    expect(toHex(palette.ramp('accent', 'light')[5])).toBe(toHex(palette.role('accent', 'light')));
  });

  test('semantic ramps are drawn towards primary by the ratio', () => {
    const middle = (semanticBlend) => createPalette(seed, { semanticBlend }).ramp('success', 'light')[5];
    expect([toHex(middle(0)), toHex(middle(1))]).toEqual(['#52c41a', '#165dff']);
    expect(hue(middle(undefined))).toBeGreaterThan(hue(middle(0)) + 5);
  });
});
