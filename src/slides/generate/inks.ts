// The colours of a slide theme. A palette keeps whatever its source states, so every pair is enforced here.
import { clamp, type Color } from '../../color/color.js';
import { deltaE } from '../../color/lab.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { fromShade, toShade, withTone } from '../../color/shade.js';
import type { Mode, Palette } from '../../palette/types.js';

/** The tones (CIE L*) of a page that leave room for coloured text, and for coloured text at a contrast of 7. */
const PAGE_TONES: Record<Mode, Record<'usual' | 'high', [number, number]>> = {
  dark: { usual: [0, 23], high: [0, 11] },
  light: { usual: [89, 100], high: [96, 100] },
};
/** From the page to the panels behind code, quotes and alerts. */
const PANEL_STEP: Record<Mode, number> = { dark: 6, light: -4 };
/** A slide is mostly page, so a page made from a picture carries more of its colour than a terminal's would. */
const PICTURE_PAGE: Record<Mode, { tone: number; tint: number }> = {
  dark: { tone: 10, tint: 1.4 },
  light: { tone: 97.5, tint: 1.15 },
};
/** How far muted text lies on the way from the page to the text, before it is made readable. */
const MUTED: Record<Mode, number> = { dark: 0.68, light: 0.62 };
/** The least ΔE76 at which two accents can be told apart from the back of a room. */
const DISTINCT = 8;

const ACCENTS = ['primary', 'secondary', 'accent', 'accent2'] as const;

export const inkNames = [
  ...(['background', 'surface', 'text', 'muted'] as const),
  ...ACCENTS,
  ...(['highlight', 'info', 'success', 'important', 'warning', 'error'] as const),
];

export type InkName = (typeof inkNames)[number];

/** Whether the source chose its own colours, as a scheme does, and a picture or a single colour does not. */
export const isAuthored = (palette: Palette): boolean => !['image', 'color'].includes(palette.scheme.format);

function pageOf(palette: Palette, highContrast: boolean): Color {
  const stated = palette.role('background');
  const shade = toShade(stated);
  const { tone, tint } = isAuthored(palette) ? { tone: shade.tone, tint: 1 } : PICTURE_PAGE[palette.mode];
  const fitted = clamp(tone, ...PAGE_TONES[palette.mode][highContrast ? 'high' : 'usual']);
  return fitted === shade.tone ? stated : fromShade({ ...shade, tone: fitted, chroma: shade.chroma * tint });
}

/** The palette's accents. Some schemes give several roles one colour; the repeats give way to its other hues. */
function accentsOf(palette: Palette, readable: (color: Color) => Color): Color[] {
  const spares = ['base0E', 'base0C', 'base09', 'base0A', 'base0B', 'base0D', 'base08'];
  const taken: Color[] = [];
  for (const name of ACCENTS) {
    const candidates = [palette.role(name), ...spares.map((slot) => palette.slot(slot)!)].map(readable);
    taken.push(candidates.find((color) => taken.every((other) => deltaE(color, other) >= DISTINCT)) ?? candidates[0]!);
  }
  return taken;
}

/** Every ink is readable on both the page and its panels, so any element can use any of them. */
export function inksOf(palette: Palette, highContrast = false): Record<InkName, Color> {
  const background = pageOf(palette, highContrast);
  const page = toShade(background);
  const panelChroma = page.chroma + Math.min(page.chroma, 0.02) * 0.3;
  const surface = fromShade({ ...page, tone: page.tone + PANEL_STEP[palette.mode], chroma: panelChroma });
  const body = (color: Color): Color => ensureContrast(color, [background, surface], ratios.enhanced);
  const readable = highContrast ? body : (color: Color) => ensureContrast(color, [background, surface], ratios.text);
  const text = body(palette.role('text'));
  const mutedTone = page.tone + (toShade(text).tone - page.tone) * MUTED[palette.mode];
  const [primary, secondary, accent, accent2] = accentsOf(palette, readable) as [Color, Color, Color, Color];
  return {
    background,
    surface,
    text,
    muted: readable(withTone(surface, mutedTone)),
    primary,
    secondary,
    accent,
    accent2,
    highlight: body(palette.role('highlight')),
    info: readable(palette.role('info')),
    success: readable(palette.role('success')),
    important: readable(palette.slot('base0E')!),
    warning: readable(palette.role('warning')),
    error: readable(palette.role('error')),
  };
}

export const inkNotes: Partial<Record<InkName, string>> = {
  background: 'the page',
  surface: 'panels behind code, quotes and alerts',
  muted: 'footer, dates and comments',
  primary: 'titles',
  secondary: 'first headings and inline code',
  highlight: 'bold text',
  info: 'this and the rest: alerts and run status',
};
