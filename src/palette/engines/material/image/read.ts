// What Matugen takes from an image: its possible seeds, the colours behind its base16 scheme, and its "smart" measures.
import type { Color } from '../../../../color/color.js';
import { toArgb } from '../../../../color/hct.js';
import { toneOf } from '../../../../color/shade.js';
import { openExactJpeg, type ExactJpeg } from '../../../image/exact-jpeg.js';
import type { ImageFile } from '../../../image/kind.js';
import { rankSeeds } from '../../../image/material-seed.js';
import type { Raster } from '../../../image/raster.js';
import { lanczos3 } from '../../../image/resample.js';
import type { MatugenReading } from '../../../types.js';
import { quantize } from './quantize.js';
import { shrink } from './shrink.js';

const SEED_SIDE = 112;
const BASE16 = { width: 300, clusters: 16, rounds: 8 };
const THUMBNAIL_SIDE = 128;
/** A larger image is shrunk to this while it is decoded, to spare memory. */
const LARGEST_SIDE = 8192;

/** Every `step`th pixel of every `step`th row. */
function colorsOf({ data, width, height, channels }: Raster, step = 1): Color[] {
  const colors: Color[] = [];
  for (let y = 0; y < height; y += step) {
    for (let x = 0; x < width; x += step) {
      const at = (y * width + x) * channels;
      colors.push({
        r: data[at]!,
        g: data[at + 1]!,
        b: data[at + 2]!,
        alpha: channels === 4 ? data[at + 3]! / 255 : 1,
      });
    }
  }
  return colors;
}

function meanOf(colors: readonly Color[], weightAt: (index: number) => number = () => 1): Color {
  let [r, g, b, total] = [0, 0, 0, 0];
  colors.forEach((color, index) => {
    const weight = weightAt(index);
    r += color.r * weight;
    g += color.g * weight;
    b += color.b * weight;
    total += weight;
  });
  return { r: r / total, g: g / total, b: b / total };
}

function nearestTo(sample: Color, centres: readonly Color[]): number {
  let nearest = 0;
  let least = Infinity;
  for (let index = 0; index < centres.length; index++) {
    const { r, g, b } = centres[index]!;
    const distance = (sample.r - r) ** 2 + (sample.g - g) ** 2 + (sample.b - b) ** 2;
    if (distance >= least) continue;
    nearest = index;
    least = distance;
  }
  return nearest;
}

/** k-means in RGB, started from the first samples. */
function clustersOf(samples: readonly Color[]): Color[] {
  let centres: Color[] = samples.slice(0, BASE16.clusters).map(({ r, g, b }) => ({ r, g, b }));
  for (let round = 0; round < BASE16.rounds; round++) {
    const members = centres.map((): Color[] => []);
    samples.forEach((sample) => members[nearestTo(sample, centres)]!.push(sample));
    centres = centres.map((centre, index) => (members[index]!.length > 0 ? meanOf(members[index]!) : centre));
  }
  return centres;
}

/** Hasler and Süsstrunk's measure, but on absolute differences. */
function colorfulnessOf(colors: readonly Color[]): number {
  const axes = [({ r, g }: Color): number => r - g, ({ r, g, b }: Color): number => (r + g) / 2 - b].map((axis) => {
    const values = colors.map((color) => Math.abs(axis(color)));
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    return { mean, variance: values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length };
  });
  return Math.sqrt(axes[0]!.variance + axes[1]!.variance) + 0.3 * Math.hypot(axes[0]!.mean, axes[1]!.mean);
}

/** The tone of the image shrunk to one pixel by a Lanczos filter, which counts the middle for more. */
function middleTone(colors: readonly Color[], { width, height }: Raster): number {
  const weight = (at: number, side: number): number => lanczos3((at + 0.5) / side - 0.5);
  return toneOf(meanOf(colors, (index) => weight(index % width, width) * weight(Math.floor(index / width), height)));
}

type Resizable = Pick<ExactJpeg, 'width' | 'height' | 'resize'>;

const scaled = ({ width, height }: Raster | Resizable, scale: number): [number, number] => [
  Math.max(1, Math.round(width * scale)),
  Math.max(1, Math.round(height * scale)),
];

async function openWithSharp(file: ImageFile): Promise<Resizable> {
  const { readImage } = await import('../../../image/decode.js');
  const size = { width: LARGEST_SIDE, height: LARGEST_SIDE, fit: 'inside', withoutEnlargement: true } as const;
  const { data, info } = await readImage(
    file,
    size,
    (sharp) => sharp.raw({ depth: 'uchar' }).toBuffer({ resolveWithObject: true }),
    { ignoreIcc: true },
  );
  const image: Raster = { data, width: info.width, height: info.height, channels: info.channels };
  return { ...image, resize: async (width, height) => shrink(image, width, height) };
}

export async function readAsMatugen(file: ImageFile): Promise<MatugenReading & { seeds: Color[] }> {
  const image = (await openExactJpeg(file)) ?? (await openWithSharp(file));
  const opaque = colorsOf(await image.resize(SEED_SIDE, SEED_SIDE, 'triangle')).filter(({ alpha }) => alpha === 1);
  // The second resizing can run while the seeds are found.
  const shrinking = image.resize(...scaled(image, Math.min(1, BASE16.width / image.width)), 'triangle');
  const seeds = rankSeeds(quantize(opaque.map(toArgb)));
  const small = await shrinking;
  const thumbnail = shrink(small, ...scaled(small, THUMBNAIL_SIDE / Math.max(small.width, small.height)));
  const colors = colorsOf(thumbnail);
  return {
    seeds,
    clusters: clustersOf(colorsOf(small, 2)),
    colorfulness: colorfulnessOf(colors),
    tone: middleTone(colors, thumbnail),
  };
}
