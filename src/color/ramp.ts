// Arco Design's ten-step ramps. Hue is in degrees; saturation and value run from 0 to 100.
import { convertHsvToRgb, convertRgbToHsv } from 'culori/fn';
import { clamp, fromInteger, toByte, toInteger, type Color } from './color.js';
import { wrapHue } from './lab.js';

export const RAMP_STEPS = 10;
const SEED_STEP = 6;
const HUE_STEP = 2;
const PALEST_SATURATION = 9;
const DARKEST_VALUE = 30;
/** Below this saturation a seed is grey. Arco would saturate its meaningless hue, and turn it red. */
const GREY_SATURATION = 3;

interface Hsv {
  h: number;
  s: number;
  v: number;
}

function toHsv({ r, g, b }: Color): Hsv {
  const { h = 0, s, v } = convertRgbToHsv({ r: r / 255, g: g / 255, b: b / 255 });
  return { h, s: s * 100, v: v * 100 };
}

function fromHsv({ h, s, v }: Hsv): Color {
  const { r, g, b } = convertHsvToRgb({ h, s: clamp(s, 0, 100) / 100, v: clamp(v, 0, 100) / 100 });
  return { r: toByte(r * 255), g: toByte(g * 255), b: toByte(b * 255) };
}

const steps = (make: (step: number) => Color): Color[] =>
  Array.from({ length: RAMP_STEPS }, (_, index) => make(index + 1));

function lightStep(seed: Color, step: number): Color {
  if (step === SEED_STEP) return fromInteger(toInteger(seed));
  const { h, s, v } = toHsv(seed);
  const distance = Math.abs(step - SEED_STEP);
  const turn = (h >= 60 && h <= 240 ? HUE_STEP : -HUE_STEP) * (step - SEED_STEP);
  const hue = Math.round(wrapHue(h + turn));
  if (step < SEED_STEP) {
    const paler = s <= PALEST_SATURATION ? s : s - ((s - PALEST_SATURATION) / 5) * distance;
    return fromHsv({ h: hue, s: paler, v: v + ((100 - v) / 5) * distance });
  }
  return fromHsv({
    h: hue,
    s: s < GREY_SATURATION ? s : s + ((100 - s) / 4) * distance,
    v: v <= DARKEST_VALUE ? v : v - ((v - DARKEST_VALUE) / 4) * distance,
  });
}

function darkStep(seed: Color, step: number): Color {
  const { h, s } = toHsv(seed);
  const mirrored = lightStep(seed, RAMP_STEPS + 1 - step);
  if (s < GREY_SATURATION) return mirrored;
  const base = clamp(s - (h >= 50 && h < 191 ? 20 : 15), 0, 100);
  const stride = Math.ceil(step < SEED_STEP ? (100 - base) / 5 : (base - PALEST_SATURATION) / 4);
  return fromHsv({ ...toHsv(mirrored), s: base + (SEED_STEP - step) * stride });
}

/** Ten steps, the first nearest to the background of that mode. Light step 6 is the seed. */
export const colorRamp = (seed: Color, mode: 'dark' | 'light'): Color[] =>
  steps((step) => (mode === 'dark' ? darkStep(seed, step) : lightStep(seed, step)));

const presetSeeds = {
  red: 0xf53f3f,
  orangered: 0xf77234,
  orange: 0xff7d00,
  gold: 0xf7ba1e,
  yellow: 0xfadc19,
  lime: 0x9fdb1d,
  green: 0x00b42a,
  cyan: 0x14c9c9,
  blue: 0x3491fa,
  arcoblue: 0x165dff,
  purple: 0x722ed1,
  pinkpurple: 0xd91ad9,
  magenta: 0xf5319d,
};

const grays = {
  light: [0xf7f8fa, 0xf2f3f5, 0xe5e6eb, 0xc9cdd4, 0xa9aeb8, 0x86909c, 0x6b7785, 0x4e5969, 0x272e3b, 0x1d2129],
  dark: [0x17171a, 0x2e2e30, 0x484849, 0x5f5f60, 0x78787a, 0x929293, 0xababac, 0xc5c5c5, 0xdfdfdf, 0xf6f6f6],
};

export const presetRampNames: readonly string[] = [...Object.keys(presetSeeds), 'gray'];

export function presetRamp(name: string, mode: 'dark' | 'light'): Color[] | undefined {
  if (name === 'gray') return grays[mode].map(fromInteger);
  if (!Object.hasOwn(presetSeeds, name)) return undefined;
  return colorRamp(fromInteger(presetSeeds[name as keyof typeof presetSeeds]), mode);
}
