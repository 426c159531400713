// A new theme, from a palette or from a base and a few changes.
import { basename, resolve } from 'node:path';
import { HueportError } from '../../diagnostics/diagnostic.js';
import type { Palette } from '../../palette/types.js';
import { own } from '../../util/lookup.js';
import { refuseErrors } from '../check/report.js';
import type { Finding } from '../finding.js';
import { ThemeLibrary, themePath, themesFolder } from '../library.js';
import { bareHex, colorAt } from '../theme/colors.js';
import { inherit, unknownTheme } from '../theme/inherit.js';
import { layerOf } from '../theme/layer.js';
import { merge } from '../theme/merge.js';
import { commentText, themeLines } from '../theme/print.js';
import { textAt, toData, type Settings } from '../theme/settings.js';
import { assembleTheme, type SlideTheme } from './assemble.js';
import { changeDesign, designFor, type Design } from './design.js';
import { footerImages } from './logo.js';
import { checkName } from './name.js';
import { MARKER, type DesignOptions } from './options.js';
import { layerOver } from './over-base.js';
import { fingerprintOf, recipeLine, type Recipe } from './recipe.js';
import { paletteKey, themeColorNotes } from './theme-colors.js';

export type { SlideTheme };

export interface SlideThemeOptions extends DesignOptions {
  name: string;
  /** Where the files are meant to go. Default: presenterm's own themes folder. */
  folder?: string;
  /** Write only what differs from this built-in or installed theme. Its layout stays unless `layout` is given. */
  extends?: string;
  /** Leave no `extends`, and outside presenterm's folder use built-in highlighting, so that the file stands alone. */
  flatten?: boolean;
  /** The key under which a deck names it, if it is made for that deck. */
  as?: Recipe['as'];
  /** The palette is the desktop's, so its options are not the theme's own to remember. */
  follows?: boolean;
}

const REMARKS = {
  'palette.classes': 'For slides: <span class="accent">text</span>',
};

export function baseOf(name: string, library: ThemeLibrary): Settings {
  const layer = library.theme(name);
  if (!layer) throw new HueportError(unknownTheme(name, library));
  const { settings, findings } = inherit(layer, library);
  refuseErrors(findings);
  return settings;
}

const sourceLabel = ({ facts, scheme }: Palette): string | undefined =>
  scheme.format === 'image' && facts.wallpaper ? basename(facts.wallpaper) : facts.name;

export function firstLineFor(palette: Palette | undefined): string {
  const label = palette && sourceLabel(palette);
  return commentText(`${MARKER}${label ? ` from ${label}` : ''}, for presenterm.`);
}

export interface PrintedTheme {
  name: string;
  firstLine: string;
  /** The theme that it extends. */
  base?: string;
  recipe: Recipe;
}

export function printTheme(settings: Settings, { name, firstLine, base, recipe }: PrintedTheme): string {
  const advice =
    textAt(settings, 'code.theme_name') === name
      ? 'Change a palette entry to recolour the deck, and run "hueport slides update" on this file for the code to follow.'
      : 'Change a palette entry to recolour the deck.';
  const data = { ...toData(settings.values()), ...(base !== undefined && { extends: base }) };
  const isWhole = recipe.colors !== undefined;
  const note = (key: string): string | undefined =>
    isWhole ? own<string>(themeColorNotes, key.replace('palette.colors.', '')) : undefined;
  const lines = themeLines(data, { compact: true, spaced: isWhole, remarks: isWhole ? REMARKS : {}, note });
  const text = (isWhole ? [firstLine, commentText(advice), '', ...lines, '', ''] : [firstLine, ...lines, '']).join(
    '\n',
  );
  return `${text}${recipeLine({ ...recipe, fingerprint: fingerprintOf(text) })}\n`;
}

/** What the file has to hold for presenterm to arrive at the design. */
export function writtenLayer(design: Settings, base: Settings | undefined, flatten = false): Settings {
  const layer = layerOver(base ?? new Map(), design);
  return base && flatten ? layerOver(new Map(), merge(base, layerOf(layer.values(), 'hueport')).settings) : layer;
}

/** A note for a background that the source states, and that the theme does not use as it is. */
export function movedBackground(palette: Palette, { settings, recipe }: Design): Finding[] {
  const [stated, page] = [palette.stated().roles?.background, settings.get(paletteKey('background'))];
  const wanted = recipe.authored && bareHex(stated ?? palette.role('background'));
  const drawn = colorAt(settings, paletteKey('background'));
  if (!wanted || !drawn || wanted === bareHex(drawn) || page?.place.source) return [];
  const message = `The page is ${bareHex(drawn)}, not the source's ${wanted}, so that coloured text is readable on it.`;
  return [
    { code: 'background-moved', severity: 'info', message, hint: `--pin 'background=#${wanted}' keeps it exact.` },
  ];
}

/**
 * A presenterm theme and the files that go with it, as presenterm will accept them. Nothing is written. Without a
 * palette, the theme is its base with the options' changes.
 */
export function createSlideTheme(palette: Palette | undefined, options: SlideThemeOptions): SlideTheme {
  const { name, folder = themesFolder(), flatten, extends: baseName, as } = options;
  checkName(name);
  const library = new ThemeLibrary([folder]);
  const base = baseName === undefined ? undefined : baseOf(baseName, library);
  const standsAlone = flatten && resolve(folder) !== resolve(themesFolder());
  const design: Design = palette
    ? designFor(palette, options, { name, highlighting: standsAlone ? undefined : name, base })
    : { settings: changeDesign(base ?? new Map(), options, name), recipe: {} };
  const images = footerImages(design.settings, folder, name, options);
  const recipe = {
    ...design.recipe,
    extends: baseName,
    flatten,
    standsAlone,
    as,
    ...(options.follows && { palette: undefined }),
  };
  const content = printTheme(writtenLayer(design.settings, base, flatten), {
    name,
    firstLine: firstLineFor(palette),
    base: flatten ? undefined : baseName,
    recipe,
  });
  const theme = { path: themePath(folder, name), content };
  const notes = palette ? movedBackground(palette, design) : [];
  return assembleTheme({ theme, design: design.settings, recipe, images, notes }, library);
}
