// wallust's `kmeans` back end: every pixel becomes the nearest of six centres in CIELAB.
import { toInteger } from '../../../color/color.js';
import type { Triple } from '../../../color/hls.js';
import { f, mapTriple } from './float32.js';
import { labToRgb, xyzToLab } from './lab.js';
import type { Pixels } from './pixels.js';
import { pixelToXyz, toColor } from './rgb.js';

const CENTERS = 6;
const MOST_ROUNDS = 300;
/** The rounds end when the centres' moves, added up and squared, are under this. */
const CONVERGED = 1e-5;

/** wallust's seed is fixed, so its random generator always starts with these numbers. */
const DRAWS = [3097985549, 2348324371, 639252540, 2614110049, 431257535, 518879433, 1585478969];

/** Lightness, a and b of each distinct colour, in a row. */
type Labs = Float32Array;

const labAt = (labs: Labs, place: number): Triple => [labs[place * 3]!, labs[place * 3 + 1]!, labs[place * 3 + 2]!];

const squaredDistance = (labs: Labs, place: number, center: Triple): number =>
  (labs[place * 3]! - center[0]) ** 2 +
  (labs[place * 3 + 1]! - center[1]) ** 2 +
  (labs[place * 3 + 2]! - center[2]) ** 2;

/** The first pixel at which the running 32-bit sum of weights passes `goal`, and the sum by then. */
function sumUntil(order: Pixels['order'], weights: Float32Array, goal: number): { pixel: number; sum: number } {
  let [pixel, sum] = [0, 0];
  for (; pixel < order.length; pixel++) if ((sum = f(sum + weights[order[pixel]!]!)) > goal) break;
  return { pixel, sum };
}

/** k-means++: each further centre is a pixel, drawn by its squared distance from the centres so far. */
function firstCenters(labs: Labs, { order }: Pixels): Triple[] {
  const draws = [...DRAWS];
  const scaled = (draws.shift()! / 2 ** 32) * order.length;
  // A draw that lands at the very end of a pixel is refined by a second one.
  const refinement = (scaled % 1) + order.length / 2 ** 32 > 1 ? (draws.shift()! / 2 ** 64) * order.length : 0;
  const centers = [labAt(labs, order[Math.floor(scaled + refinement)]!)];
  const gaps = new Float32Array(labs.length / 3).fill(Infinity);
  while (centers.length < CENTERS) {
    const last = centers.at(-1)!;
    for (let place = 0; place < gaps.length; place++) {
      gaps[place] = Math.min(gaps[place]!, squaredDistance(labs, place, last));
    }
    const total = sumUntil(order, gaps, Infinity).sum;
    if (total === 0) break;
    const shares = gaps.map((gap) => gap / total);
    const goal = f(((draws.shift()! >>> 9) / 2 ** 23) * sumUntil(order, shares, Infinity).sum);
    centers.push(labAt(labs, order[Math.min(sumUntil(order, shares, goal).pixel, order.length - 1)]!));
  }
  return centers;
}

interface Assignment {
  nearest: Uint8Array;
  /** By how much the second nearest centre is at least farther. While that is positive, the nearest cannot change. */
  margins: Float32Array;
}

function assign(labs: Labs, centers: readonly Triple[], { nearest, margins }: Assignment, moved: number): void {
  for (let place = 0; place < nearest.length; place++) {
    if ((margins[place]! -= 2 * moved) > 0) continue;
    let [first, second] = [Infinity, Infinity];
    for (let center = 0; center < centers.length; center++) {
      const distance = squaredDistance(labs, place, centers[center]!);
      second = Math.min(second, Math.max(first, distance));
      if (distance >= first) continue;
      first = distance;
      nearest[place] = center;
    }
    margins[place] = Math.sqrt(second) - Math.sqrt(first);
  }
}

/** The sums of lightness, a and b, and the number of pixels, for each centre in a row. */
type Summing = (labs: Labs, pixels: Pixels, nearest: Uint8Array) => Float32Array | Float64Array;

const sumByColor: Summing = (labs, { counts }, nearest) => {
  const sums = new Float64Array(CENTERS * 4);
  for (let place = 0; place < counts.length; place++) {
    const [at, count] = [nearest[place]! * 4, counts[place]!];
    for (let axis = 0; axis < 3; axis++) sums[at + axis]! += labs[place * 3 + axis]! * count;
    sums[at + 3]! += count;
  }
  return sums;
};

/** Slower, and with the rounding errors of wallust's 32-bit sums, which move a centre visibly in a large image. */
const sumByPixel: Summing = (labs, { order, counts }, nearest) => {
  const sums = new Float32Array(CENTERS * 4);
  for (let pixel = 0; pixel < order.length; pixel++) {
    const place = order[pixel]!;
    const at = nearest[place]! * 4;
    sums[at]! += labs[place * 3]!;
    sums[at + 1]! += labs[place * 3 + 1]!;
    sums[at + 2]! += labs[place * 3 + 2]!;
  }
  const totals = Float64Array.from(sums);
  for (let place = 0; place < counts.length; place++) totals[nearest[place]! * 4 + 3]! += counts[place]!;
  return totals;
};

function refineCenters(labs: Labs, pixels: Pixels, centers: Triple[], sum: Summing, rounds: number): Uint8Array {
  const size = pixels.colors.length;
  const assignment = { nearest: new Uint8Array(size), margins: new Float32Array(size) };
  for (let round = 0, moved = 0; round <= rounds; round++) {
    assign(labs, centers, assignment, moved);
    const sums = sum(labs, pixels, assignment.nearest);
    let drift: Triple = [0, 0, 0];
    moved = 0;
    centers.forEach((old, index) => {
      const count = sums[index * 4 + 3]!;
      const center = (centers[index] = count ? mapTriple(old, (_, axis) => f(sums[index * 4 + axis]! / count)) : old);
      const move = mapTriple(center, (value, axis) => value - old[axis]);
      moved = Math.max(moved, Math.hypot(...move));
      drift = mapTriple(drift, (value, axis) => value + move[axis]);
    });
    if (Math.hypot(...drift) ** 2 <= CONVERGED) break;
  }
  return assignment.nearest;
}

export function kMeansPixels(pixels: Pixels): Pixels {
  const toXyz = pixelToXyz(false);
  const labs = new Float32Array(pixels.colors.length * 3);
  pixels.colors.forEach((color, place) => labs.set(xyzToLab(toXyz(color)), place * 3));
  const centers = firstCenters(labs, pixels);
  refineCenters(labs, pixels, centers, sumByColor, MOST_ROUNDS);
  const nearest = refineCenters(labs, pixels, centers, sumByPixel, MOST_ROUNDS);

  const seen = [...new Set(nearest)];
  const places = nearest.map((center) => seen.indexOf(center));
  const counts = seen.map(() => 0);
  pixels.counts.forEach((count, place) => (counts[places[place]!]! += count));
  const order = new Uint8Array(pixels.order.length);
  for (let pixel = 0; pixel < order.length; pixel++) order[pixel] = places[pixels.order[pixel]!]!;
  return { colors: seen.map((center) => toInteger(toColor(labToRgb(centers[center]!)))), counts, order };
}
