// wallust's back ends: which pixels of an image count.
import { openExactJpeg } from '../../image/exact-jpeg.js';
import type { ImageFile } from '../../image/kind.js';
import type { Raster } from '../../image/raster.js';
import { kMeansPixels } from './kmeans.js';
import { indexPixels, type Pixels } from './pixels.js';
import { fastResize, fastResizeSide, halve, thumbnail } from './resize.js';
import type { Backend } from './settings.js';

const readWithSharp = async (image: ImageFile): Promise<Raster> =>
  (await import('../../image/raster.js')).readRgb(image);

const read = async (image: ImageFile): Promise<Raster> =>
  (await openExactJpeg(image))?.pixels() ?? readWithSharp(image);

/** The `wal` back end is not here: its pixels are the colours that ImageMagick finds. */
export const backends: Record<Exclude<Backend, 'wal'>, (image: ImageFile) => Promise<Pixels>> = {
  async fastresize(image) {
    const jpeg = await openExactJpeg(image);
    if (!jpeg) return indexPixels(fastResize(await readWithSharp(image)));
    const { data, channels } = await jpeg.resize(fastResizeSide(jpeg.width), fastResizeSide(jpeg.height), 'lanczos');
    return indexPixels(data, channels);
  },
  full: async (image) => indexPixels((await read(image)).data),
  resized: async (image) => indexPixels(halve(await read(image))),
  thumb: async (image) => indexPixels(thumbnail(await read(image))),
  kmeans: async (image) => kMeansPixels(indexPixels((await read(image)).data)),
};

export const pixelsOfColors = (hexes: readonly string[]): Pixels =>
  indexPixels(Buffer.from(hexes.join('').replaceAll('#', ''), 'hex'));
