import { toInteger, type Color } from '../../color/color.js';
import { fromLab, labChroma, labDistance, labHue, toLab, type Lab } from '../../color/lab.js';
import type { Extraction, Scheme, Swatch } from '../types.js';
import { kMeans } from './kmeans.js';
import { medianCut } from './median-cut.js';
import { assign, labsOf, pointAt, pointCount, pullSums, STRIDE, toPoints, type Points } from './points.js';
import { meanOf, samplePoints, totalWeight, type Sample } from './samples.js';

export type ImageColors = Required<Pick<Scheme, 'swatches' | 'details' | 'extraction'>> & Pick<Scheme, 'dominant'>;

const HUE_SECTORS = 12;
/** A detail is at least this colourful (CIELAB chroma), this far from its swatch (ΔE), and this large. */
const DETAIL = { chroma: 24, distance: 16, share: 0.0004 };
/** Swatches within this ΔE count as one area when looking for the dominant colour. */
const SAME_AREA = 14;

interface Clustering {
  swatches: Swatch[];
  meanError: number;
  /** The samples that their swatch does not do justice to. */
  strays: Sample[];
}

/** Rounds centres to colours, and gives each the samples nearest to it. Largest first. */
export function cluster(points: Points, centres: readonly Lab[]): Clustering {
  const colors = [...new Map(centres.map(fromLab).map((color) => [toInteger(color), color])).values()];
  const assignment = assign(points, toPoints(colors.map(toLab)));
  const sums = pullSums(points, assignment, colors.length, 0);
  const swatches = colors.map((color, index) => ({ color, share: sums[index * STRIDE + 3]! }));
  const strays: Sample[] = [];
  assignment.nearest.forEach((gap, index) => gap >= DETAIL.distance && strays.push(...labsOf(pointAt(points, index))));
  return {
    swatches: swatches.filter(({ share }) => share > 0).sort((x, y) => y.share - x.share),
    meanError: assignment.error,
    strays,
  };
}

function detailsOf(strays: readonly Sample[]): Swatch[] {
  const sectors = Array.from({ length: HUE_SECTORS }, (): Sample[] => []);
  for (const sample of strays) {
    if (labChroma(sample) >= DETAIL.chroma) sectors[Math.floor((labHue(sample) / 360) * HUE_SECTORS)]!.push(sample);
  }
  return sectors
    .filter((sector) => totalWeight(sector) >= DETAIL.share)
    .map((sector) => ({ color: fromLab(meanOf(sector)), share: totalWeight(sector) }));
}

/** A sky split into five blues still outweighs one flat shadow. */
function dominantOf(swatches: readonly Swatch[]): Color | undefined {
  const labs = swatches.map(({ color }) => toLab(color));
  const areas = labs.map((lab) =>
    swatches.reduce(
      (sum, { share }, index) => sum + share * Math.max(0, 1 - labDistance(lab, labs[index]!) / SAME_AREA),
      0,
    ),
  );
  return swatches[areas.indexOf(Math.max(...areas))]?.color;
}

/** The colours of RGBA pixels. A picture with fewer than `count` colours gives those that it has. */
export function extractColors(rgba: Uint8Array, count: number, extractor: Extraction['extractor']): ImageColors {
  const points = samplePoints(rgba);
  const pixels = rgba.length / 4;
  if (points.length === 0) return { swatches: [], details: [], extraction: { extractor, pixels, meanError: 0 } };

  const byMedianCut = (): Clustering => cluster(points, medianCut(labsOf(points), count));
  let result = extractor === 'kmeans' ? cluster(points, labsOf(kMeans(points, count))) : byMedianCut();
  let method: Pick<Extraction, 'extractor' | 'fallback'> = { extractor };
  if (extractor === 'kmeans' && result.swatches.length < Math.min(count, pointCount(points))) {
    const cut = byMedianCut();
    if (cut.swatches.length > result.swatches.length) {
      method = { extractor: 'mediancut', fallback: `k-means found only ${result.swatches.length} distinct colours` };
      result = cut;
    }
  }
  const { swatches, meanError, strays } = result;
  const extraction = { ...method, pixels, meanError };
  return { swatches, details: detailsOf(strays), dominant: dominantOf(swatches), extraction };
}
