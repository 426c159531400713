import type { Lab } from '../../color/lab.js';
import type { Sample } from './samples.js';

/** Centres that move less than this ΔE have settled. */
const SETTLED = 0.08;
/** Keeps a sample that lies on its centre from outweighing all the others. */
const SOFTENING = 0.7;
const SEEDING_TRIALS = 4;

function squared(x: Lab, y: Lab): number {
  const l = x.l - y.l;
  const a = x.a - y.a;
  const b = x.b - y.b;
  return l * l + a * a + b * b;
}

export function nearestCentre(sample: Lab, centres: readonly Lab[]): number {
  let best = 0;
  let least = Infinity;
  for (let index = 0; index < centres.length; index++) {
    const distance = squared(sample, centres[index]!);
    if (distance < least) {
      best = index;
      least = distance;
    }
  }
  return best;
}

/** Park and Miller's generator, with a fixed seed: the same image always gives the same colours. */
function seededRandom(): () => number {
  let state = 42;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const plain = ({ l, a, b }: Lab): Lab => ({ l, a, b });

/** Greedy k-means++: of a few samples drawn far from the centres so far, takes the one that helps most. */
export function seedCentres(samples: readonly Sample[], count: number): Lab[] {
  const random = seededRandom();
  const centres: Lab[] = [];
  let costs = Float64Array.from(samples, ({ weight }) => weight * 1e6);
  let total = 1e6;
  while (centres.length < count && total > 0) {
    let best = { centre: plain(samples[0]!), costs, total: Infinity };
    for (let trial = 0; trial < SEEDING_TRIALS; trial++) {
      let remaining = random() * total;
      const centre = plain(samples.at(costs.findIndex((cost) => (remaining -= cost) < 0))!);
      const tried = { centre, costs: new Float64Array(costs), total: 0 };
      for (let index = 0; index < samples.length; index++) {
        const sample = samples[index]!;
        tried.total += tried.costs[index] = Math.min(costs[index]!, sample.weight * squared(sample, centre));
      }
      if (tried.total < best.total) best = tried;
    }
    centres.push(best.centre);
    ({ costs, total } = best);
  }
  return centres;
}

/**
 * Lloyd's rounds. With `median`, each centre moves towards its cluster's geometric median (Weiszfeld's step), which
 * lowers the mean distance and is not dragged off a flat area's colour by stray pixels.
 */
export function refine(
  samples: readonly Sample[],
  start: readonly Lab[],
  rounds: number,
  aim: 'mean' | 'median',
): Lab[] {
  let centres = start.map(plain);
  for (let round = 0; round < rounds; round++) {
    const sums = centres.map(() => ({ l: 0, a: 0, b: 0, pull: 0 }));
    for (const sample of samples) {
      const index = nearestCentre(sample, centres);
      const sum = sums[index]!;
      const pull =
        aim === 'mean' ? sample.weight : sample.weight / (Math.sqrt(squared(sample, centres[index]!)) + SOFTENING);
      sum.l += sample.l * pull;
      sum.a += sample.a * pull;
      sum.b += sample.b * pull;
      sum.pull += pull;
    }
    const moved = sums.map(({ l, a, b, pull }, index) =>
      pull > 0 ? { l: l / pull, a: a / pull, b: b / pull } : centres[index]!,
    );
    const settled = moved.every((centre, index) => squared(centre, centres[index]!) < SETTLED ** 2);
    centres = moved;
    if (settled) break;
  }
  return centres;
}

export const kMeans = (samples: readonly Sample[], count: number): Lab[] =>
  refine(samples, refine(samples, seedCentres(samples, count), 5, 'mean'), 14, 'median');
