import { readText } from '../../io/read.js';
import { Source } from '../../io/source.js';
import { isFile } from '../../io/walk.js';
import { own } from '../../palette/lookup.js';
import type { Palette } from '../../palette/types.js';
import { refuseErrors } from '../check/check.js';
import { checkHighlightingName } from '../check/references.js';
import { isDeckFile } from '../deck/deck.js';
import { designTheme } from '../generate/design.js';
import { printHighlighting } from '../generate/highlighting.js';
import type { DesignOptions } from '../generate/options.js';
import { findHighlighting, readHighlighting } from '../highlighting/read.js';
import { ThemeLibrary } from '../library.js';
import { loadTheme } from '../resolve.js';
import { LARGEST_FONT, themeSchema } from '../theme/schema.js';
import { textAt, valueOrFallback } from '../theme/settings.js';
import type { Slide } from './page.js';
import { sampleSlides, type SampleOptions } from './sample.js';

export interface PreviewOptions extends SampleOptions {
  /** False draws all text in one size, as most terminals do. */
  fontSizes?: boolean;
}

const PREVIEW = 'preview';

const largestFont = ({ fontSizes = true }: PreviewOptions): number => (fontSizes ? LARGEST_FONT : 1);

/** Whether `target` is a presenterm theme, the name of one, or a deck, and so not a source of colours. */
export function isSlideTheme(target: string): boolean {
  if (!isFile(target)) return new ThemeLibrary().theme(target) !== undefined;
  if (!/\.ya?ml$/i.test(target)) return isDeckFile(target);
  // Colour schemes have a `palette` too, but none of the other keys. The text need not be valid YAML.
  const keys = [...readText(target).text.matchAll(/^[\uFEFF{]?["']?(\w+)["']?:/gm)].map(([, key]) => key!);
  return keys.some((key) => key !== 'palette' && own(themeSchema.fields, key));
}

/** Sample slides in a theme: a file, a name, or that of a deck. */
export function previewTheme(target: string, options: PreviewOptions = {}): Slide[] {
  const { settings, library } = loadTheme(target);
  refuseErrors(checkHighlightingName(settings, library), target);
  const { highlighting } = findHighlighting(String(valueOrFallback(settings, 'code.theme_name')), library)!;
  return sampleSlides({ settings, highlighting, largestFont: largestFont(options) }, options);
}

/** Sample slides in the theme that `createSlideTheme` would make. */
export function previewPalette(palette: Palette, options: PreviewOptions & DesignOptions = {}): Slide[] {
  const settings = designTheme(palette, options, { highlighting: PREVIEW });
  const name = textAt(settings, 'code.theme_name')!;
  const library = new ThemeLibrary();
  if (name !== PREVIEW) refuseErrors(checkHighlightingName(settings, library), '');
  const plist = printHighlighting(settings, name, palette, options);
  const { highlighting } =
    name === PREVIEW ? readHighlighting(new Source(plist), name) : findHighlighting(name, library)!;
  return sampleSlides({ settings, highlighting, largestFont: largestFont(options) }, options);
}
