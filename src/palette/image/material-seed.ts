import { QuantizerWu, Score } from '@material/material-color-utilities';
import { fromInteger, type Color } from '../../color/color.js';
import { toArgb, toHct } from '../../color/hct.js';
import { toLab } from '../../color/lab.js';
import { cluster } from './extract.js';
import { refine } from './kmeans.js';
import { labsOf, toPoints } from './points.js';
import { samplePoints } from './samples.js';

const CLUSTERS = 128;
const ROUNDS = 10;
const LEAST_CHROMA = 5;

/**
 * Material's choice of a source colour: Wu's quantiser, k-means from its result, then Score. The k-means is ours,
 * because the library's starts from `Math.random`.
 */
export function materialSeed(rgba: Uint8Array): Color {
  const points = samplePoints(rgba);
  const pixels: number[] = [];
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at + 3]! > 0) pixels.push(toArgb({ r: rgba[at]!, g: rgba[at + 1]!, b: rgba[at + 2]! }));
  }
  const start = pixels.length > 0 ? new QuantizerWu().quantize(pixels, CLUSTERS) : [];
  const centres = labsOf(refine(points, toPoints(start.map(fromInteger).map(toLab)), ROUNDS, 'mean'));
  const colorful = cluster(points, centres).swatches.filter(({ color }) => toHct(color).chroma >= LEAST_CHROMA);
  return fromInteger(Score.score(new Map(colorful.map(({ color, share }) => [toArgb(color), share])))[0]!);
}
