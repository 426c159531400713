// The palette for a slide theme: from a SOURCE, or from what the theme remembers.
import { BLACK, toHex, WHITE } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { ratios } from '../../color/readable.js';
import { diagnosticsOf } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { expandHome } from '../../files/folders.js';
import { isFile } from '../../files/walk.js';
import { loadSource } from '../../generate/load-source.js';
import { isGenerated } from '../../palette/is-generated.js';
import { mergeOptions } from '../../palette/merge-options.js';
import { isRoleName } from '../../palette/names.js';
import type { Mode, Palette, PaletteOptions, Scheme } from '../../palette/types.js';
import { readScheme } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { modeOfPage } from '../../slides/create/page-colors.js';
import { recordedColors, type Recipe } from '../../slides/create/recipe.js';
import { pinnedColors } from '../../slides/create/theme-colors.js';
import { ThemeLibrary } from '../../slides/library.js';
import { report } from '../shared/output.js';

export const inMode = ({ scheme, options }: Palette, theme: Mode): Palette => paletteOf(scheme, { ...options, theme });

export async function themeAsScheme(name: string): Promise<Scheme> {
  const { printResolvedTheme, resolveSlideTheme } = await import('../../slides/resolve.js');
  const scheme = await readScheme(new Source(printResolvedTheme(resolveSlideTheme(name))));
  return { ...scheme, facts: { name, slug: `${name}-slides` } };
}

/** The name of a presenterm theme is a source too, unless a file, a colour or a scheme has that name. */
async function loadColors(source: string, options: PaletteOptions): Promise<Palette> {
  try {
    return (await loadSource(source, options)).palette;
  } catch (error) {
    const isUnknown = diagnosticsOf(error).some(({ code }) => code === 'unknown-scheme' || code === 'no-images');
    if (!isUnknown || !new ThemeLibrary().theme(source)) throw error;
    return paletteOf(await themeAsScheme(source), options);
  }
}

/** The theme's own palette stands in for a source that was not recorded, or is gone. */
function ownColors(recipe: Recipe, options: PaletteOptions): Palette {
  const themeColors = recordedColors(recipe)!;
  const roles = Object.fromEntries(
    Object.entries(themeColors).filter(([name]) => name !== 'surface' && isRoleName(name)),
  );
  const path = recipe.source && expandHome(recipe.source);
  const origin = recipe.authored ? { format: 'presenterm', path } : { format: 'image', facts: { wallpaper: path } };
  return paletteOf(
    { ...origin, roles: { ...roles, foreground: themeColors.text }, slots: { base0E: themeColors.important } },
    options,
  );
}

/** A brand colour that no dark page can show gets a light one. */
function modeForPins(palette: Palette): Mode | undefined {
  const { primary } = pinnedColors(palette.options, palette.mode);
  if (!primary || contrast(primary, BLACK) >= ratios.text || contrast(primary, WHITE) < ratios.text) return undefined;
  const message = `The theme is light, because ${toHex(primary)} is too dark to read on a dark page.`;
  report([{ code: 'mode-for-pin', severity: 'info', message, hint: '--theme dark keeps the page dark.' }]);
  return 'light';
}

const pinsPage = (options: PaletteOptions): boolean =>
  (['dark', 'light'] as const).every((mode) => pinnedColors(options, mode).background);

/** What reading the source noticed. Pins are left out: they are measured again on the slide's own page. */
const reportSource = (palette: Palette): void =>
  report(palette.warnings().filter(({ code }) => code !== 'pin-contrast'));

/** `recipe` is that of the theme that is to change. Its options hold where `given` has none, and it keeps its mode. */
export async function slidePalette(
  source: string | undefined,
  given: PaletteOptions,
  recipe: Recipe = {},
): Promise<Palette> {
  const remembered = { ...recipe.palette, ...(pinsPage(given) && { theme: undefined }) };
  const options = mergeOptions(remembered, given);
  const isThere = recipe.source !== undefined && (recipe.source.startsWith('#') || isFile(expandHome(recipe.source)));
  const name = source ?? (isThere ? recipe.source : undefined);
  const palette = name === undefined ? ownColors(recipe, options) : await loadColors(name, options);
  reportSource(palette);
  if (palette.options.theme !== undefined || !isGenerated(palette) || pinsPage(options)) return palette;
  const page = recordedColors(recipe)?.background;
  const mode = page ? modeOfPage(page) : modeForPins(palette);
  return mode && mode !== palette.mode ? inMode(palette, mode) : palette;
}
