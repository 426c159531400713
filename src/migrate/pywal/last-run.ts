// pywal has no config. The names of its cached palettes hold the flags that it was run with.
import { join } from 'node:path';
import type { PaletteSettings } from '../../config/palette-schema.js';
import { withoutEmpty } from '../../config/toml.js';
import { ignoreBadInput } from '../../diagnostics/diagnostic.js';
import { isFile, pathsIn } from '../../files/walk.js';
import { checksumOf } from '../../palette/image/checksum.js';
import { newestFirst } from '../old-paths.js';
import type { CachedPalette } from '../types.js';
import {
  cacheKeyOf,
  engineSettings,
  NONE,
  OPAQUE,
  readColors,
  terminalColorsOf,
  type CacheKey,
  type WalColors,
} from './colors-file.js';

export interface CachedColors {
  path: string;
  key: CacheKey;
  colors: WalColors;
}

/** The palettes in a `schemes` folder of pywal's or wpgtk's, the newest first. */
export async function cachedIn(folder: string): Promise<CachedColors[]> {
  const found: CachedColors[] = [];
  for (const path of newestFirst(pathsIn(join(folder, 'schemes')))) {
    const key = cacheKeyOf(path);
    const colors = key && (await readColors(path).catch(ignoreBadInput));
    if (key && colors) found.push({ path, key, colors });
  }
  return found;
}

const settingsOf = (key: CacheKey): PaletteSettings =>
  withoutEmpty({
    engine: 'pywal',
    pywal: { ...engineSettings(key), ...(key.mode === 'light' && { light: true }) },
  });

/** Early pywal records no checksum, so its image must still be there. */
export function carried({ colors }: CachedColors, settings: PaletteSettings): CachedPalette[] {
  const { checksum, wallpaper } = colors;
  const hash = checksum === NONE && isFile(wallpaper) ? checksumOf(wallpaper) : checksum;
  return /^[\da-f]{32}$/.test(hash) ? [{ hash, settings, colors: terminalColorsOf(colors) }] : [];
}

/** The palette settings of the last run on an image, and the palette of each image that pywal has seen. */
export async function readLastRun(cache: string): Promise<{ palette: PaletteSettings; cached: CachedPalette[] }> {
  const all = await cachedIn(cache);
  const current = await readColors(join(cache, 'colors.json')).catch(ignoreBadInput);
  // -b and --fg change only the first and the last colour.
  const inner = ({ colors }: WalColors): string => Object.values(colors).slice(1, 15).join();
  const used = current && all.find(({ colors }) => inner(colors) === inner(current));
  const cached = all.flatMap((one) => carried(one, settingsOf(one.key)));
  const settings = all.length > 0 ? settingsOf((used ?? all[0]!).key) : { engine: 'pywal' as const };
  if (!used) return { palette: settings, cached };
  const changed = ['background', 'foreground'].filter((role) => current.special[role] !== used.colors.special[role]);
  const pywal = { ...settings.pywal, ...Object.fromEntries(changed.map((role) => [role, current.special[role]!])) };
  const alpha = current.alpha === OPAQUE ? undefined : current.alpha;
  return { palette: withoutEmpty({ ...settings, pywal, alpha }), cached };
}
