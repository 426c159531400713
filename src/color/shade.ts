import { convertLrgbToRgb, convertOklabToLrgb, convertRgbToOklab } from 'culori/fn';
import { toByte, type Color } from './color.js';
import { luminance } from './contrast.js';
import { labHue } from './lab.js';

/**
 * A colour as the palette engine handles it. Tone alone decides WCAG contrast, and Oklab's hue looks the same at
 * every tone (CIELAB's turns blue into purple).
 */
export interface Shade {
  /** CIE L*, from 0 to 100. */
  readonly tone: number;
  /** Oklab chroma: 0 is grey, 0.1 is colourful, and sRGB ends near 0.3. */
  readonly chroma: number;
  /** Oklab hue in degrees. */
  readonly hue: number;
}

/** Above this tone black text reads better than white. */
export const MIDDLE_TONE = 50;

const CIE_KAPPA = 24389 / 27;
const GAMUT_STEPS = 9;
const LIGHTNESS_STEPS = 5;
const GAMUT_SLACK = 0.0005;

export const toneOfLuminance = (y: number): number => (y > 8 / CIE_KAPPA ? 116 * Math.cbrt(y) - 16 : y * CIE_KAPPA);

const luminanceOfTone = (tone: number): number => (tone > 8 ? ((tone + 16) / 116) ** 3 : tone / CIE_KAPPA);

export const toneOf = (color: Color): number => toneOfLuminance(luminance(color));

export function toShade(color: Color): Shade {
  const oklab = convertRgbToOklab({ r: color.r / 255, g: color.g / 255, b: color.b / 255 });
  return { tone: toneOf(color), chroma: Math.hypot(oklab.a, oklab.b), hue: labHue(oklab) };
}

type Linear = { r: number; g: number; b: number };

/** The linear RGB of a luminance, chroma and hue, where sRGB holds it. */
function solve(y: number, chroma: number, radians: number): Linear | undefined {
  const oklab = { l: Math.cbrt(y), a: chroma * Math.cos(radians), b: chroma * Math.sin(radians) };
  let rgb = convertOklabToLrgb(oklab);
  for (let step = 0; step < LIGHTNESS_STEPS; step++) {
    oklab.l += Math.cbrt(y) - Math.cbrt(0.2126 * rgb.r + 0.7152 * rgb.g + 0.0722 * rgb.b);
    rgb = convertOklabToLrgb(oklab);
  }
  const fits = Math.min(rgb.r, rgb.g, rgb.b) >= -GAMUT_SLACK && Math.max(rgb.r, rgb.g, rgb.b) <= 1 + GAMUT_SLACK;
  return fits ? rgb : undefined;
}

function mostColorful(y: number, limit: number, radians: number): Linear {
  let best: Linear = { r: y, g: y, b: y };
  let [low, high] = [0, limit];
  for (let step = 0; step < GAMUT_STEPS; step++) {
    const middle = (low + high) / 2;
    const found = solve(y, middle, radians);
    if (found) [best, low] = [found, middle];
    else high = middle;
  }
  return best;
}

/** Keeps tone and hue, and gives up as much chroma as sRGB demands. */
export function fromShade({ tone, chroma, hue }: Shade): Color {
  if (tone <= 0) return { r: 0, g: 0, b: 0 };
  if (tone >= 100) return { r: 255, g: 255, b: 255 };
  const [y, radians] = [luminanceOfTone(tone), (hue * Math.PI) / 180];
  const { r, g, b } = convertLrgbToRgb(solve(y, chroma, radians) ?? mostColorful(y, chroma, radians));
  return { r: toByte(r * 255), g: toByte(g * 255), b: toByte(b * 255) };
}

/** The colour's hue at another tone, with its chroma held to `maxChroma`. */
export function withTone(color: Color, tone: number, maxChroma = Infinity): Color {
  const { chroma, hue } = toShade(color);
  return fromShade({ tone, chroma: Math.min(chroma, maxChroma), hue });
}
