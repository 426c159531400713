import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { default as sharpFunction, ResizeOptions, Sharp } from 'sharp';
import { HueportError } from '../../io/diagnostic.js';
import { limits } from '../../io/limits.js';

export function loadSharp(): typeof sharpFunction {
  try {
    // `require` starts sooner than `import()`, which would first have to set up the module loader.
    return createRequire(import.meta.url)('sharp') as typeof sharpFunction;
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
    // Cameras write files with harmless faults, so only real errors count.
    const image = sharp(resolve(path), { limitInputPixels: limits.imagePixels, failOn: 'error' });
    return await finish(image.resize(size).toColourspace('srgb'));
  } catch (error) {
    throw imageError(path, error);
  }
}

/** The image stretched to a square, as RGBA bytes. */
export const readPixels = (path: string, side: number, kernel: 'nearest' | 'linear'): Promise<Uint8Array> =>
  readImage(path, { width: side, height: side, fit: 'fill', kernel }, (image) =>
    image.ensureAlpha().raw({ depth: 'uchar' }).toBuffer(),
  );
