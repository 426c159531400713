// pywal's colours as it stores them, in themes and in its cache of each image's colours.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseHex, toHex, type Color } from '../../color/color.js';
import { indexedNames } from '../../color/terminal-names.js';
import { withoutEmpty } from '../../config/toml.js';
import type { PaletteChoices } from '../../config/types.js';
import { unicodeEscape } from '../../data/quote.js';
import { Source } from '../../diagnostics/source.js';
import { readText } from '../../files/read.js';
import { pywalBackends } from '../../palette/engines/pywal/settings.js';
import type { TerminalColors } from '../../palette/engines/types.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import type { Palette } from '../../palette/types.js';
import { readScheme } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { isRecord, tryParseJson } from '../../util/lookup.js';

export interface WalColors {
  checksum: string;
  wallpaper: string;
  alpha: string;
  special: Record<string, string>;
  colors: Record<string, string>;
}

export const NONE = 'None';
export const OPAQUE = '100';
const CACHE_VERSION = '2.0.0';

export const colorTable = (list: readonly string[]): WalColors['colors'] =>
  Object.fromEntries(list.map((color, index) => [`color${index}`, color]));

export const colorList = ({ colors }: WalColors): string[] => indexedNames().map((name) => colors[name]!);

export const parsedColors = (colors: WalColors): Color[] => colorList(colors).map((hex) => parseHex(hex)!);

export const fromList = (list: readonly string[], facts: Omit<WalColors, 'special' | 'colors'>): WalColors => ({
  checksum: facts.checksum,
  wallpaper: facts.wallpaper,
  alpha: facts.alpha,
  special: { background: list[0]!, foreground: list[15]!, cursor: list[15]! },
  colors: colorTable(list),
});

export const terminalColorsOf = (colors: WalColors): TerminalColors => ({
  indexed: parsedColors(colors),
  background: parseHex(colors.special.background!)!,
  foreground: parseHex(colors.special.foreground!)!,
  cursor: parseHex(colors.special.cursor!)!,
});

export function fromPalette(palette: Palette): WalColors {
  const { checksum = NONE, wallpaper = NONE, alpha = OPAQUE } = palette.facts;
  const special = ['background', 'foreground', 'cursor'].map((name) => [name, toHex(palette.role(name)!, 'keep')]);
  const list = palette.indexed().slice(0, TERMINAL_COLORS);
  const colors = colorTable(list.map((color) => toHex(color, 'keep')));
  return { checksum, wallpaper, alpha, special: Object.fromEntries(special), colors };
}

/** Reads a theme of pywal's or terminal.sexy's. Its keys keep their order, as they do when pywal saves it again. */
export async function readColors(path: string, alpha = OPAQUE): Promise<WalColors> {
  const file = readText(path);
  const scheme = await readScheme(file);
  const colors = fromPalette(paletteOf({ ...scheme, facts: { alpha, ...scheme.facts } }));
  const written = tryParseJson(file.text);
  if (!isRecord(written)) return colors;
  if (Array.isArray(written.color)) colors.special.cursor = colors.colors.color9!;
  const merged = (key: 'special' | 'colors'): WalColors['colors'] => ({ ...(written[key] as object), ...colors[key] });
  const { checksum, wallpaper } = colors;
  return { ...written, checksum, wallpaper, alpha: colors.alpha, colors: merged('colors'), special: merged('special') };
}

/** As Python writes it, with every letter outside ASCII escaped. */
export const colorsText = (colors: WalColors): string =>
  JSON.stringify(colors, undefined, 4).replace(/[\u0080-\uffff]/g, unicodeEscape);

/** The colours stay as they are. Of the user's settings, only those that shape a scheme count, such as pins. */
export async function toPalette(colors: WalColors, choices: PaletteChoices): Promise<Palette> {
  const { checksum, wallpaper, alpha, special } = colors;
  const facts = { checksum, alpha, wallpaper: wallpaper === NONE ? undefined : wallpaper };
  const scheme = await readScheme(new Source(JSON.stringify({ ...facts, special, colors: colors.colors })));
  const options = Object.entries(choices).filter(([key]) => !['theme', 'alpha', 'engine', 'pywal'].includes(key));
  return paletteOf(scheme, Object.fromEntries(options));
}

export interface CacheKey {
  mode: 'dark' | 'light';
  cols16?: string;
  /** These two as the command line gave them. */
  backend: string;
  saturate: string;
  contrast?: number;
}

/** Where pywal keeps the colours of an image. The name holds every setting that shaped them. `image` may link to `file`. */
export function cachedColorsPath(folder: string, image: string, key: CacheKey, file = image): string {
  const { mode, cols16, backend, saturate, contrast } = key;
  const parts = [
    image.replace(/[/|.]/g, '_'),
    ...(cols16 ? ['16', cols16] : []),
    ...[mode, backend, saturate],
    ...(contrast ? [Number.isInteger(contrast) ? contrast.toFixed(1) : contrast] : []),
    ...[statSync(file).size, CACHE_VERSION],
  ];
  return join(folder, 'schemes', `${parts.join('_')}.json`);
}

/** pywal16 puts the size of the image and its own version last. Early pywal has no size. */
const CACHED_NAME =
  /(?:_16_([a-z-]+))?_(dark|light)_([a-zA-Z\d]+(?:_colorthief)?)_(None|[-\d.]*)(?:_(\d+\.\d+))?(?:_\d+)?_\d\.\d\.\d\.json$/;

export function cacheKeyOf(path: string): CacheKey | undefined {
  const [, cols16, mode, backend = NONE, saturate = NONE, contrast] = CACHED_NAME.exec(path) ?? [];
  return mode
    ? { mode: mode as CacheKey['mode'], cols16, backend, saturate, contrast: Number(contrast) || undefined }
    : undefined;
}

/** The settings of hueport's pywal engine. pywal ignores a value that is out of range, or a back end that it lacks. */
export function engineSettings({ cols16, backend, saturate, contrast = 0 }: CacheKey): PywalSettings {
  const amount = Number(saturate);
  return withoutEmpty({
    backend: backend !== 'wal' && [...pywalBackends, 'random'].includes(backend) ? backend : undefined,
    cols16,
    saturate: saturate !== '' && Math.abs(amount) <= 1 ? amount : undefined,
    contrast: contrast >= 1 && contrast <= 21 ? contrast : undefined,
  }) as PywalSettings;
}

type PywalSettings = NonNullable<PaletteChoices['pywal']>;
