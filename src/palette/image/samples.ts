import type { Color } from '../../color/color.js';
import { toLab, type Lab } from '../../color/lab.js';

/** Similar pixels, merged. */
export interface Sample extends Lab {
  color: Color;
  /** The part of the picture that they cover, from 0 to 1. A pixel counts as much as it is opaque. */
  weight: number;
}

/** More samples than this make clustering slower, and no better. */
const MAX_SAMPLES = 3000;

/** Sums of red, green, blue and opacity, by the top bits of the colour. */
function histogram(rgba: Uint8Array, droppedBits: number, limit: number): Map<number, number[]> | undefined {
  const bins = new Map<number, number[]>();
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    if (alpha === 0) continue;
    const r = rgba[at]!;
    const g = rgba[at + 1]!;
    const b = rgba[at + 2]!;
    const key = ((r >> droppedBits) << 16) | ((g >> droppedBits) << 8) | (b >> droppedBits);
    let bin = bins.get(key);
    if (!bin) {
      if (bins.size === limit) return undefined;
      bins.set(key, (bin = [0, 0, 0, 0]));
    }
    bin[0]! += r * alpha;
    bin[1]! += g * alpha;
    bin[2]! += b * alpha;
    bin[3]! += alpha;
  }
  return bins;
}

/** Merges RGBA pixels as finely as the number of their colours allows. */
export function samplesOf(rgba: Uint8Array): Sample[] {
  const bins = histogram(rgba, 0, 256) ?? histogram(rgba, 2, MAX_SAMPLES) ?? histogram(rgba, 3, Infinity)!;
  const sums = [...bins.values()] as [number, number, number, number][];
  const total = sums.reduce((sum, bin) => sum + bin[3], 0);
  return sums.map((bin) => {
    const color = { r: bin[0] / bin[3], g: bin[1] / bin[3], b: bin[2] / bin[3] };
    const { l, a, b } = toLab(color);
    return { l, a, b, color, weight: bin[3] / total };
  });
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
