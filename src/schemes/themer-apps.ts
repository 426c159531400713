import { toHex } from '../color/color.js';
import { HueportError, UsageError } from '../diagnostics/diagnostic.js';
import { chooseFrom, didYouMean } from '../diagnostics/suggest.js';
import { errorCode } from '../files/file-error.js';
import type { Palette } from '../palette/types.js';
import { toColorSet } from './formats/themer.js';
import { globMatcher, isGlob } from './glob.js';
import { checkedName } from './names.js';
import { fallbackName } from './write.js';

export interface WallpaperSize {
  width: number;
  height: number;
}

export interface AppExportOptions {
  /** themer's names for its apps and wallpapers, or globs of them. */
  apps: readonly string[];
  name?: string;
  sizes?: readonly WallpaperSize[];
  /** Draw wallpapers as PNG, not SVG. */
  png?: boolean;
}

export interface AppFile {
  /** Relative: the scheme's name, the app's, then the file's. */
  path: string;
  content: string | Uint8Array;
}

/** The part of themer that is used here. It is optional, so its own types may be missing at build time. */
interface Themer {
  allBuiltInTemplateIdentifiers: readonly string[];
  default(
    sets: object[],
    templates: string[],
    options: { wallpaperSizes: { w: number; h: number }[] },
    transform: (file: AppFile) => AsyncGenerator<AppFile>,
  ): AsyncIterable<AppFile>;
}

const PACKAGE = 'themer';
const DEFAULT_SIZE: WallpaperSize = { width: 2880, height: 1800 };
const SIDE = { least: 128, most: 8192 };
const LONGEST_NAME = 60;

async function loadThemer(): Promise<Themer> {
  try {
    return (await import(PACKAGE)) as Themer;
  } catch (error) {
    if (!errorCode(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new HueportError({
      code: 'missing-package',
      message: 'App themes and wallpapers come from the package themer, which is not installed.',
      hint: 'Install it beside hueport: "npm install --global themer", or without --global in a project.',
    });
  }
}

function chooseApps(patterns: readonly string[], known: readonly string[]): string[] {
  const chosen = patterns.flatMap((pattern) => {
    const matches = known.filter(isGlob(pattern) ? globMatcher(pattern) : (app) => app === pattern.toLowerCase());
    if (matches.length > 0) return matches;
    const hint = [didYouMean(pattern, known), chooseFrom(known)].join(' ').trim();
    throw new UsageError(`themer has no app or wallpaper "${pattern}".`, hint);
  });
  return [...new Set(chosen)];
}

function toThemerSize({ width, height }: WallpaperSize): { w: number; h: number } {
  if ([width, height].every((side) => side >= SIDE.least && side <= SIDE.most)) return { w: width, h: height };
  const message = `A wallpaper cannot be ${width}x${height}.`;
  throw new UsageError(message, `The limit for each side is ${SIDE.least} to ${SIDE.most} pixels.`);
}

/** themer pastes the name into paths, XML, JSON and scripts unescaped, so only harmless characters stay. */
function safeName(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}_]+(?:[-.][\p{L}\p{M}\p{N}_]+)*/gu) ?? [];
  return [...words.join(' ')].slice(0, LONGEST_NAME).join('').trim() || 'Untitled';
}

/** The renderer paints each shape with an `opacity` on a canvas of its own, which takes minutes for thousands. */
const withPaintOpacity = (svg: string): string =>
  svg.replace(/<(?:path|rect|circle|polygon|line)\s[^<>]*>/g, (shape) =>
    /-opacity=/.test(shape) ? shape : shape.replace(/\sopacity=("[^"]*")/, ' fill-opacity=$1 stroke-opacity=$1'),
  );

async function toPng({ path, content }: AppFile): Promise<AppFile> {
  const { default: sharp } = await import('sharp');
  // The drawing is themer's own, and a large one passes the XML parser's limits for untrusted input.
  const image = sharp(Buffer.from(withPaintOpacity(String(content))), { unlimited: true });
  return { path: path.replace(/svg$/, 'png'), content: await image.png().toBuffer() };
}

/** Theme files for themer's apps and its wallpapers, with a README on installing them. Nothing is written. */
export async function renderApps(palette: Palette, options: AppExportOptions): Promise<AppFile[]> {
  const name = safeName(
    checkedName(options.name) ?? checkedName(palette.facts.name ?? fallbackName(palette), palette.scheme.path),
  );
  const wallpaperSizes = (options.sizes ?? [DEFAULT_SIZE]).map(toThemerSize);
  const themer = await loadThemer();
  const apps = chooseApps(options.apps, themer.allBuiltInTemplateIdentifiers);
  const set = toColorSet(palette, name, (color) => toHex(color, 'keep'));
  async function* transform(file: AppFile): AsyncGenerator<AppFile> {
    yield options.png && /\dx\d+(?:-\d+)?\.svg$/.test(file.path) ? await toPng(file) : file;
  }
  const files = new Map<string, AppFile>();
  try {
    for await (const file of themer.default([set], apps, { wallpaperSizes }, transform)) files.set(file.path, file);
  } catch (error) {
    // Patterns of very many shapes overflow themer's stack.
    if (!(error instanceof RangeError)) throw error;
    const message = 'themer cannot draw one of these wallpapers at that size.';
    throw new HueportError({ code: 'wallpaper-too-large', message, hint: 'Choose a smaller --size.' });
  }
  return [...files.values()];
}
