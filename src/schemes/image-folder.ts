// A folder as the source: which images it holds, and which of them is taken.
import { join } from 'node:path';
import { asWarning, diagnosticsOf, HueportError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isFile } from '../files/walk.js';
import { realTarget } from '../files/write.js';
import { isImage, readImageScheme } from '../palette/image/index.js';
import { formatOfName } from '../palette/image/kind.js';
import type { PaletteOptions } from '../palette/types.js';
import { shuffled } from '../util/random.js';
import { globFiles, visibleFiles } from './glob.js';
import type { ResolvedSource } from './load.js';

export interface ImageChoice {
  /** The wallpaper in use. It is taken only if no other image can be. */
  current?: string;
  /** `next` and `previous` count from `current`, by name, and go round. Default `random`. */
  order?: 'random' | 'next' | 'previous';
  /** How many places `next` and `previous` go. Default 1. */
  steps?: number;
  /** Whether the images in the folders below count even when the folder has its own. */
  recursive?: boolean;
}

/** Videos and formats that need another program count only where there is nothing else: few wallpaper setters show them. */
function wallpapersAmong(paths: readonly string[]): string[] {
  const images = paths.filter((path) => isImage(path));
  const ordinary = images.filter((path) => formatOfName(path)?.library ?? !formatOfName(path));
  return ordinary.length > 0 ? ordinary : images;
}

/** The images in a folder; those in the folders below it count only when it has none itself. */
export function imagesIn(folder: string, recursive = false): string[] {
  const own = recursive ? [] : wallpapersAmong(globFiles('*', folder));
  if (own.length > 0) return own;
  const below = visibleFiles(folder);
  return wallpapersAmong(below.map((path) => join(folder, path)).filter(isFile));
}

/** As a file manager sorts: `2.jpg` comes before `10.jpg`. */
export const sortedByName = (paths: readonly string[]): string[] =>
  [...paths].sort(new Intl.Collator('en', { numeric: true }).compare);

/** The order in which images are tried: from the one after `current`, round to `current` itself. */
function candidates(images: readonly string[], { current, order = 'random', steps = 1 }: ImageChoice): string[] {
  const list = order === 'random' ? shuffled(images) : sortedByName(images);
  if (order === 'previous') list.reverse();
  const target = current && realTarget(current);
  const place = target ? list.findIndex((path) => realTarget(path) === target) : -1;
  const start = Math.max(0, place + (order === 'random' ? 1 : steps)) % list.length;
  return [...list.slice(start), ...list.slice(0, start)];
}

/** The first image that can be read, with a warning for each one before it. Reading it also fills the cache. */
export async function chooseImage(
  images: readonly string[],
  { cache, colors, extractor }: PaletteOptions,
  choice: ImageChoice = {},
): Promise<ResolvedSource> {
  const faults: Diagnostic[] = [];
  for (const path of candidates(images, choice)) {
    try {
      const { diagnostics = [] } = await readImageScheme(path, { cache, colors, extractor });
      const skipped = faults.map((fault) =>
        asWarning({ ...fault, message: `${fault.message} Another image is used.` }),
      );
      const warnings = [...skipped, ...diagnostics];
      return { kind: 'file', path, ...(warnings.length > 0 && { diagnostics: warnings }) };
    } catch (error) {
      if (error instanceof UsageError) throw error;
      faults.push(...diagnosticsOf(error));
    }
  }
  throw new HueportError(faults.slice(0, 1));
}
