// The inner loop of the resizing that engines do themselves, to round as another tool does.
import type { Raster } from './raster.js';

/** The weights of the pixels, from `start` on, that make one pixel of the result. */
export interface Window {
  start: number;
  weights: Float64Array;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** The weight of a pixel at this distance in a Lanczos filter of three lobes. */
export const lanczos3 = (distance: number): number =>
  Math.abs(distance) < 3 ? sinc(distance) * sinc(distance / 3) : 0;

/** Adds up the rows of one window. Reading four bytes at a time takes half as long. */
export function sumRows({ data }: Raster, { start, weights }: Window, sums: Float64Array): void {
  const stride = sums.length;
  const taps = weights.length;
  const rows = new DataView(data.buffer, data.byteOffset + start * stride, taps * stride);
  let at = 0;
  for (; at + 4 <= stride; at += 4) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let tap = 0, offset = at; tap < taps; tap++, offset += stride) {
      const bytes = rows.getInt32(offset, true);
      const weight = weights[tap]!;
      first += (bytes & 255) * weight;
      second += ((bytes >> 8) & 255) * weight;
      third += ((bytes >> 16) & 255) * weight;
      fourth += (bytes >>> 24) * weight;
    }
    sums[at] = first;
    sums[at + 1] = second;
    sums[at + 2] = third;
    sums[at + 3] = fourth;
  }
  for (; at < stride; at++) {
    let sum = 0;
    for (let tap = 0; tap < taps; tap++) sum += rows.getUint8(tap * stride + at) * weights[tap]!;
    sums[at] = sum;
  }
}
