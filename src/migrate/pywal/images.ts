// Which image `wal -i` takes, and its colours.
import { basename, join, resolve } from 'node:path';
import type { PaletteChoices } from '../../config/types.js';
import { HueportError, ignoreBadInput } from '../../diagnostics/diagnostic.js';
import { noSuchFile } from '../../files/file-error.js';
import { filesBelow, isFile, isFolder, pathsIn } from '../../files/walk.js';
import { checksumOf } from '../../palette/image/checksum.js';
import { readEngineScheme, readImageScheme } from '../../palette/image/index.js';
import { paletteOf } from '../../schemes/saved.js';
import { naturalOrder } from '../../util/natural-order.js';
import { randomOf } from '../../util/random.js';
import type { Host } from '../as/types.js';
import { engineSettings, fromPalette, readColors, type CacheKey, type WalColors } from './colors-file.js';

export interface ImageChoice {
  /** The wallpaper of the run before. */
  current?: string;
  isIterative?: boolean;
  isRecursive?: boolean;
}

export function chooseImage(given: string, { current = '', isIterative, isRecursive }: ImageChoice = {}): string {
  if (isFile(given)) return resolve(given);
  if (!isFolder(given)) throw noSuchFile(given, 'image or folder');
  const paths = isRecursive ? filesBelow(given).map((route) => join(given, route)) : pathsIn(given);
  const images = paths.filter((path) => /\.(?:png|jpe?g|jpe|gif|webp)$/i.test(path)).map((path) => resolve(path));
  if (images.length === 0)
    throw new HueportError({
      code: 'cannot-read',
      file: given,
      message: 'This folder holds no image.',
      hint: 'Check the path.',
    });
  images.sort(naturalOrder);
  const at = images.includes(current)
    ? images.indexOf(current)
    : images.findIndex((path) => basename(path) === basename(current));
  if (isIterative) return images[(at + 1) % images.length]!;
  return randomOf(images.filter((_, index) => index !== at)) ?? images[0]!;
}

/** What pywal cached, while the image is still the same. It may hold a back end's colours or the user's edits. */
export async function cachedColors(path: string, image: string, alpha?: string): Promise<WalColors | undefined> {
  const colors = isFile(path) ? await readColors(path, alpha).catch(ignoreBadInput) : undefined;
  return colors?.checksum === checksumOf(image) ? colors : undefined;
}

/** The palette options for a run of pywal. With `cols16` always stated, no colours that `migrate` kept stand in. */
export const pywalChoices = (key: CacheKey): PaletteChoices => ({
  engine: 'pywal',
  theme: key.mode,
  pywal: { cols16: 'off', ...engineSettings(key) },
});

export async function imageColors(
  image: string,
  choices: PaletteChoices,
  alpha: string,
  host: Host,
): Promise<WalColors> {
  const read = choices.engine === 'pywal' ? readEngineScheme : readImageScheme;
  const palette = paletteOf(await read(image, choices), choices);
  host.report(palette.warnings());
  return { ...fromPalette(palette), wallpaper: image, alpha };
}
