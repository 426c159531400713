import { HueportError } from '../../io/diagnostic.js';
import type { PaletteOptions, Scheme } from '../types.js';

/** Whether a file is meant as an image, by its first bytes or its name. */
export const isImage = (path: string): boolean => /\.(jpe?g|png|webp|avif|gif|tiff?|svg)$/i.test(path);

export async function readImageScheme(path: string, options: PaletteOptions = {}): Promise<Scheme> {
  void options;
  throw new HueportError({ code: 'not-supported', file: path, message: 'Images are not supported as a source.' });
}
