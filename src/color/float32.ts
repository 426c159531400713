// sRGB and HSV with channels from 0 to 1, in 32-bit floats. Every operation is rounded, in the order of Rust's `palette` crate.
import { clamp, toByte, toEvenByte } from './color.js';
import type { Triple } from './hls.js';

const f = Math.fround;

export const toUnit = (byte: number): number => f(toByte(byte) * f(1 / 255));

/** Halves round to even. */
export const fromUnit = (unit: number): number => toEvenByte(f(unit * 255));

/** Moves a value by a share of its way to `most`, or to 0 when the share is negative. */
export const raise = (value: number, share: number, most = 1): number =>
  clamp(f(value + f(Math.max(0, share >= 0 ? f(most - value) : value) * f(share))), 0, most);

/** In degrees. `range` is the largest channel less the smallest. */
export function hueOf([r, g, b]: Triple, range: number): number {
  const hue = (difference: number, sector: number): number => f(f(f(f(difference) / range) + sector) * 60);
  if (range === 0) return 0;
  if (b > Math.max(r, g)) return hue(r - g, 4);
  return r > g ? hue(g - b, 0) : hue(b - r, 2);
}

/** The colour of a hue whose channels run from `low` to `low + range`. */
export function fromHue(hue: number, range: number, low: number): Triple {
  const sector = f(f(hue - Math.floor(f(hue / 360)) * 360) / 60);
  const slope = f(range * f(1 - Math.abs(f((sector % 2) - 1))));
  const levels = [range, slope, 0, 0, slope, range];
  const start = Math.min(5, Math.floor(sector));
  const channel = (offset: number): number => clamp(f(levels[(start + offset) % 6]! + low) || 0, 0, 1);
  return [channel(0), channel(4), channel(2)];
}

/** Turns the hue by some degrees, and raises HSV saturation by a share. */
export function changeHsv(rgb: Triple, turn: number, saturationShare: number): Triple {
  const value = Math.max(...rgb);
  const range = f(value - Math.min(...rgb));
  const newRange = f(value * raise(range && f(range / value), saturationShare));
  return fromHue(f(hueOf(rgb, range) + turn), newRange, f(value - newRange));
}
