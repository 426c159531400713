// wallust caches a palette for each image and does not record which was last, so all are candidates.
import { realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toHex } from '../../color/color.js';
import { ignoreBadInput } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { expandHome, xdg } from '../../files/folders.js';
import { readBytes, readText } from '../../files/read.js';
import { filesIfAny, isFile, pathsIn } from '../../files/walk.js';
import type { EngineSettings, TerminalColors } from '../../palette/engines/types.js';
import { adjustAsWallust } from '../../palette/engines/wallust/adjust.js';
import type { WallustSettings } from '../../palette/engines/wallust/settings.js';
import { isImage } from '../../palette/image/index.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import type { Palette } from '../../palette/types.js';
import { readScheme } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { fnv } from '../../util/fingerprint.js';
import { newestFirst } from '../old-paths.js';
import { sequencesGuesses } from '../sequences.js';
import type { CachedPalette, PaletteGuess } from '../types.js';

export const wallustSequences = (): string => xdg('cache', 'wallust', 'sequences');

const hashOf = (path: string): string => fnv(readBytes(path, Infinity)).toString(36);

/** Version 3 keeps `HASH_VERSION/Backend_Space_threshold_Palette`, beside earlier stages with shorter names. */
const VERSION_3 = /^[\da-z]+_[\d.]+\/[^_/]+(?:_[^_/]+){3,}$/;
/** Version 2 keeps `Backend/Space/Palette/threshold/IMAGE_SIZE_INODE_VERSION.json`. */
const VERSION_2 = /_\d+_[\d.]+\.json$/;

/** Version 2 writes a colour as three numbers. */
const withHexColors = (path: string): string =>
  readText(path).text.replace(/\[\s*(\d+),\s*(\d+),\s*(\d+)\s*\]/g, (_, ...channels: string[]) => {
    const digits = channels.slice(0, 3).map((channel) => Number(channel).toString(16).padStart(2, '0'));
    return `"#${digits.join('')}"`;
  });

export const terminalColorsOf = (palette: Palette): TerminalColors => ({
  background: palette.role('background'),
  foreground: palette.role('foreground')!,
  cursor: palette.role('cursor')!,
  indexed: palette.indexed().slice(0, TERMINAL_COLORS),
});

/** wallust caches a palette before it applies `check_contrast` and `saturation`. */
async function finishedColors(path: string, settings: WallustSettings): Promise<TerminalColors> {
  const colors = terminalColorsOf(paletteOf(await readScheme(new Source(withHexColors(path), path))));
  return settings.check_contrast || settings.saturation ? adjustAsWallust(colors, settings) : colors;
}

/** A scheme file as wallust writes it. */
export function schemeText({ cursor, background, foreground, indexed }: TerminalColors): string {
  const named = [
    ...Object.entries({ cursor, background, foreground }),
    ...indexed.map((color, index) => [`color${index}`, color] as const),
  ];
  return JSON.stringify(Object.fromEntries(named.map(([name, color]) => [name, toHex(color, 'upper')])), undefined, 2);
}

const cacheFolder = (): string => xdg('cache', 'wallust');
const cachedRoutes = (): string[] => filesIfAny(cacheFolder());

/** Those of one image, or all. The flags of a run may have adjusted them, or have left them as they are. */
function cachedGuesses(settings: WallustSettings, image?: string): PaletteGuess[] {
  const [hash, name] = image ? [`${hashOf(image)}_`, `${basename(image)}_${statSync(image).size}_`] : ['', ''];
  const routes = cachedRoutes().filter(
    (route) =>
      (VERSION_3.test(route) && route.startsWith(hash)) || (VERSION_2.test(route) && basename(route).startsWith(name)),
  );
  const facts = image ? { wallpaper: realpathSync(image) } : undefined;
  const isAdjusted = settings.check_contrast || settings.saturation;
  return newestFirst(routes.map((route) => join(cacheFolder(), route))).flatMap((source) => [
    ...(isAdjusted ? [{ source, facts, read: async () => schemeText(await finishedColors(source, settings)) }] : []),
    { source, facts, read: () => withHexColors(source) },
  ]);
}

/** The cached palettes that wallust would use with these settings. */
function routesFor({
  backend = 'fastresize',
  color_space = 'lch',
  threshold = 'auto',
  palette = 'dark',
}: EngineSettings): string[] {
  const name = `${backend}_${color_space}_${threshold}_${palette}`;
  return cachedRoutes().filter((route) => VERSION_3.test(route) && basename(route).toLowerCase() === name);
}

const readCached = (route: string, settings: EngineSettings): Promise<TerminalColors | undefined> =>
  finishedColors(join(cacheFolder(), route), settings).catch(ignoreBadInput);

export async function cachedPalettes(wallust: EngineSettings): Promise<CachedPalette[]> {
  const found: CachedPalette[] = [];
  for (const route of routesFor(wallust)) {
    const colors = await readCached(route, wallust);
    if (colors) found.push({ hash: route.split('_')[0]!, settings: { engine: 'wallust', wallust }, colors });
  }
  return found;
}

/** What wallust has cached for one image. From a JPEG, hueport's own colours only come near. */
export async function cachedColors(image: string, settings: EngineSettings): Promise<TerminalColors | undefined> {
  const routes = routesFor(settings);
  const hash = routes.length > 0 && hashOf(image);
  const route = routes.find((one) => one.startsWith(`${hash}_`));
  return route === undefined ? undefined : readCached(route, settings);
}

/** For a scheme file, wallust's `wallpaper` is the path of that file. */
const schemeGuess = (source: string): PaletteGuess => ({ source, facts: { wallpaper: realpathSync(source) } });

export const userSchemes = (folder: string): string[] => pathsIn(join(folder, 'colorschemes')).filter(isFile);

export const wallustGuesses = (folder: string, settings: WallustSettings): PaletteGuess[] => [
  ...cachedGuesses(settings),
  ...userSchemes(folder).map(schemeGuess),
  ...sequencesGuesses(wallustSequences()),
];

/** An image stands for the colours that wallust took from it, while its cache has them. */
export function wallustMeaning(source: string | undefined, settings: WallustSettings): PaletteGuess[] {
  const path = source && expandHome(source);
  if (!path || !isFile(path)) return [];
  return isImage(path) ? cachedGuesses(settings, path) : [schemeGuess(path)];
}
