// wallust's three ways to shrink an image. Its grouping depends on single pixels, so a near result is not enough.
import type { Raster } from '../../image/raster.js';
import { lanczos3, sumRows, type Window } from '../../image/resample.js';

const f = Math.fround;

interface Filter {
  windows(from: number, to: number): Window[];
  sumRows?: typeof sumRows;
  /** Whether values are rounded to bytes between the vertical pass and the horizontal one. */
  roundsBetween: boolean;
}

function windowsOf(from: number, to: number, kernel: (distance: number) => number): Window[] {
  const scale = from / to;
  return Array.from({ length: to }, (_, index) => {
    const center = (index + 0.5) * scale;
    const start = Math.max(0, Math.floor(center - 3 * scale));
    const length = Math.min(from, Math.ceil(center + 3 * scale)) - start;
    const weights = new Float64Array(length).map((_zero, tap) => kernel((start + tap + 0.5 - center) / scale));
    const total = weights.reduce((sum, weight) => sum + weight);
    return { start, weights: weights.map((weight) => weight / total) };
  });
}

/** The weights are rounded to the finest fixed point at which the largest fits into 15 bits. */
function lanczosWindows(from: number, to: number): Window[] {
  const windows = windowsOf(from, to, lanczos3);
  const largest = windows.reduce((most, { weights }) => Math.max(most, ...weights), 0);
  const unit = 2 ** Math.floor(Math.log2((2 ** 15 - 0.5) / largest));
  return windows.map(({ start, weights }) => ({ start, weights: weights.map((w) => Math.round(w * unit) / unit) }));
}

const lanczos: Filter = { windows: lanczosWindows, roundsBetween: true };

const gaussian: Filter = {
  windows: (from, to) => windowsOf(from, to, (x) => Math.exp(-2 * x * x)),
  sumRows: sumRowsInFours,
  roundsBetween: false,
};

const toByte = (value: number): number => (value < 0 ? 0 : value > 255 ? 255 : (value + 0.5) | 0);

/** Gaussian weights often land a gradient on a half, where the order of adding decides which way it goes. */
function sumRowsInFours({ data }: Raster, { start, weights }: Window, sums: Float64Array): void {
  const stride = sums.length;
  sums.fill(0);
  for (let tap = 0; tap < weights.length; tap += 4) {
    const [w0 = 0, w1 = 0, w2 = 0, w3 = 0] = weights.subarray(tap, tap + 4);
    const row = (offset: number): Uint8Array =>
      data.subarray((start + Math.min(tap + offset, weights.length - 1)) * stride);
    const [r0, r1, r2, r3] = [row(0), row(1), row(2), row(3)];
    for (let at = 0; at < stride; at++) sums[at]! += r0[at]! * w0 + r1[at]! * w1 + r2[at]! * w2 + r3[at]! * w3;
  }
}

function roundToBytes(row: Float64Array): void {
  for (let at = 0; at < row.length; at++) row[at] = toByte(row[at]!);
}

function sumColumns(row: Float64Array, windows: readonly Window[], result: Uint8Array): void {
  for (let x = 0; x < windows.length; x++) {
    const { start, weights } = windows[x]!;
    let r = 0;
    let g = 0;
    let b = 0;
    for (let tap = 0, at = start * 3; tap < weights.length; tap++, at += 3) {
      const weight = weights[tap]!;
      r += row[at]! * weight;
      g += row[at + 1]! * weight;
      b += row[at + 2]! * weight;
    }
    result[x * 3] = toByte(r);
    result[x * 3 + 1] = toByte(g);
    result[x * 3 + 2] = toByte(b);
  }
}

function convolve(image: Raster, width: number, height: number, filter: Filter): Uint8Array {
  const result = new Uint8Array(width * height * 3);
  const columns = filter.windows(image.width, width);
  const row = new Float64Array(image.width * 3);
  filter.windows(image.height, height).forEach((window, y) => {
    (filter.sumRows ?? sumRows)(image, window, row);
    if (filter.roundsBetween) roundToBytes(row);
    sumColumns(row, columns, result.subarray(y * width * 3));
  });
  return result;
}

/** The largest size of the image's shape that fits into a box. */
function fitInto({ width, height }: Raster, boxWidth: number, boxHeight: number): [number, number] {
  const scale = Math.min(boxWidth / width, boxHeight / height);
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export const fastResizeSide = (side: number): number => (side > 512 ? side >> 2 : side);

export const fastResize = (image: Raster): Uint8Array =>
  convolve(image, fastResizeSide(image.width), fastResizeSide(image.height), lanczos);

export function halve(image: Raster): Uint8Array {
  if (Math.max(image.width, image.height) < 1024) return image.data;
  return convolve(image, ...fitInto(image, image.width >> 1, image.height >> 1), gaussian);
}

/** The pixels that each pixel of a thumbnail averages. Where wallust would enlarge by blending two, this repeats one. */
function boxWindows(from: number, to: number): Window[] {
  const scale = f(from / to);
  return Array.from({ length: to }, (_, index) => {
    const edge = f(index * scale);
    const end = Math.min(from, Math.ceil(f(edge + scale)));
    const start = Math.min(Math.ceil(edge), end - 1);
    // The small excess makes an exact half round up.
    return { start, weights: new Float64Array(end - start).fill((1 + 1e-12) / (end - start)) };
  });
}

export const thumbnail = (image: Raster): Uint8Array =>
  convolve(image, ...fitInto(image, 512, 512), { windows: boxWindows, roundsBetween: false });
