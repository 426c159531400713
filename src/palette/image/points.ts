// The inner loops of clustering. They run once per process, before the compiler has warmed up, and small loops over
// flat arrays are several times quicker to get going than loops over objects.
import type { Lab } from '../../color/lab.js';

/** Four numbers for each point: L, a, b and weight. */
export type Points = Float64Array;
export const STRIDE = 4;

export function toPoints(labs: readonly (Lab & { weight?: number })[]): Points {
  const points = new Float64Array(labs.length * STRIDE);
  labs.forEach(({ l, a, b, weight = 0 }, index) => points.set([l, a, b, weight], index * STRIDE));
  return points;
}

export const pointCount = (points: Points): number => points.length / STRIDE;

export const pointAt = (points: Points, index: number): Points => points.subarray(index * STRIDE, (index + 1) * STRIDE);

export function labsOf(points: Points): (Lab & { weight: number })[] {
  const labs = [];
  for (let at = 0; at < points.length; at += STRIDE) {
    labs.push({ l: points[at]!, a: points[at + 1]!, b: points[at + 2]!, weight: points[at + 3]! });
  }
  return labs;
}

/** For each point: its nearest centre, the distance to that, and the distance to the next nearest. */
export interface Assignment {
  centre: Uint16Array;
  nearest: Float64Array;
  second: Float64Array;
  /** The weighted sum of `nearest`. */
  error: number;
}

/** A squared distance greater than any between two colours. */
const FAR = 1e6 + 0.5;

function fillAssignment(
  points: Points,
  centres: Points,
  centre: Uint16Array,
  nearest: Float64Array,
  second: Float64Array,
): number {
  let error = 0;
  for (let index = 0, at = 0; at < points.length; index++, at += STRIDE) {
    let least = FAR;
    let next = FAR;
    for (let place = 0; place < centres.length; place += STRIDE) {
      const l = points[at]! - centres[place]!;
      const a = points[at + 1]! - centres[place + 1]!;
      const b = points[at + 2]! - centres[place + 2]!;
      const gap = l * l + a * a + b * b;
      if (gap < least) {
        next = least;
        least = gap;
        centre[index] = place / STRIDE;
      } else if (gap < next) next = gap;
    }
    nearest[index] = Math.sqrt(least);
    second[index] = Math.sqrt(next);
    error += nearest[index]! * points[at + 3]!;
  }
  return error;
}

export function assign(points: Points, centres: Points): Assignment {
  const count = pointCount(points);
  const [centre, nearest, second] = [new Uint16Array(count), new Float64Array(count), new Float64Array(count)];
  return { centre, nearest, second, error: fillAssignment(points, centres, centre, nearest, second) };
}

/** For each of `count` centres, the sums of its points' L, a and b times their pull, and of the pull itself. */
export function pullSums(points: Points, { centre, nearest }: Assignment, count: number, damping: number): Points {
  const sums = new Float64Array(count * STRIDE);
  for (let index = 0, at = 0; at < points.length; index++, at += STRIDE) {
    const place = centre[index]! * STRIDE;
    const pull = points[at + 3]! / (1 + nearest[index]! * damping);
    sums[place]! += points[at]! * pull;
    sums[place + 1]! += points[at + 1]! * pull;
    sums[place + 2]! += points[at + 2]! * pull;
    sums[place + 3]! += pull;
  }
  return sums;
}

/** The error with one more centre. Adds to `losses` what removing each of the others would then cost. */
export function errorWith(
  points: Points,
  { centre, nearest, second }: Assignment,
  added: Points,
  losses: Float64Array,
): number {
  let error = 0;
  for (let index = 0, at = 0; at < points.length; index++, at += STRIDE) {
    const l = points[at]! - added[0]!;
    const a = points[at + 1]! - added[1]!;
    const b = points[at + 2]! - added[2]!;
    const gap = Math.sqrt(l * l + a * a + b * b);
    const kept = Math.min(gap, nearest[index]!);
    error += points[at + 3]! * kept;
    losses[centre[index]!]! += points[at + 3]! * (Math.min(gap, second[index]!) - kept);
  }
  return error;
}

/** The point that lies a part of the way, from 0 to 1, through the error. */
export function pointByError(points: Points, { nearest, error }: Assignment, part: number): Points {
  let remaining = part * error;
  let index = 0;
  while (index < nearest.length - 1 && (remaining -= points[index * STRIDE + 3]! * nearest[index]!) >= 0) index++;
  return pointAt(points, index);
}

/** About `count` points that stand for all of them. Heavy ones are all kept. */
export function thinOut(points: Points, count: number): Points {
  const share = 1 / count;
  const kept: number[] = [];
  let carried = 0;
  for (let at = 0; at < points.length; at += STRIDE) {
    const weight = points[at + 3]!;
    if (weight < share) {
      if ((carried += weight) < share) continue;
      carried -= share;
    }
    kept.push(points[at]!, points[at + 1]!, points[at + 2]!, Math.max(weight, share));
  }
  return new Float64Array(kept);
}
