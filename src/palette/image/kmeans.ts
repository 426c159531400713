// Clustering in CIELAB. These loops run cold, once per process, so they avoid callbacks and allocation.
import type { Lab } from '../../color/lab.js';
import { thinOut, type Sample } from './samples.js';

/** Centres that move less than this ΔE have settled. */
const SETTLED = 0.08;
/** Keeps a sample that lies on its centre from outweighing all the others. */
const SOFTENING = 0.5;
const SEEDING_TRIALS = 3;
/** The search runs on this many samples, and only the final rounds on all. */
const SEARCH_SAMPLES = 1000;
const FINAL_ROUNDS = 6;
const RELOCATIONS = 8;
const RELOCATION_TRIALS = 12;

function distance(x: Lab, y: Lab): number {
  const l = x.l - y.l;
  const a = x.a - y.a;
  const b = x.b - y.b;
  return Math.sqrt(l * l + a * a + b * b);
}

/** For each sample: its nearest centre, the distance to that, and the distance to the next nearest. */
export interface Assignment {
  centre: Uint16Array;
  nearest: Float64Array;
  second: Float64Array;
  /** The weighted mean of `nearest`. */
  error: number;
}

export function assign(samples: readonly Sample[], centres: readonly Lab[]): Assignment {
  const centre = new Uint16Array(samples.length);
  const [nearest, second] = [new Float64Array(samples.length), new Float64Array(samples.length)];
  let error = 0;
  for (let at = 0; at < samples.length; at++) {
    const sample = samples[at]!;
    let least = Infinity;
    let next = Infinity;
    for (let index = 0; index < centres.length; index++) {
      const gap = distance(sample, centres[index]!);
      if (gap < least) {
        next = least;
        least = gap;
        centre[at] = index;
      } else if (gap < next) next = gap;
    }
    nearest[at] = least;
    second[at] = next;
    error += least * sample.weight;
  }
  return { centre, nearest, second, error };
}

/**
 * Lloyd's rounds. With `median`, each centre moves towards its cluster's geometric median (Weiszfeld's step), which
 * lowers the mean distance and is not dragged off a flat area's colour by stray pixels.
 */
export function refine(samples: readonly Sample[], start: Lab[], rounds: number, aim: 'mean' | 'median'): Lab[] {
  let centres = start;
  for (let round = 0; round < rounds; round++) {
    const { centre, nearest } = assign(samples, centres);
    const sums = centres.map(() => ({ l: 0, a: 0, b: 0, pull: 0 }));
    for (let at = 0; at < samples.length; at++) {
      const sample = samples[at]!;
      const sum = sums[centre[at]!]!;
      const pull = aim === 'mean' ? sample.weight : sample.weight / (nearest[at]! + SOFTENING);
      sum.l += sample.l * pull;
      sum.a += sample.a * pull;
      sum.b += sample.b * pull;
      sum.pull += pull;
    }
    const before = centres;
    centres = sums.map(({ l, a, b, pull }, index) =>
      pull > 0 ? { l: l / pull, a: a / pull, b: b / pull } : before[index]!,
    );
    if (centres.every((moved, index) => distance(moved, before[index]!) < SETTLED)) break;
  }
  return centres;
}

/** Draws a sample, the likelier the larger it is and the further from its centre. */
type Draw = (nearest: Float64Array, error: number) => Lab;

function seededDraw(samples: readonly Sample[]): Draw {
  // Park and Miller's generator, with a fixed seed: the same image always gives the same colours.
  let state = 42;
  return (nearest, error) => {
    state = (state * 48271) % 2147483647;
    let remaining = (state / 2147483647) * error;
    let at = 0;
    while (at < samples.length - 1 && (remaining -= samples[at]!.weight * nearest[at]!) >= 0) at++;
    const { l, a, b } = samples[at]!;
    return { l, a, b };
  };
}

function withCentre(
  samples: readonly Sample[],
  known: Float64Array,
  added: Lab,
): { nearest: Float64Array; error: number; added: Lab } {
  const nearest = new Float64Array(samples.length);
  let error = 0;
  for (let at = 0; at < samples.length; at++) {
    nearest[at] = Math.min(known[at]!, distance(samples[at]!, added));
    error += nearest[at]! * samples[at]!.weight;
  }
  return { nearest, error, added };
}

const leastError = <T extends { error: number }>(trials: number, attempt: () => T): T =>
  Array.from({ length: trials }, attempt).reduce((best, next) => (next.error < best.error ? next : best));

/** Greedy k-means++: each new centre is the most useful of a few draws. */
function seedCentres(samples: readonly Sample[], count: number, draw: Draw): Lab[] {
  const far = 1000;
  const centres: Lab[] = [];
  let state: Pick<Assignment, 'nearest' | 'error'> = {
    nearest: new Float64Array(samples.length).fill(far),
    error: far,
  };
  while (centres.length < count && state.error > 0) {
    const { nearest, error } = state;
    const best = leastError(SEEDING_TRIALS, () => withCentre(samples, nearest, draw(nearest, error)));
    centres.push(best.added);
    state = best;
  }
  return centres;
}

/** The centres with `added` in place of the one that would be missed least. */
function swapIn(
  samples: readonly Sample[],
  centres: Lab[],
  now: Assignment,
  added: Lab,
): { centres: Lab[]; error: number } {
  const losses = new Float64Array(centres.length);
  let error = 0;
  for (let at = 0; at < samples.length; at++) {
    const { weight } = samples[at]!;
    const gap = distance(samples[at]!, added);
    const kept = Math.min(gap, now.nearest[at]!);
    error += weight * kept;
    losses[now.centre[at]!]! += weight * (Math.min(gap, now.second[at]!) - kept);
  }
  const loss = Math.min(...losses);
  return { centres: centres.with(losses.indexOf(loss), added), error: error + loss };
}

/** k-means++ and Lloyd's rounds, then local search, which moves centres that the rounds left in a poor place. */
export function kMeans(all: readonly Sample[], count: number): Lab[] {
  const enough = Math.max(SEARCH_SAMPLES, count * 8);
  const samples = all.length > enough ? thinOut(all, enough) : all;
  const draw = seededDraw(samples);
  let centres = refine(samples, seedCentres(samples, count, draw), 5, 'median');
  let now = assign(samples, centres);
  for (let move = 0; move < RELOCATIONS; move++) {
    const swapped = leastError(RELOCATION_TRIALS, () => swapIn(samples, centres, now, draw(now.nearest, now.error)));
    const tried = refine(samples, swapped.centres, 3, 'median');
    const result = assign(samples, tried);
    if (result.error < now.error) [centres, now] = [tried, result];
  }
  return refine(all, centres, FINAL_ROUNDS, 'median');
}
