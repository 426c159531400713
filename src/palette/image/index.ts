import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Color } from '../../color/color.js';
import { decode } from '../../io/encoding.js';
import { isFile } from '../../io/walk.js';
import { checkOptions, TERMINAL_COLORS, usesMaterial } from '../options.js';
import type { PaletteOptions, Scheme } from '../types.js';
import { cached, cachedChecksum } from './cache.js';
import type { ImageColors } from './extract.js';

const IMAGE_NAME = /\.(jpe?g|jfif|png|webp|avif|gif|tiff?|svgz?)$/i;
// JPEG, PNG, GIF, WebP, TIFF in both byte orders, and AVIF, read as Latin-1.
const IMAGE_START = /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|II[*+]\0|MM\0[*+]|.{4}ftyp(avi[fs]|mif1))/s;
const HEAD_BYTES = 1024;

/** Picked pixels keep small subjects vivid, where averaged ones would blur into their surroundings. */
const SAMPLE_SIDE = 240;
/** As Matugen shrinks an image. */
const MATERIAL_SIDE = 112;

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  try {
    const fd = openSync(path, 'r');
    const count = readSync(fd, head);
    closeSync(fd);
    return head.subarray(0, count);
  } catch {
    return Buffer.alloc(0);
  }
}

export function startsAsImage(bytes: Buffer): boolean {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (IMAGE_START.test(head.toString('latin1'))) return true;
  return /^\s*<(?:[^]*<)?svg[\s>]/.test(decode(head)?.text.replace(/^\xef\xbb\xbf/, '') ?? '');
}

/** Whether a file is meant as an image, by its name or its first bytes. A pipe is not read, so that it stays whole. */
export const isImage = (path: string): boolean =>
  IMAGE_NAME.test(path) || (isFile(path) && startsAsImage(headOf(path)));

/**
 * Finds an image's colours, or recalls them from the cache without loading the image library. `piped` is the
 * content of an image that came through a pipe, and so cannot be a wallpaper.
 */
export async function readImageScheme(path: string, options: PaletteOptions = {}, piped?: Buffer): Promise<Scheme> {
  checkOptions(options);
  const { colors = TERMINAL_COLORS, extractor = 'kmeans' } = options;

  const checksum = piped
    ? (await import('./checksum.js')).checksumOfBytes(piped)
    : await cachedChecksum(path, options.cache !== false);
  const recall = <T>(kind: string, compute: () => Promise<T>): Promise<T> =>
    options.cache === false ? compute() : cached(`${checksum}-${kind}`, compute);
  const pixels = async (side: number, kernel: 'nearest' | 'linear'): Promise<Uint8Array> =>
    (await import('./decode.js')).readPixels({ path, bytes: piped }, side, kernel);

  const extract = async (): Promise<ImageColors> =>
    (await import('./extract.js')).extractColors(await pixels(SAMPLE_SIDE, 'nearest'), colors, extractor);
  const findSeed = async (): Promise<Color> =>
    (await import('./material-seed.js')).materialSeed(await pixels(MATERIAL_SIDE, 'linear'));

  const [found, seed] = await Promise.all([
    recall(`${extractor}-${colors}`, extract),
    usesMaterial(options) ? recall('material', findSeed) : undefined,
  ]);
  return { format: 'image', ...found, seed, facts: piped ? { checksum } : { wallpaper: resolve(path), checksum } };
}
