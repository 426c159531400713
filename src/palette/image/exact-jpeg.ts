// wallust and Matugen decode JPEG with Rust's image crate, which rounds differently from libvips. One level in a pixel
// can change their colours, so their engines use the same decoder.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { packagePath } from '../../files/folders.js';
import { formatOf, type ImageFile } from './kind.js';
import type { Raster } from './raster.js';

type Size = Pick<Raster, 'width' | 'height'>;

/** What we use of @napi-rs/image, whose own types are absent where it is not installed. */
interface ImageCrate {
  Transformer: new (bytes: Uint8Array) => {
    metadata(): Promise<Size & { colorType: number }>;
    resize(options: Size & { filter: number; fit: number }): void;
    fastResize(options: Size & { filter: number; fit: number }): void;
    rawPixels(): Promise<Buffer>;
  };
  JsColorType: { Rgb8: number };
  ResizeFilterType: { Triangle: number };
  FastResizeFilter: { Lanczos3: number };
  ResizeFit: { Fill: number };
}

/** A decoded image. Its work runs on another thread. Wait for one call before making the next. */
export interface ExactJpeg extends Size {
  /** RGB. Call it before any resizing. */
  pixels(): Promise<Raster>;
  /** Matugen's way gives RGB, and wallust's RGBA. An image is resized in only one of them. */
  resize(width: number, height: number, filter: 'triangle' | 'lanczos'): Promise<Raster>;
}

const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
const LARGEST_SIDE = 8192;

async function decode(bytes: Uint8Array): Promise<ExactJpeg | undefined> {
  const crate = createRequire(packagePath('package.json'))('@napi-rs/image') as ImageCrate;
  const image = new crate.Transformer(bytes);
  // This decodes the image, and refuses one that would take over 512 MB.
  const stored = await image.metadata();
  if (stored.colorType !== crate.JsColorType.Rgb8 || Math.max(stored.width, stored.height) > LARGEST_SIDE)
    return undefined;

  async function read({ width, height }: Size): Promise<Raster> {
    const data = await image.rawPixels();
    return { data, width, height, channels: data.length / (width * height) };
  }

  return {
    width: stored.width,
    height: stored.height,
    pixels: () => read(stored),
    resize(width, height, filter) {
      const size = { width, height, fit: crate.ResizeFit.Fill };
      if (filter === 'triangle') image.resize({ ...size, filter: crate.ResizeFilterType.Triangle });
      else image.fastResize({ ...size, filter: crate.FastResizeFilter.Lanczos3 });
      return read(size);
    },
  };
}

/** Opens a whole colour JPEG. Nothing for any other file, or where the optional decoder is not installed. */
export async function openExactJpeg(file: ImageFile): Promise<ExactJpeg | undefined> {
  if (formatOf(file)?.name !== 'JPEG') return undefined;
  try {
    const bytes = file.bytes ?? readFileSync(file.path);
    // A file that is cut short is left to libvips, which warns of it. Some cameras add data after the end.
    return bytes.lastIndexOf(END_OF_IMAGE) < bytes.length / 2 ? undefined : await decode(bytes);
  } catch {
    return undefined;
  }
}
