import {
  assign,
  errorWith,
  pointByError,
  pointCount,
  pullSums,
  STRIDE,
  thinOut,
  type Assignment,
  type Points,
} from './points.js';

/**
 * How much less a point pulls for each ΔE from its centre. Without damping a centre moves to its cluster's mean. With
 * it, it moves towards the geometric median (Weiszfeld's step), which stray pixels cannot drag off a flat area's colour.
 */
const DAMPING = { mean: 0, median: 2 };
/** The search runs on this many points, and only the final rounds on all. */
const SEARCH_POINTS = 1000;
const SEEDING = { trials: 3, rounds: 5 };
const RELOCATION = { moves: 8, trials: 12, rounds: 3 };
const FINAL_ROUNDS = 6;

/** Lloyd's rounds. */
export function refine(points: Points, start: Points, rounds: number, aim: keyof typeof DAMPING): Points {
  const centres = start.slice();
  for (let round = 0; round < rounds; round++) {
    const sums = pullSums(points, assign(points, centres), pointCount(centres), DAMPING[aim]);
    for (let at = 0; at < centres.length; at += STRIDE) {
      const pull = sums[at + 3]!;
      if (pull > 0) for (let axis = at; axis < at + 3; axis++) centres[axis] = sums[axis]! / pull;
    }
  }
  return centres;
}

/** Park and Miller's generator, with a fixed seed: the same image always gives the same colours. */
function seededRandom(): () => number {
  let state = 42;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

interface Trial {
  added: Points;
  /** The error with this point as one more centre. */
  error: number;
  /** What it would then cost to remove each of the others. */
  losses: Float64Array;
}

/** Tries points as centres, favouring those that are large and far from the present ones. */
function trials(points: Points, now: Assignment, centres: number, count: number, random: () => number): Trial[] {
  return Array.from({ length: count }, () => {
    const [added, losses] = [pointByError(points, now, random()), new Float64Array(centres)];
    return { added, losses, error: errorWith(points, now, added, losses) };
  });
}

const cheapest = (tried: Trial[], cost: (trial: Trial) => number): Trial =>
  tried.reduce((best, next) => (cost(next) < cost(best) ? next : best));

/** Greedy k-means++: each new centre is the most useful of a few draws. */
function seedCentres(points: Points, count: number, random: () => number): Points {
  const centres = new Float64Array(count * STRIDE);
  for (let placed = 0; placed < count; placed++) {
    const now = assign(points, centres.subarray(0, placed * STRIDE));
    if (now.error === 0) return centres.slice(0, placed * STRIDE);
    centres.set(
      cheapest(trials(points, now, count, SEEDING.trials, random), ({ error }) => error).added,
      placed * STRIDE,
    );
  }
  return centres;
}

/** Local search: moves the centre that would be missed least to where one is needed most, if that helps. */
function relocate(points: Points, start: Points, random: () => number): Points {
  let centres = start;
  let now = assign(points, centres);
  for (let move = 0; move < RELOCATION.moves; move++) {
    const tried = trials(points, now, pointCount(centres), RELOCATION.trials, random);
    const { added, losses } = cheapest(tried, (trial) => trial.error + Math.min(...trial.losses));
    const swapped = centres.slice();
    swapped.set(added, losses.indexOf(Math.min(...losses)) * STRIDE);
    const moved = refine(points, swapped, RELOCATION.rounds, 'median');
    const result = assign(points, moved);
    if (result.error < now.error) [centres, now] = [moved, result];
  }
  return centres;
}

/** Up to `count` centres that keep the mean distance of the points small. */
export function kMeans(all: Points, count: number): Points {
  const random = seededRandom();
  const points = pointCount(all) > SEARCH_POINTS ? thinOut(all, SEARCH_POINTS) : all;
  const seeded = refine(points, seedCentres(points, count, random), SEEDING.rounds, 'median');
  return refine(all, relocate(points, seeded, random), FINAL_ROUNDS, 'median');
}
