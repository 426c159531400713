import { toLab, type Lab } from '../../color/lab.js';
import { STRIDE, type Points } from './points.js';

/** Similar pixels, merged. */
export interface Sample extends Lab {
  /** The part of the picture that they cover, from 0 to 1. A pixel counts as much as it is opaque. */
  weight: number;
}

/** A picture with no more colours than this is flat art, whose colours must not run together. */
const MAX_FLAT = 256;
/** More samples than this make clustering slower, and no better. */
const MAX_FINE = 3000;

/**
 * The sums of red, green, blue and opacity for each run of colours that share their top `bits`. Undefined as soon as
 * there are more than `limit`.
 */
function histogram(rgba: Uint8Array, bits: number, limit: number): Float64Array | undefined {
  const dropped = 8 - bits;
  // Places count from 1, so that 0 means a colour not yet seen.
  const places = new Uint16Array(1 << (3 * bits));
  const sums = new Float64Array(limit * STRIDE);
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    if (alpha === 0) continue;
    const key =
      ((rgba[at]! >> dropped) << (2 * bits)) | ((rgba[at + 1]! >> dropped) << bits) | (rgba[at + 2]! >> dropped);
    const place = ((places[key] ||= ++count) - 1) * STRIDE;
    if (count > limit) return undefined;
    sums[place]! += rgba[at]! * alpha;
    sums[place + 1]! += rgba[at + 1]! * alpha;
    sums[place + 2]! += rgba[at + 2]! * alpha;
    sums[place + 3]! += alpha;
  }
  return sums.subarray(0, count * STRIDE);
}

/** Merges RGBA pixels as finely as the number of their colours allows. The weights add up to 1. */
export function samplePoints(rgba: Uint8Array): Points {
  const points = histogram(rgba, 7, MAX_FLAT) ?? histogram(rgba, 6, MAX_FINE) ?? histogram(rgba, 5, 1 << 15)!;
  let total = 0;
  for (let at = 0; at < points.length; at += STRIDE) total += points[at + 3]!;
  for (let at = 0; at < points.length; at += STRIDE) {
    const opacity = points[at + 3]!;
    const { l, a, b } = toLab({ r: points[at]! / opacity, g: points[at + 1]! / opacity, b: points[at + 2]! / opacity });
    points[at] = l;
    points[at + 1] = a;
    points[at + 2] = b;
    points[at + 3] = opacity / total;
  }
  return points;
}

export const totalWeight = (samples: readonly Sample[]): number => samples.reduce((sum, { weight }) => sum + weight, 0);

export function meanOf(samples: readonly Sample[]): Lab {
  const sum = { l: 0, a: 0, b: 0 };
  for (const { l, a, b, weight } of samples) {
    sum.l += l * weight;
    sum.a += a * weight;
    sum.b += b * weight;
  }
  const total = totalWeight(samples);
  return { l: sum.l / total, a: sum.a / total, b: sum.b / total };
}
