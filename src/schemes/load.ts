import { parseHex, type Color } from '../color/color.js';
import { parseColor } from '../color/parse.js';
import { parseData } from '../io/data.js';
import { readText } from '../io/read.js';
import { isFile } from '../io/walk.js';
import { isImage, readImageScheme } from '../palette/image/index.js';
import { createPalette } from '../palette/palette.js';
import type { Palette, PaletteOptions, Scheme } from '../palette/types.js';

/** Reads what a SOURCE states: an image, a CSS colour or a scheme file. */
export async function loadScheme(source: string, options: PaletteOptions = {}): Promise<Scheme> {
  const seed = isFile(source) ? undefined : parseColor(source);
  if (seed) return { format: 'color', seed };
  if (isImage(source)) return readImageScheme(source, options);
  const { value } = await parseData(readText(source), 'json');
  const { special, colors, wallpaper, alpha, ...rest } = value as Record<string, Record<string, string>>;
  const read = (record: object): Record<string, Color> =>
    Object.fromEntries(Object.entries(record).map(([name, text]) => [name, parseHex(String(text))!]));
  return {
    format: special ? 'pywal' : 'json',
    roles: read(special ?? rest),
    indexed: Object.values(read(colors ?? {})),
    facts: { wallpaper: wallpaper && String(wallpaper), alpha: alpha && String(alpha) },
  };
}

export const loadPalette = async (source: string, options: PaletteOptions = {}): Promise<Palette> =>
  createPalette(await loadScheme(source, options), options);
