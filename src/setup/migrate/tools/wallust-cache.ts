// wallust caches a palette for each image and does not record which was last, so all are candidates.
import { readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expandHome, xdg } from '../../../io/folders.js';
import { isFile } from '../../../io/walk.js';
import { isImage } from '../../../palette/image/index.js';
import { newestFirst, pathsIn } from '../old-config.js';
import { sequencesGuesses } from '../sequences.js';
import type { PaletteGuess } from '../types.js';

const FNV_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

export const wallustSequences = (): string => xdg('cache', 'wallust', 'sequences');

/** The folder of an image is named after its FNV-1a hash. */
const hashOf = (path: string): string =>
  (readFileSync(path).reduce((hash, byte) => Math.imul(hash ^ byte, FNV_PRIME), FNV_BASIS) >>> 0).toString(36);

/** A palette is `Backend_Space_threshold_Palette`; the shorter names beside it are earlier stages. */
const palettesIn = (folder: string): string[] => pathsIn(folder).filter((path) => basename(path).split('_').length > 3);

function cachedPalettes(hash = ''): string[] {
  const entries = pathsIn(xdg('cache', 'wallust')).filter((path) => basename(path).startsWith(hash));
  // Older versions keep `Backend/Space/Palette/threshold/IMAGE.json`, or one such file for each image.
  const older = (path: string, depth: number): string[] => {
    if (isFile(path)) return /_[\d.]+\.json$/.test(path) ? [path] : [];
    return depth > 0 ? pathsIn(path).flatMap((below) => older(below, depth - 1)) : [];
  };
  return newestFirst(entries.flatMap((path) => [...palettesIn(path), ...older(path, 5)]));
}

/** For a scheme file, wallust's `wallpaper` is the path of that file. */
const schemeGuess = (source: string): PaletteGuess => ({ source, facts: { wallpaper: realpathSync(source) } });

export const userSchemes = (folder: string): string[] => pathsIn(join(folder, 'colorschemes')).filter(isFile);

export const wallustGuesses = (folder: string): PaletteGuess[] => [
  ...cachedPalettes().map((source) => ({ source })),
  ...userSchemes(folder).map(schemeGuess),
  ...sequencesGuesses(wallustSequences()),
];

/** An image stands for the colours that wallust took from it, while its cache has them. */
export function wallustMeaning(source: string | undefined): PaletteGuess[] {
  const path = source && expandHome(source);
  if (!path || !isFile(path)) return [];
  if (!isImage(path)) return [schemeGuess(path)];
  return cachedPalettes(`${hashOf(path)}_`).map((cached) => ({
    source: cached,
    facts: { wallpaper: realpathSync(path) },
  }));
}
