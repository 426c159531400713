import { parseHex, type Color } from '../../../color/color.js';
import { randomOf } from '../../../util/random.js';
import type { Mode } from '../../types.js';
import type { EngineImage, TerminalColors } from '../types.js';
import { raiseContrast } from './contrast.js';
import { layOut, layouts, repeatTo, type OtherBackend } from './other-backends.js';
import { averageColor, quantize } from './quantize.js';
import { pywalBackends, type PywalSettings } from './settings.js';
import { adjustForMode, saturateAll } from './shades.js';
import { autoAdjust } from './wpgtk.js';

const SAMPLE_SIDE = 200;

async function extractFor(image: EngineImage, backend: OtherBackend): Promise<Color[]> {
  const [{ readPixels }, { extractColors }] = await Promise.all([
    import('../../image/decode.js'),
    import('../../image/extract.js'),
  ]);
  const { swatches } = extractColors(await readPixels(image, SAMPLE_SIDE, 'nearest'), layouts[backend].count, 'kmeans');
  const message = `hueport lays out its own colours as pywal's ${backend} back end would, so they differ from pywal's.`;
  image.report({ code: 'inexact-backend', severity: 'info', message, hint: 'Only the "wal" back end is exact.' });
  return swatches.map(({ color }) => color);
}

/** The `wal` back end's layout: the first colour, then the second half of the list in both rows. */
function walLayout(hexes: readonly string[]): Color[] {
  const found = hexes.map((hex) => parseHex(hex)!);
  const colors = repeatTo(found, 16);
  return [colors[0]!, ...colors.slice(8), ...colors.slice(8, 15)];
}

async function rawColors(image: EngineImage, { backend = 'wal' }: PywalSettings): Promise<Color[]> {
  const name = backend === 'random' ? randomOf(pywalBackends)! : backend;
  if (name === 'wal') return walLayout(await quantize(image, 'pywal'));
  return layOut(name, await image.cached(`pywal-${name}`, () => extractFor(image, name)));
}

function withContrast(image: EngineImage, colors: Color[], average: string, ratio: number): Color[] {
  const raised = raiseContrast(colors, parseHex(average)!, ratio);
  if (raised) return raised;
  const message = `Only white has a contrast of ${ratio} with this image, so the setting is left out, as in pywal.`;
  image.report({ code: 'contrast-out-of-reach', severity: 'info', message, hint: 'Ask for a lower contrast.' });
  return colors;
}

/** `wal -b` and `--fg` come last, so nothing else follows them: not even the cursor. */
function withOverrides(colors: readonly Color[], { background, foreground }: PywalSettings): TerminalColors {
  const indexed = [...colors];
  if (background) indexed[0] = parseHex(background)!;
  if (foreground) indexed[15] = parseHex(foreground)!;
  return { indexed, background: indexed[0]!, foreground: indexed[15]!, cursor: colors[15]! };
}

export async function pywalColors(
  image: EngineImage,
  mode: Mode | undefined,
  settings: PywalSettings,
): Promise<TerminalColors> {
  const { cols16, saturate, contrast, auto_adjust, smart_sort = true } = settings;
  const isLight = mode ? mode === 'light' : (settings.light ?? false);
  // wpgtk makes its light mode from pywal's dark one.
  const light = isLight && !auto_adjust;
  // In pywal's light mode, no colour is ever changed for contrast.
  const [raw, average] = await Promise.all([
    rawColors(image, settings),
    contrast && !light ? averageColor(image) : undefined,
  ]);
  let colors = adjustForMode(raw, light, cols16 === 'off' ? undefined : cols16);
  if (saturate !== undefined) colors = saturateAll(colors, saturate);
  if (contrast && average) colors = withContrast(image, colors, average, contrast);
  if (auto_adjust) colors = autoAdjust(colors, { light: isLight, smartSort: smart_sort });
  return withOverrides(colors, settings);
}
