import { fingerprint } from '../../../util/fingerprint.js';
import type { Mode } from '../../types.js';
import type { EngineImage, TerminalColors } from '../types.js';
import type { WallustSettings } from './settings.js';

export async function wallustColors(
  image: EngineImage,
  mode: Mode | undefined,
  settings: WallustSettings,
): Promise<TerminalColors> {
  const { backend = 'fastresize' } = settings;
  const hexes = backend === 'wal' ? await (await import('../pywal/quantize.js')).quantize(image, 'wallust') : undefined;
  const recipe = fingerprint(Buffer.from(JSON.stringify([mode, Object.entries(settings).sort(), hexes])));
  const { tooFew, ...colors } = await image.cached(`wallust-${recipe}`, async () => {
    const { backends, pixelsOfColors } = await import('./backends.js');
    const [pixels, { wallustPalette }] = await Promise.all([
      backend === 'wal' ? pixelsOfColors(hexes!) : backends[backend](image),
      import('./palette.js'),
    ]);
    return wallustPalette(pixels, mode, settings);
  });
  if (tooFew) {
    const message = 'This image has too few colours for wallust with these settings, so hueport made up the rest.';
    const hint = 'Another backend or color_space may find more.';
    image.report({ code: 'few-colors', severity: 'warning', file: image.path, message, hint });
  }
  return colors;
}
