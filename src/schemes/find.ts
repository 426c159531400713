import { basename } from 'node:path';
import { parseColor } from '../color/parse.js';
import { presetRamp } from '../color/ramp.js';
import { HueportError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { fileError } from '../files/file-error.js';
import { isFolder } from '../files/walk.js';
import { isImage } from '../palette/image/index.js';
import type { PaletteOptions } from '../palette/types.js';
import { randomOf } from '../util/random.js';
import { globFiles, isGlob } from './glob.js';
import { chooseImage, imagesIn, type ImageChoice } from './image-folder.js';
import { listSchemes, matchSchemes, preferredScheme, unknownScheme } from './library.js';
import type { ResolvedSource } from './load.js';

/** The step of a light ramp that is its seed, counted from 0. */
const SEED_STEP = 5;

function findByName(source: string, { theme }: PaletteOptions): ResolvedSource | undefined {
  const matches = matchSchemes(source, listSchemes());
  if (matches.length === 0) return undefined;
  const name = isGlob(source) ? randomOf([...new Set(matches.map((scheme) => scheme.name))]) : undefined;
  const scheme = preferredScheme(
    matches.filter((match) => name === undefined || match.name === name),
    theme,
  )!;
  return { kind: 'file', path: scheme.path, schemeName: scheme.name };
}

function findColor(source: string): ResolvedSource | undefined {
  // Four bare digits are likelier a scheme that is not installed, such as 3024, than a colour with alpha.
  const color = /^[\da-f]{4}$/i.test(source) ? undefined : parseColor(source);
  const seed = color ?? presetRamp(source.toLowerCase(), 'light')?.[SEED_STEP];
  return seed && { kind: 'color', color: seed };
}

function notFound(source: string): HueportError {
  if (isFolder(source)) {
    const hint = 'A folder as the source stands for a random image in it.';
    return new HueportError({ code: 'no-images', file: source, message: 'This folder holds no image.', hint });
  }
  if (isGlob(source)) return unknownScheme(source, `No scheme or file matches "${source}".`);
  if (/^#|^\w+\(/.test(source)) {
    const hint = 'Write it as in CSS, such as "#6750a4" or "rgb(103 80 164)".';
    return new HueportError({ code: 'invalid-color', message: `"${source}" is not a colour.`, hint });
  }
  const isPath = basename(source) !== source || /\.[a-z]\w*(?:#|$)/i.test(source);
  if (isPath) return fileError('read', source, { code: 'ENOENT' });
  return unknownScheme(source, `There is no file, colour or scheme "${source}".`);
}

/** A warning if the name of a CSS colour hides a scheme, such as a saved "snow". */
export function hiddenSchemes(colorName: string): Diagnostic[] {
  const [scheme] = matchSchemes(colorName);
  if (!scheme) return [];
  const message = `"${colorName}" is read as the CSS colour, not as the scheme of that name.`;
  const hint = `Write "${scheme.origin}:${scheme.name}" for the scheme.`;
  return [{ code: 'hidden-scheme', severity: 'warning', message, hint }];
}

/** Resolves a SOURCE that is neither a file nor a CSS colour. */
export async function findSource(
  source: string,
  options: PaletteOptions,
  choice?: ImageChoice,
): Promise<ResolvedSource> {
  // A folder without images, such as a checkout called `nord`, does not hide the scheme of that name.
  const images = isFolder(source) ? imagesIn(source, choice?.recursive) : [];
  if (images.length > 0) return chooseImage(images, options, choice);
  const found = findByName(source, options) ?? findColor(source);
  if (found) return found;
  const files = isGlob(source) ? globFiles(source) : [];
  const pictures = files.filter((path) => isImage(path));
  if (files.length === 0) throw notFound(source);
  return pictures.length > 0 ? chooseImage(pictures, options, choice) : { kind: 'file', path: randomOf(files)! };
}
