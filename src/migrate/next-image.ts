// What the plan says of the colours that a new wallpaper will give.
import type { PaletteSettings } from '../config/palette-schema.js';
import { ownConfigPath, shortPath } from '../config/paths.js';
import { canRun } from '../files/programs.js';
import { plural } from '../util/plural.js';
import type { OldSetup } from './types.js';

const howToSwitch = (): string =>
  `These colours do not promise contrast. For hueport's readable ones, set engine = "spex" in ${shortPath(ownConfigPath())}.`;

function pywalSentence({ pywal }: PaletteSettings): string {
  const backend = pywal?.backend ?? 'wal';
  if (backend !== 'wal') return `It gives pywal's layout, with colours close to those of its ${backend} back end.`;
  return canRun('magick') || canRun('convert')
    ? 'It gives the same colours as before. Keep ImageMagick: without it they are close, but not the same.'
    : "It gives colours close to pywal's. With ImageMagick installed they are the same.";
}

export function describeNextImage(settings: PaletteSettings, { cachedPalettes = [] }: OldSetup): string[] {
  const count = new Set(cachedPalettes.map(({ hash }) => hash)).size;
  const known =
    count > 0 ? [`The colours of ${plural(count, 'wallpaper')} that you have used are kept as they are.`] : [];
  if (settings.engine === 'pywal') return [pywalSentence(settings), ...known, howToSwitch()];
  if (settings.engine === 'wallust')
    return ["It gives wallust's colours, with your settings.", ...known, howToSwitch()];
  if (settings.matugen_image) return ["It gives Matugen's colours. "];
  if (settings.engine === 'material')
    return ['It gives Material colours, from a seed that hueport finds in the image.'];
  return ["It gives hueport's own readable colours."];
}
