import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { default as sharpFunction, ResizeOptions, Sharp } from 'sharp';
import { HueportError } from '../../io/diagnostic.js';
import { limits } from '../../io/limits.js';
import { requireSharp } from './require-sharp.js';

export function loadSharp(): typeof sharpFunction {
  try {
    return requireSharp();
  } catch (error) {
    throw new HueportError({
      code: 'no-image-library',
      message: `Images need the sharp package, which did not load: ${(error as Error).message.trim().split('\n')[0]}`,
      hint: 'Install hueport again, with optional dependencies.',
    });
  }
}

function imageError(file: string, error: unknown): HueportError {
  const reason = (error as Error).message.trim().split('\n')[0]!;
  if (/pixel limit/i.test(reason)) {
    const message = `This image is larger than the limit of ${limits.imagePixels / 1e6} megapixels.`;
    return new HueportError({ code: 'image-too-large', file, message, hint: 'Use a smaller copy of it.' });
  }
  if (/unsupported image format/i.test(reason)) {
    const hint = 'Images may be JPEG, PNG, WebP, AVIF, GIF, TIFF or SVG.';
    return new HueportError({
      code: 'not-an-image',
      file,
      message: 'This file is not an image that hueport can read.',
      hint,
    });
  }
  const message = `This image is damaged or cut short (${reason}).`;
  return new HueportError({ code: 'damaged-image', file, message, hint: 'Download or export it again.' });
}

/** Shrinks an image while decoding it, converts it to sRGB, and hands it to `finish`. */
export async function readImage<T>(
  path: string,
  size: ResizeOptions,
  finish: (image: Sharp) => Promise<T>,
): Promise<T> {
  const sharp = loadSharp();
  // libvips would otherwise answer from memory for a path whose content has changed.
  sharp.cache(false);
  try {
    // libvips takes brackets at the end of a name for options.
    const input = path.endsWith(']') ? readFileSync(path) : resolve(path);
    // Cameras write files with harmless faults, so only real errors count.
    const image = sharp(input, { limitInputPixels: limits.imagePixels, failOn: 'error' });
    return await finish(image.resize(size).toColourspace('srgb'));
  } catch (error) {
    throw imageError(path, error);
  }
}

/** sharp multiplies colour by opacity to resize, and in 8 bits that ruins the colour of pixels fainter than this. */
const FAINT_ALPHA = 64;
const NEGLIGIBLE_SHARE = 0.002;

function faintShare(rgba: Uint8Array): number {
  let [faint, total] = [0, 0];
  for (let at = 3; at < rgba.length; at += 4) {
    total += rgba[at]!;
    if (rgba[at]! < FAINT_ALPHA) faint += rgba[at]!;
  }
  return faint / (total || 1);
}

/** The image stretched to a square, as RGBA bytes. */
export function readPixels(path: string, side: number, kernel: 'nearest' | 'linear'): Promise<Uint8Array> {
  return readImage(path, { width: side, height: side, fit: 'fill', kernel }, async (image) => {
    const { data: rgba, info } = await image
      .ensureAlpha()
      .raw({ depth: 'uchar' })
      .toBuffer({ resolveWithObject: true });
    if (!info.premultiplied) return rgba;
    // 16 bits are slower and rule out shrinking on load, without which an SVG would be drawn at its full size.
    if (faintShare(rgba) < NEGLIGIBLE_SHARE || (await image.metadata()).format === 'svg') return rgba;
    return image.pipelineColourspace('rgb16').toBuffer({ resolveWithObject: false });
  });
}
