// Where each kind of colour sits in each mode. Tones are CIE L*; chroma and hue are Oklab's.
import { clamp, type Color } from '../../../color/color.js';
import { hueDistance } from '../../../color/lab.js';
import { ensureContrast, ratios } from '../../../color/readable.js';
import { fromShade, toShade, type Shade } from '../../../color/shade.js';
import type { Mode } from '../../types.js';
import type { ByMode, Theme } from './theme.js';

export const BACKGROUND_TONE: ByMode = { dark: 8, light: 97 };
export const TEXT_TONE: ByMode = { dark: 90, light: 15 };
/** Accents stay in this band, where they are readable and sRGB still has room for colour. */
export const ACCENT_TONES: ByMode<[number, number]> = { dark: [61, 82], light: [35, 46.5] };

/** Below this chroma a colour has no hue worth keeping. */
export const GREY_CHROMA = 0.014;

/** The direction, in tone, that leads away from the background. */
export const away = (mode: Mode): number => (mode === 'dark' ? 1 : -1);

/** 1 at `centre`, falling evenly to 0 at `width` degrees from it. */
export const nearHue = (hue: number, centre: number, width: number): number =>
  Math.max(0, 1 - hueDistance(hue, centre) / width);

/** Yellow is only yellow when it is light: darker, it is olive. */
export const YELLOW = 104;
const YELLOW_WIDTH = 30;
const YELLOW_ESCAPE = 22;

/** Turns a yellow that has to be dark towards amber or leaf green, whichever is nearer. */
export function avoidOlive(shade: Shade): Shade {
  const darkness = clamp((78 - shade.tone) / 25, 0, 1);
  const turn = YELLOW_ESCAPE * darkness * nearHue(shade.hue, YELLOW, YELLOW_WIDTH);
  return { ...shade, hue: shade.hue + (shade.hue > YELLOW + 6 ? turn : -turn) };
}

/** Makes a colour readable as text on the background. */
export const readable = (theme: Theme, color: Color, ratio: number = ratios.text): Color =>
  ensureContrast(color, [theme.role('background')], ratio);

/** The background's hue at another tone, with a multiple of its chroma. */
export function neutral(theme: Theme, tone: number, chromaFactor = 1): Color {
  const { chroma, hue } = toShade(theme.role('background'));
  return fromShade({ tone, chroma: Math.min(chroma * chromaFactor, Math.max(chroma, 0.04)), hue });
}

/** A grey part of the way from the background (0) to the text (1), and on past it. */
export function towardsText(theme: Theme, part: number): Color {
  const [background, text] = [toShade(theme.role('background')), toShade(theme.role('foreground'))];
  const tone = clamp(background.tone + (text.tone - background.tone) * part, 1, 99);
  if (part < 1) return neutral(theme, tone, theme.mode === 'dark' ? 1 : 1.8);
  return fromShade({ ...text, tone, chroma: text.chroma * 0.7 });
}
