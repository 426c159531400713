// The two backgrounds of a slide theme: the page, and the panels behind code, quotes and alerts.
import { clamp, type Color } from '../../color/color.js';
import { hueDistance } from '../../color/lab.js';
import { leastContrast, ratios, readableTones } from '../../color/readable.js';
import { fromShade, MIDDLE_TONE, toShade, type Shade } from '../../color/shade.js';
import { isGenerated } from '../../palette/is-generated.js';
import type { Mode, Palette } from '../../palette/types.js';

/** The tones (CIE L*) of a page that leave room for coloured text. */
const PAGE_TONES: Record<Mode, [number, number]> = { dark: [0, 23], light: [89, 100] };
/** A slide is mostly page, so a page made from a picture carries more of its colour than a terminal's would. */
const PICTURE_PAGE: Record<Mode, { tone: number; tint: number }> = {
  dark: { tone: 8.5, tint: 1.4 },
  light: { tone: 95.3, tint: 1.3 },
};
/** A contrast between page and panel that survives a projector. More would leave a light page only near-black text. */
const PROJECTED_PANEL: Record<Mode, number> = { dark: 1.51, light: 1.35 };
/** With high contrast the panel is black or white, which leaves code the widest range, and the page steps back. */
const PROJECTED_PAGE: Record<Mode, number> = { dark: 18.4, light: 87.8 };
/** From the page to its panels, in tone. */
const PANEL_STEP: Record<Mode, number> = { dark: 6.5, light: 4.2 };
/** Above these tones a lighter panel would be too light for code (dark), or would not show (light). */
const LIGHTER_PANEL_UP_TO: Record<Mode, number> = { dark: 12, light: 97.8 };
const PANEL_TINT = { share: 0.3, most: 0.008 };

/** Oklab hues from red to olive, which look brown when they are dark and above this chroma. */
const MUD = { hue: 76, width: 56, chroma: 0.007 };
/** What a second hue needs in order to colour the page. */
const OTHER_HUE = { distance: 80, chroma: 0.03, share: 0.1, mostPageChroma: 0.035 };

export interface Backgrounds {
  background: Color;
  surface: Color;
}

export interface PageOptions {
  highContrast: boolean;
  /** Backgrounds that must stay exactly as they are. */
  fixed: Partial<Backgrounds>;
  /** Text colours that cannot move, so the page moves for them. */
  fixedText: readonly Color[];
}

export const modeOfPage = (page: Color): Mode => (toShade(page).tone > MIDDLE_TONE ? 'light' : 'dark');

/** A warm page takes another hue of the picture, such as its sky, or else keeps only a trace of its tint. */
function avoidMud(palette: Palette, page: Shade, highContrast: boolean): Shade {
  if (page.chroma < MUD.chroma || hueDistance(page.hue, MUD.hue) > MUD.width) return page;
  if (palette.mode === 'light')
    return { ...page, chroma: Math.min(page.chroma, MUD.chroma * (highContrast ? 0.5 : 2)) };
  const others = palette.swatches
    .map(({ color, share }) => ({ ...toShade(color), share }))
    .filter(({ hue, chroma }) => chroma >= OTHER_HUE.chroma && hueDistance(hue, MUD.hue) > OTHER_HUE.distance);
  if (others.reduce((sum, other) => sum + other.share, 0) < OTHER_HUE.share)
    return { ...page, chroma: MUD.chroma * 0.7 };
  const { hue } = others.reduce((best, other) => (other.share > best.share ? other : best));
  return { ...page, chroma: Math.min(page.chroma * 1.6, OTHER_HUE.mostPageChroma), hue };
}

function pageOf(palette: Palette, highContrast: boolean): Color {
  const { mode } = palette;
  const stated = palette.role('background');
  const given = toShade(stated);
  const { tone, tint } = PICTURE_PAGE[mode];
  const shade = !isGenerated(palette)
    ? given
    : avoidMud(palette, { ...given, tone, chroma: given.chroma * tint }, highContrast);
  const fitted = highContrast ? PROJECTED_PAGE[mode] : clamp(shade.tone, ...PAGE_TONES[mode]);
  return shade === given && fitted === given.tone ? stated : fromShade({ ...shade, tone: fitted });
}

function panelTone(background: Color, tone: number, highContrast: boolean): number {
  const mode = modeOfPage(background);
  if (!highContrast) return tone + (tone <= LIGHTER_PANEL_UP_TO[mode] ? 1 : -1) * PANEL_STEP[mode];
  const { lighter, darker } = readableTones(background, PROJECTED_PANEL[mode]);
  if (mode === 'dark') return darker >= 0 ? 0 : lighter;
  return lighter <= 100 ? 100 : darker;
}

function panelOf(background: Color, highContrast: boolean): Color {
  const page = toShade(background);
  const tone = panelTone(background, page.tone, highContrast);
  const added = tone > page.tone ? Math.min(page.chroma * PANEL_TINT.share, PANEL_TINT.most) : 0;
  return fromShade({ ...page, tone, chroma: page.chroma + added });
}

/** The nearest page, darker in a dark theme and lighter in a light one, on which the fixed text is readable. */
function pageForText(page: Color, { fixedText, highContrast }: PageOptions): Color {
  const shade = toShade(page);
  const step = modeOfPage(page) === 'dark' ? -0.5 : 0.5;
  const pages = [page];
  for (let tone = shade.tone + step; tone >= 0 && tone <= 100; tone += step) pages.push(fromShade({ ...shade, tone }));
  const suits = (backgrounds: Color[]): boolean =>
    fixedText.every((text) => leastContrast(text, backgrounds) >= ratios.text);
  return pages.find((one) => suits([one, panelOf(one, highContrast)])) ?? pages.find((one) => suits([one])) ?? page;
}

export function backgroundsOf(palette: Palette, options: PageOptions): Backgrounds {
  const { highContrast, fixed, fixedText } = options;
  let background = fixed.background ?? pageOf(palette, highContrast);
  if (!fixed.background && fixedText.length > 0) background = pageForText(background, options);
  return { background, surface: fixed.surface ?? panelOf(background, highContrast) };
}
