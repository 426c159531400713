import { toLab, type Lab } from '../../color/lab.js';

/** Similar pixels, merged. */
export interface Sample extends Lab {
  /** The part of the picture that they cover, from 0 to 1. A pixel counts as much as it is opaque. */
  weight: number;
}

/** A picture with no more colours than this is flat art, whose colours must not run together. */
const MAX_FLAT = 256;
/** More samples than this make clustering slower, and no better. */
const MAX_FINE = 3000;
const SUMS = 4;

/**
 * The sums of red, green, blue and opacity for each run of colours that share their top `bits`. Undefined as soon as
 * there are more than `limit`.
 */
function histogram(rgba: Uint8Array, bits: number, limit: number): Float64Array | undefined {
  const dropped = 8 - bits;
  // Places count from 1, so that 0 means a colour not yet seen.
  const places = new Uint16Array(1 << (3 * bits));
  const sums = new Float64Array(limit * SUMS);
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    if (alpha === 0) continue;
    const key =
      ((rgba[at]! >> dropped) << (2 * bits)) | ((rgba[at + 1]! >> dropped) << bits) | (rgba[at + 2]! >> dropped);
    const place = ((places[key] ||= ++count) - 1) * SUMS;
    if (count > limit) return undefined;
    sums[place]! += rgba[at]! * alpha;
    sums[place + 1]! += rgba[at + 1]! * alpha;
    sums[place + 2]! += rgba[at + 2]! * alpha;
    sums[place + 3]! += alpha;
  }
  return sums.subarray(0, count * SUMS);
}

function samplesFrom(sums: Float64Array): Sample[] {
  const samples: Sample[] = [];
  let total = 0;
  for (let at = 0; at < sums.length; at += SUMS) total += sums[at + 3]!;
  for (let at = 0; at < sums.length; at += SUMS) {
    const opacity = sums[at + 3]!;
    const { l, a, b } = toLab({ r: sums[at]! / opacity, g: sums[at + 1]! / opacity, b: sums[at + 2]! / opacity });
    samples.push({ l, a, b, weight: opacity / total });
  }
  return samples;
}

/** Merges RGBA pixels as finely as the number of their colours allows. */
export const samplesOf = (rgba: Uint8Array): Sample[] =>
  samplesFrom(histogram(rgba, 7, MAX_FLAT) ?? histogram(rgba, 6, MAX_FINE) ?? histogram(rgba, 5, 1 << 15)!);

/** At most about `count` samples that stand for all of them, for the costly part of a search. */
export function thinOut(samples: readonly Sample[], count: number): Sample[] {
  const stride = 1 / count;
  const kept: Sample[] = [];
  let carried = 0;
  for (const sample of samples) {
    if (sample.weight >= stride) kept.push(sample);
    else if ((carried += sample.weight) >= stride) {
      carried -= stride;
      kept.push({ l: sample.l, a: sample.a, b: sample.b, weight: stride });
    }
  }
  return kept;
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
