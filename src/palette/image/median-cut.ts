import type { Lab } from '../../color/lab.js';
import { meanOf, totalWeight, type Sample } from './samples.js';

interface Box {
  samples: Sample[];
  mean: Lab;
  axis: keyof Lab;
  /** The weighted sum of squares along that axis, which is the box's widest. */
  spread: number;
}

function boxOf(samples: Sample[]): Box {
  const mean = meanOf(samples);
  const spreads = (['l', 'a', 'b'] as const).map((axis) => ({
    axis,
    spread: samples.reduce((sum, sample) => sum + sample.weight * (sample[axis] - mean[axis]) ** 2, 0),
  }));
  return { samples, mean, ...spreads.reduce((widest, next) => (next.spread > widest.spread ? next : widest)) };
}

function halve({ samples, axis }: Box): Box[] {
  const sorted = samples.toSorted((x, y) => x[axis] - y[axis]);
  let remaining = totalWeight(samples) / 2;
  const median = sorted.findIndex(({ weight }) => (remaining -= weight) <= 0);
  const cut = Math.min(median + 1, sorted.length - 1);
  return [boxOf(sorted.slice(0, cut)), boxOf(sorted.slice(cut))];
}

/** Halves the widest box at its median until there are `count`, and returns their means. */
export function medianCut(samples: Sample[], count: number): Lab[] {
  const boxes = [boxOf(samples)];
  while (boxes.length < count) {
    const widest = boxes.filter((box) => box.samples.length > 1).sort((x, y) => y.spread - x.spread)[0];
    if (!widest) break;
    boxes.splice(boxes.indexOf(widest), 1, ...halve(widest));
  }
  return boxes.map(({ mean }) => mean);
}
