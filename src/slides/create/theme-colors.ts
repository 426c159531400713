// The colours of a slide theme. A palette keeps whatever its source states, so every pair is enforced here.
import type { Color } from '../../color/color.js';
import { deltaE } from '../../color/lab.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { toneOf, withTone } from '../../color/shade.js';
import { isGenerated } from '../../palette/is-generated.js';
import { meaningOf, readPins } from '../../palette/pins/read.js';
import type { Mode, Palette, PaletteOptions } from '../../palette/types.js';
import { colorAt } from '../theme/colors.js';
import { put, type Settings } from '../theme/settings.js';
import { backgroundsOf, modeOfPage } from './page-colors.js';
import { separateStatusColors } from './status-colors.js';

/** How far muted text lies on the way from the page to the text, before it is made readable. */
const MUTED: Record<Mode, number> = { dark: 0.68, light: 0.62 };
/** The least ΔE76 at which two accents can be told apart from the back of a room. */
const DISTINCT = 8;

const ACCENTS = ['primary', 'secondary', 'accent', 'accent2'] as const;

/** The entries of a theme's palette. Recipes store colours in this order. */
export const themeColorNames = [
  ...(['background', 'surface', 'text', 'muted'] as const),
  ...ACCENTS,
  ...(['highlight', 'info', 'success', 'important', 'warning', 'error'] as const),
];

export type ThemeColorName = (typeof themeColorNames)[number];

export type ThemeColors = Record<ThemeColorName, Color>;

export interface ChosenColors {
  themeColors: ThemeColors;
  /** The source was a scheme, and not a picture or a single colour. */
  authored: boolean;
  pinned: ThemeColorName[];
}

export interface ColorOptions {
  highContrast?: boolean;
  /** Entries that stay as they are, like pins, while the others adapt to them. */
  fixed?: Partial<ThemeColors>;
}

export const paletteKey = (name: ThemeColorName): string => `palette.colors.${name}`;

/** Those of our entries that a theme has. */
export const themeColorsIn = (settings: Settings): Partial<ThemeColors> =>
  Object.fromEntries(
    themeColorNames.map((name) => [name, colorAt(settings, paletteKey(name))]).filter(([, color]) => color),
  );

/** A theme in which all our entries count as defined, for checking references that a new palette will satisfy. */
export function withOurEntries(settings: Settings): Settings {
  const known = new Map(settings);
  for (const name of themeColorNames) if (!known.has(paletteKey(name))) put(known, paletteKey(name), 'black');
  return known;
}

/** The entries that the palette options pin, in one mode. */
export function pinnedColors({ pins }: PaletteOptions, mode: Mode): Partial<ThemeColors> {
  const inForce = readPins(pins).filter((pin) => (pin.mode ?? mode) === mode);
  const found = themeColorNames.map((name) => {
    const meaning = meaningOf(name === 'important' ? 'base0E' : name);
    const matches = inForce.filter((pin) => meaningOf(pin.name) === meaning);
    return [name, (matches.findLast((pin) => pin.mode) ?? matches.at(-1))?.color];
  });
  return Object.fromEntries(found.filter(([, color]) => color));
}

/** The palette's accents. Some schemes give several roles one colour; the repeats give way to its other hues. */
function accentsOf(palette: Palette, fixed: Partial<ThemeColors>, readable: (color: Color) => Color): Color[] {
  const spares = ['base0E', 'base0C', 'base09', 'base0A', 'base0B', 'base0D', 'base08'];
  const taken: Color[] = [];
  for (const name of ACCENTS) {
    const candidates = [palette.role(name), ...spares.map((slot) => palette.slot(slot)!)].map(readable);
    const distinct = candidates.find((color) => taken.every((other) => deltaE(color, other) >= DISTINCT));
    taken.push(fixed[name] ?? distinct ?? candidates[0]!);
  }
  return taken;
}

/** Every colour that is not pinned is readable on both the page and its panels, so any element can use any of them. */
export function chooseThemeColors(palette: Palette, options: ColorOptions = {}): ChosenColors {
  const { highContrast = false } = options;
  const pins = pinnedColors(palette.options, palette.mode);
  const fixed = { ...pins, ...options.fixed };
  const fixedText = ACCENTS.flatMap((name) => fixed[name] ?? []);
  const { background, surface } = backgroundsOf(palette, { highContrast, fixed, fixedText });
  const mode = modeOfPage(background);
  const role = (name: string): Color => palette.role(name, mode)!;
  const body = (color: Color): Color => ensureContrast(color, [background, surface], ratios.enhanced);
  const readable = highContrast ? body : (color: Color) => ensureContrast(color, [background, surface], ratios.text);
  const text = fixed.text ?? body(role('text'));
  const mutedTone = toneOf(background) + (toneOf(text) - toneOf(background)) * MUTED[mode];
  const [primary, secondary, accent, accent2] = accentsOf(palette, fixed, readable) as [Color, Color, Color, Color];
  const status = (name: ThemeColorName): Color => fixed[name] ?? readable(role(name));
  const themeColors = {
    background,
    surface,
    text,
    muted: readable(withTone(mode === 'dark' && !highContrast ? surface : background, mutedTone)),
    primary,
    secondary,
    accent,
    accent2,
    highlight: body(role('highlight')),
    info: status('info'),
    important: readable(palette.slot('base0E', mode)!),
    ...separateStatusColors(
      { success: status('success'), warning: status('warning'), error: status('error') },
      { title: primary, text, readable, fixed },
    ),
    ...fixed,
  };
  return { themeColors, authored: !isGenerated(palette), pinned: themeColorNames.filter((name) => pins[name]) };
}

export const themeColorNotes: Partial<Record<ThemeColorName, string>> = {
  background: 'the page',
  surface: 'panels behind code, quotes and alerts',
  muted: 'footer, dates and comments',
  primary: 'titles',
  secondary: 'first headings and inline code',
  highlight: 'bold text',
  info: 'this and the rest: alerts and run status',
};
