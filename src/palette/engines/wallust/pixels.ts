/** An image as its distinct colours, so that each is converted and compared only once. */
export interface Pixels {
  /** `0xrrggbb`, in the order in which they first appear. */
  colors: number[];
  counts: number[];
  /** For each pixel, its place in `colors`. */
  order: Uint32Array | Uint8Array;
}

/** `channels` is 4 where each pixel has an alpha byte, which is ignored. */
export function indexPixels(bytes: Uint8Array, channels = 3): Pixels {
  // One table for each cube of 16 levels a side, made on first use: an image's colours lie in few of them.
  const cubes = new Array<Uint32Array | undefined>(4096).fill(undefined);
  const pixels: Pixels = { colors: [], counts: [], order: new Uint32Array(bytes.length / channels) };
  const { colors, counts, order } = pixels;
  for (let pixel = 0, at = 0; at < bytes.length; pixel++, at += channels) {
    const r = bytes[at]!;
    const g = bytes[at + 1]!;
    const b = bytes[at + 2]!;
    // Places count from 1, so that 0 means a colour not yet seen.
    const places = (cubes[((r >> 4) << 8) | (g & 0xf0) | (b >> 4)] ??= new Uint32Array(4096));
    const inCube = ((r & 15) << 8) | ((g & 15) << 4) | (b & 15);
    if (places[inCube] === 0) {
      places[inCube] = colors.push((r << 16) | (g << 8) | b);
      counts.push(0);
    }
    counts[(order[pixel] = places[inCube]! - 1)]!++;
  }
  return pixels;
}

/**
 * The mean over pixels of a value for each colour; NaN leaves a colour out. A 32-bit sum of millions of values is
 * far from the true one, so it has to be added up in the same order as in wallust.
 */
export function meanOver(order: Pixels['order'], values: Float32Array): number {
  let [sum, count] = [0, 0];
  for (let pixel = 0; pixel < order.length; pixel++) {
    const value = values[order[pixel]!]!;
    if (Number.isNaN(value)) continue;
    sum = Math.fround(sum + value);
    count++;
  }
  return Math.fround(sum / Math.fround(count));
}
