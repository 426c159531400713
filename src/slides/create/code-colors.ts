// The colours of code, which follow from a theme's palette.
import { BLACK, WHITE, type Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { deltaE } from '../../color/lab.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { fromShade, toShade, withTone } from '../../color/shade.js';
import { colorAt } from '../theme/colors.js';
import type { Settings } from '../theme/settings.js';
import { neededContrast } from './options.js';
import { modeOfPage } from './page-colors.js';
import { editedColors, type Recipe } from './recipe.js';
import { themeColorsIn, type ThemeColorName } from './theme-colors.js';

/** The main kinds of token. Each has the picture's colour, and the one that base16 editors give it. */
export const TOKEN_COLORS = {
  keyword: ['primary', 'important'],
  function: ['secondary', 'info'],
  string: ['accent', 'success'],
  constant: ['accent2', 'accent2'],
  type: ['highlight', 'warning'],
} satisfies Record<string, [ThemeColorName, ThemeColorName]>;

type Token = keyof typeof TOKEN_COLORS;

export type CodeColorName = Token | 'surface' | 'text' | 'muted' | 'success' | 'warning' | 'error';

export type CodeColors = Record<CodeColorName, Color>;

const SPARES: ThemeColorName[] = ['success', 'warning', 'important', 'info', 'error'];
/** Thin letters need this ΔE76 to read as another colour. */
const DISTINCT = 22;
/** On a light panel thin letters look black, unless they are as light and as colourful as contrast allows. */
const LIVELY = { gain: 1.5, least: 0.15, most: 0.22, greyBelow: 0.025 };
const COMMENT_CHROMA = 0.03;

function enliven(color: Color, readable: (color: Color) => Color): Color {
  const shade = toShade(color);
  if (shade.chroma < LIVELY.greyBelow) return color;
  const chroma = Math.max(shade.chroma, Math.min(LIVELY.most, Math.max(LIVELY.least, shade.chroma * LIVELY.gain)));
  return readable(fromShade({ ...shade, tone: 50, chroma }));
}

/** An entry that the user chose is always used. A picture of one hue has too few others, so the status colours help. */
function tokenColors(
  colorOf: (colorName: ThemeColorName) => Color,
  authored: boolean,
  chosen: readonly ThemeColorName[],
): Record<Token, Color> {
  const taken = [
    colorOf('text'),
    ...chosen.filter((colorName) => colorName !== 'background' && colorName !== 'surface').map(colorOf),
  ];
  const isDistinct = (color: Color): boolean => taken.every((other) => deltaE(color, other) >= DISTINCT);
  const colors = Object.entries(TOKEN_COLORS).map(([token, [picture, usual]]) => {
    if (chosen.includes(picture)) return [token, colorOf(picture)];
    if (authored) return [token, colorOf(usual)];
    const color = [picture, usual, ...SPARES].map(colorOf).find(isDistinct) ?? colorOf(picture);
    taken.push(color);
    return [token, color];
  });
  return Object.fromEntries(colors);
}

/**
 * Presenterm dims the lines outside a highlighted range by drawing them as comments. So comments are as faint as
 * contrast allows, and plain code is moved away from them until the two differ by 3:1 or it is black or white.
 */
function standOut(text: Color, comment: Color, background: Color): Color {
  const moved = ensureContrast(text, [comment, background], ratios.dim);
  const isBeyond =
    contrast(moved, comment) >= ratios.dim && contrast(moved, background) > contrast(comment, background);
  if (isBeyond) return moved;
  return modeOfPage(background) === 'dark' ? WHITE : BLACK;
}

export function codeColorsOf(theme: Settings, recipe: Recipe): CodeColors {
  const themeColors = themeColorsIn(theme);
  const chosen = [...(recipe.pinned ?? []), ...editedColors(theme, recipe)];
  const page = colorAt(theme, 'default.colors.background') ?? themeColors.surface ?? BLACK;
  const surface = themeColors.surface ?? page;
  const background = theme.get('code.background')?.value === false ? page : surface;
  // A block with +no_background sits on the page.
  const alsoOnPage = modeOfPage(page) === modeOfPage(background) ? [page, background] : [background];
  const readable = (color: Color): Color =>
    ensureContrast(ensureContrast(color, alsoOnPage, ratios.text), [background], neededContrast(recipe));
  const plain = (colorName: ThemeColorName): Color =>
    readable(themeColors[colorName] ?? themeColors.text ?? background);
  const isLively = (colorName: ThemeColorName): boolean =>
    !recipe.authored && modeOfPage(background) === 'light' && colorName !== 'text' && !chosen.includes(colorName);
  const colorOf = (colorName: ThemeColorName): Color =>
    isLively(colorName) ? enliven(plain(colorName), readable) : plain(colorName);
  const faintest = withTone(plain('muted'), modeOfPage(background) === 'dark' ? 45 : 55, COMMENT_CHROMA);
  const muted = chosen.includes('muted') ? plain('muted') : readable(faintest);
  return {
    surface,
    text: chosen.includes('text') ? plain('text') : standOut(plain('text'), muted, background),
    muted,
    ...tokenColors(colorOf, recipe.authored ?? false, chosen),
    success: plain('success'),
    warning: plain('warning'),
    error: plain('error'),
  };
}
