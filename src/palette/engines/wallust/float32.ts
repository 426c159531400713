// wallust computes in 32-bit floats. Its blends often land half-way between two bytes, where the last bit decides,
// so this folder rounds after every operation, in wallust's order.
import type { Triple } from '../../../color/hls.js';
import { cos, sin } from './libm.js';

export { raise } from '../../../color/float32.js';

export const f = Math.fround;

export type Matrix = readonly [Triple, Triple, Triple];

const dot = (row: Triple, v: Triple): number => f(f(f(f(row[0]) * v[0]) + f(f(row[1]) * v[1])) + f(f(row[2]) * v[2]));

export const transform = (matrix: Matrix, v: Triple): Triple => [
  dot(matrix[0], v),
  dot(matrix[1], v),
  dot(matrix[2], v),
];

export const mapTriple = (v: Triple, change: (value: number, index: 0 | 1 | 2) => number): Triple => [
  change(v[0], 0),
  change(v[1], 1),
  change(v[2], 2),
];

export const between = (from: number, to: number, share: number): number => f(from + f(f(to - from) * share));

export const toDegrees = (radians: number): number => f(radians * f(180 / Math.PI));

export const toRadians = (degrees: number): number => f(degrees * f(f(Math.PI) / 180));

/** From -180 to 180. */
export const signedAngle = (degrees: number): number => f(degrees - Math.ceil(f(f(f(degrees + 180) / 360) - 1)) * 360);

/** Lightness, chroma and hue as lightness, a and b. */
export function toCartesian([lightness, chroma, hue]: Triple): Triple {
  const angle = toRadians(hue);
  return [lightness, f(cos(angle) * chroma), f(sin(angle) * chroma)];
}
