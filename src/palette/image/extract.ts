import { toInteger, type Color } from '../../color/color.js';
import { fromLab, labChroma, labDistance, labHue, toLab, type Lab } from '../../color/lab.js';
import type { Extraction, Scheme, Swatch } from '../types.js';
import { assign, kMeans } from './kmeans.js';
import { medianCut } from './median-cut.js';
import { meanOf, samplesOf, totalWeight, type Sample } from './samples.js';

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
export function cluster(samples: readonly Sample[], centres: readonly Lab[]): Clustering {
  const colors = [...new Map(centres.map(fromLab).map((color) => [toInteger(color), color])).values()];
  const { centre, nearest, error } = assign(samples, colors.map(toLab));
  const swatches = colors.map((color) => ({ color, share: 0 }));
  samples.forEach(({ weight }, at) => (swatches[centre[at]!]!.share += weight));
  return {
    swatches: swatches.filter(({ share }) => share > 0).sort((x, y) => y.share - x.share),
    meanError: error,
    strays: samples.filter((_, at) => nearest[at]! >= DETAIL.distance),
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
  const samples = samplesOf(rgba);
  const pixels = rgba.length / 4;
  if (samples.length === 0) return { swatches: [], details: [], extraction: { extractor, pixels, meanError: 0 } };

  let result = cluster(samples, (extractor === 'kmeans' ? kMeans : medianCut)(samples, count));
  let method: Pick<Extraction, 'extractor' | 'fallback'> = { extractor };
  if (extractor === 'kmeans' && result.swatches.length < Math.min(count, samples.length)) {
    const cut = cluster(samples, medianCut(samples, count));
    if (cut.swatches.length > result.swatches.length) {
      method = { extractor: 'mediancut', fallback: `k-means found only ${result.swatches.length} distinct colours` };
      result = cut;
    }
  }
  const { swatches, meanError, strays } = result;
  const extraction = { ...method, pixels, meanError };
  return { swatches, details: detailsOf(strays), dominant: dominantOf(swatches), extraction };
}
