// sRGB with channels from 0 to 1, in 32-bit floats.
import { clamp, toHex, type Color } from '../../../color/color.js';
import { changeHsv, fromHue, fromUnit, hueOf, raise, toUnit } from '../../../color/float32.js';
import type { Triple } from '../../../color/hls.js';
import { f, mapTriple, transform, type Matrix } from './float32.js';
import { pow } from './libm.js';

export type Rgb = Triple;

const clampRgb = (rgb: Rgb): Rgb => mapTriple(rgb, (unit) => clamp(unit || 0, 0, 1));

export const toRgb = ({ r, g, b }: Color): Rgb => mapTriple([r, g, b], toUnit);

/** Halves round to even. wallust spells colours in upper case. */
export function toColor(rgb: Rgb): Color {
  const [r, g, b] = mapTriple(clampRgb(rgb), fromUnit);
  return { r, g, b, spelling: toHex({ r, g, b }, 'upper') };
}

export const lighten = (rgb: Rgb, share: number): Rgb => mapTriple(rgb, (unit) => raise(unit, share));

export const darken = (rgb: Rgb, share: number): Rgb => lighten(rgb, -share);

export const blend = (x: Rgb, y: Rgb): Rgb => mapTriple(x, (unit, index) => f(0.5 * unit + 0.5 * y[index]));

const TO_XYZ: Matrix = [
  [0.4124564, 0.3575761, 0.1804375],
  [0.2126729, 0.7151522, 0.072175],
  [0.0193339, 0.119192, 0.9503041],
];

const FROM_XYZ: Matrix = [
  [3.2404542, -1.5371385, -0.4985314],
  [-0.969266, 1.8760108, 0.041556],
  [0.0556434, -0.2040259, 1.0572252],
];

export const D65: Triple = [f(0.95047), 1, f(1.08883)];

const decode = (unit: number): number =>
  unit <= f(0.04045) ? f(f(1 / 12.92) * unit) : pow(f(unit * f(1 / 1.055) + f(0.055 / 1.055)), 2.4);

const encode = (light: number): number =>
  light <= f(0.0031308) ? f(f(12.92) * light) : f(f(pow(light, 1 / 2.4) * f(1.055)) - f(0.055));

export const rgbToXyz = (rgb: Rgb): Triple => transform(TO_XYZ, mapTriple(rgb, decode));

export const xyzToRgb = (xyz: Triple): Rgb => clampRgb(mapTriple(transform(FROM_XYZ, xyz), encode));

/** wallust makes most pixels linear through a table, which differs from `decode` in the last bit. */
const decodeAsTable = (unit: number): number =>
  unit <= f(0.04045) ? f(unit / f(12.92)) : pow(f(f(unit + f(0.055)) / f(1.055)), 2.4);

/** Returns a converter for pixels as `0xrrggbb`. */
export function pixelToXyz(asTable: boolean): (pixel: number) => Triple {
  const light = Float64Array.from({ length: 256 }, (_, byte) => (asTable ? decodeAsTable : decode)(toUnit(byte)));
  return (pixel) => transform(TO_XYZ, [light[pixel >> 16]!, light[(pixel >> 8) & 255]!, light[pixel & 255]!]);
}

export const saturate = (rgb: Rgb, share: number): Rgb => changeHsv(rgb, 0, share);

export const complement = (rgb: Rgb): Rgb => changeHsv(rgb, 180, 0);

/** Changes HSL saturation and lightness. */
export function changeHsl(rgb: Rgb, change: (saturation: number, lightness: number) => [number, number]): Rgb {
  const [high, low] = [Math.max(...rgb), Math.min(...rgb)];
  const [sum, range] = [f(high + low), f(high - low)];
  const [saturation, lightness] = change(range && Math.min(1, f(range / (sum > 1 ? f(2 - sum) : sum))), sum / 2);
  const newRange = f(f(1 - Math.abs(f(lightness * 2 - 1))) * saturation);
  return fromHue(hueOf(rgb, range), newRange, f(lightness - newRange / 2));
}
