import { existsSync } from 'node:fs';
import { parseColor } from '../color/parse.js';
import { STDIO } from '../io/read.js';
import { isImage, readImageScheme } from '../palette/image/index.js';
import type { Palette, PaletteOptions, Scheme } from '../palette/types.js';
import { readSchemeFile } from './read.js';
import { paletteOf } from './saved.js';

/** Reads what a SOURCE states: an image, a CSS colour or a scheme file. */
export async function loadScheme(source: string, options: PaletteOptions = {}): Promise<Scheme> {
  const seed = existsSync(source) ? undefined : parseColor(source);
  if (seed) return { format: 'color', seed };
  return source !== STDIO && isImage(source) ? readImageScheme(source, options) : readSchemeFile(source);
}

export const loadPalette = async (source: string, options: PaletteOptions = {}): Promise<Palette> =>
  paletteOf(await loadScheme(source, options), options);
