import { resolve } from 'node:path';
import type { Color } from '../../color/color.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { plural } from '../../util/plural.js';
import { chooseSeed, orFallback } from '../engines/material/seeds.js';
import { engineSettings, terminalEngineOf } from '../engines/settings.js';
import { terminalEngines } from '../engines/table.js';
import type { EngineImage } from '../engines/types.js';
import { checkOptions, choosesSeed, materialType, TERMINAL_COLORS, usesMaterial } from '../options.js';
import { modeOfPins, modePins } from '../pins/mode-pins.js';
import { readPins } from '../pins/read.js';
import { chooseMode } from '../stated.js';
import type { LoadedScheme, MatugenReading, PaletteOptions, Scheme } from '../types.js';
import { cached, cachedChecksum } from './cache.js';
import type { ImageColors } from './extract.js';
import { keptColors } from './kept-colors.js';

export { isImage, startsAsImage } from './kind.js';

/** Picked pixels keep small subjects vivid, where averaged ones would blur into their surroundings. */
const SAMPLE_SIDE = 240;
/** As Matugen shrinks an image. */
const MATERIAL_SIDE = 112;

/** What an engine such as pywal's states. The keys are always there, so that they replace those of an earlier reading. */
async function engineColors(
  image: EngineImage & { checksum: string },
  extracted: Promise<ImageColors> | undefined,
  options: PaletteOptions,
): Promise<Pick<Scheme, 'mode' | 'roles' | 'indexed'>> {
  const name = terminalEngineOf(options);
  if (!name) return { mode: undefined, roles: undefined, indexed: undefined };
  const { theme, pins } = options;
  const asked = theme === 'auto' ? chooseMode({ format: 'image', ...(await extracted) }, theme, pins) : theme;
  const mode = modeOfPins(modePins(readPins(pins), asked), false) ?? asked;
  const settings = engineSettings(options);
  const { indexed, background, foreground, cursor } =
    keptColors(name, image, image.checksum, settings, mode) ??
    (await terminalEngines[name]!.colors(image, mode, settings));
  return { mode, roles: { background, foreground, cursor }, indexed };
}

const pixels = async (image: EngineImage, side: number, kernel: 'nearest' | 'linear'): Promise<Uint8Array> =>
  (await import('./decode.js')).readPixels(image, side, kernel);

/** The image's possible seeds and the chosen one, and Matugen's further measures where they are asked for. */
async function materialColors(
  image: EngineImage,
  options: PaletteOptions,
): Promise<Pick<Scheme, 'seed' | 'seeds' | 'matugen'>> {
  const ours = async (): Promise<Color[]> =>
    (await import('./material-seed.js')).materialSeeds(await pixels(image, MATERIAL_SIDE, 'linear'));
  const theirs = async (): Promise<MatugenReading & { seeds: Color[] }> =>
    (await import('../engines/material/image/read.js')).readAsMatugen(image);
  const needsReading = options.matugenImage || materialType(options.type) === 'smart';
  const reading = needsReading ? await image.cached('matugen', theirs) : undefined;
  const seeds = orFallback(options.matugenImage ? reading!.seeds : await image.cached('seeds', ours), options);
  if ((options.seedIndex ?? 0) >= seeds.length) {
    image.report({
      code: 'no-such-seed',
      severity: 'warning',
      message: `This image has ${plural(seeds.length, 'possible seed')}, so seed ${seeds.length - 1} is used in place of ${options.seedIndex}.`,
      hint: '"hueport preview IMAGE" shows them.',
    });
  }
  const matugen = reading && { clusters: reading.clusters, colorfulness: reading.colorfulness, tone: reading.tone };
  return { seed: chooseSeed(seeds, options), seeds, matugen };
}

async function openImage(
  path: string,
  { cache }: PaletteOptions,
  diagnostics: Diagnostic[],
  piped?: Buffer,
): Promise<EngineImage & { checksum: string }> {
  const checksum = piped
    ? (await import('./checksum.js')).checksumOfBytes(piped)
    : await cachedChecksum(path, cache !== false);
  return {
    path,
    bytes: piped,
    checksum,
    cached: (key, compute) => (cache === false ? compute() : cached(`${checksum}-${key}`, compute)),
    report: (diagnostic) => diagnostics.push(diagnostic),
  };
}

/** The seeds that Material could take from an image, whichever engine is in use. */
export const readImageSeeds = async (path: string, options: PaletteOptions = {}): Promise<Color[]> =>
  (await materialColors(await openImage(path, options, []), options)).seeds!;

const factsOf = ({ path, bytes, checksum }: EngineImage & { checksum: string }): Scheme['facts'] =>
  bytes ? { checksum } : { wallpaper: resolve(path), checksum };

/** Only what an engine such as pywal's states. It spares the second decoding that hueport's own swatches need. */
export async function readEngineScheme(path: string, options: PaletteOptions): Promise<LoadedScheme> {
  checkOptions(options);
  const diagnostics: Diagnostic[] = [];
  const image = await openImage(path, options, diagnostics);
  return { format: 'image', ...(await engineColors(image, undefined, options)), facts: factsOf(image), diagnostics };
}

/**
 * Finds an image's colours, or takes them from the cache without loading the image library. `piped` is the
 * content of an image that came through a pipe, and so cannot be a wallpaper.
 */
export async function readImageScheme(
  path: string,
  options: PaletteOptions = {},
  piped?: Buffer,
): Promise<LoadedScheme> {
  checkOptions(options);
  const { colors = TERMINAL_COLORS, extractor = 'kmeans' } = options;

  const diagnostics: Diagnostic[] = [];
  const image = await openImage(path, options, diagnostics, piped);
  const extract = async (): Promise<ImageColors> =>
    (await import('./extract.js')).extractColors(await pixels(image, SAMPLE_SIDE, 'nearest'), colors, extractor);

  const extracted = image.cached(`${extractor}-${colors}`, extract);
  const [found, stated, material] = await Promise.all([
    extracted,
    engineColors(image, extracted, options),
    usesMaterial(options) || choosesSeed(options)
      ? materialColors(image, options)
      : { seed: undefined, seeds: undefined, matugen: undefined },
  ]);
  const facts = factsOf(image);
  return { format: 'image', ...found, ...stated, ...material, facts, ...(diagnostics.length > 0 && { diagnostics }) };
}
