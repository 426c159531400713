// hueport 0.1 kept no recipe, so for its themes one is worked out from what they hold.
import { isSameColor, toHex, type Color } from '../../color/color.js';
import { ensureContrast, leastContrast, ratios } from '../../color/readable.js';
import type { Source } from '../../diagnostics/source.js';
import { TOKEN_COLORS, type CodeColorName } from '../create/code-colors.js';
import { writtenCodeColors } from '../create/highlighting.js';
import { layoutNames, type LayoutName } from '../create/options.js';
import { modeOfPage } from '../create/page-colors.js';
import { packThemeColors, type Recipe } from '../create/recipe.js';
import { themeColorNames, themeColorsIn, type ThemeColorName, type ThemeColors } from '../create/theme-colors.js';
import { builtinHighlighting } from '../highlighting/builtin.js';
import { textAt, type Settings } from '../theme/settings.js';
import { editedKeys, type MadeLayer } from './revise.js';

const DIAGRAMS = {
  dark: { 'mermaid.theme': 'dark', 'd2.theme': 200 },
  light: { 'mermaid.theme': 'neutral', 'd2.theme': 0 },
};

/** The first comment names a scheme, or the file of a picture, or nothing for a colour. */
export function isFromScheme(text: string): boolean {
  const label = /^# Made by hueport from (.*), for presenterm\./m.exec(text)?.[1];
  return label !== undefined && !/\.[a-z]\w{2,3}$/i.test(label);
}

/** The highlighting was built from the palette, so a colour in it that no entry gives is what an entry used to be. */
export function colorsBeforeEdits(
  themeColors: Partial<ThemeColors>,
  highlighting: Source,
  authored: boolean,
): Partial<ThemeColors> {
  const written = writtenCodeColors(highlighting);
  const backgrounds = [themeColors.surface, themeColors.background, written.surface].flatMap(
    (background) => background ?? [],
  );
  const asDrawn = (color: Color): Color[] =>
    backgrounds.flatMap((background) =>
      [ratios.text, ratios.enhanced].map((ratio) => ensureContrast(color, [background], ratio)),
    );
  const known = new Set(
    Object.values(themeColors).flatMap((color) => [color, ...asDrawn(color)].map((one) => toHex(one))),
  );
  const entryFor = (name: CodeColorName): ThemeColorName =>
    name in TOKEN_COLORS
      ? TOKEN_COLORS[name as keyof typeof TOKEN_COLORS][Number(authored)]!
      : (name as ThemeColorName);
  const strays = Object.entries(written).filter(([, color]) => !known.has(toHex(color)));
  return Object.fromEntries(strays.map(([name, color]) => [entryFor(name as CodeColorName), color]));
}

export interface OldTheme extends Omit<MadeLayer, 'recipe'> {
  /** What is known already. */
  recipe: Recipe;
  /** Its settings, merged with the theme below. */
  merged: Settings;
  highlighting?: Source;
}

/** Nothing if the theme lacks hueport's palette. */
export function inferRecipe(old: OldTheme): Recipe | undefined {
  const { merged, recipe: known, context, highlighting } = old;
  const found = themeColorsIn(merged);
  if (!themeColorNames.every((name) => found[name])) return undefined;
  const themeColors = found as ThemeColors;
  const made = {
    ...themeColors,
    ...(highlighting && colorsBeforeEdits(themeColors, highlighting, known.authored ?? false)),
  };
  const builtin = textAt(merged, 'code.theme_name') ?? '';
  const code =
    known.standsAlone && builtinHighlighting(builtin)
      ? { 'code.theme_name': builtin, 'code.background': false }
      : { 'code.theme_name': context.name, 'code.background': true };
  // A scheme's title colour is one of its other entries, unless someone chose it.
  const isOwnTitle = themeColorNames.every(
    (name) => name === 'primary' || !isSameColor(themeColors[name], themeColors.primary),
  );
  const recipe: Recipe = {
    ...known,
    highContrast: leastContrast(made.muted, [made.background, made.surface]) >= ratios.enhanced,
    pinned: known.authored && isOwnTitle ? ['primary'] : undefined,
    colors: packThemeColors(made),
    suited: { ...code, ...DIAGRAMS[modeOfPage(themeColors.background)] },
  };
  const layouts: (LayoutName | undefined)[] = [undefined, ...layoutNames];
  const edits = layouts.map((layout) => editedKeys({ ...old, recipe: { ...recipe, layout } }).length);
  return { ...recipe, layout: layouts[edits.indexOf(Math.min(...edits))] };
}
