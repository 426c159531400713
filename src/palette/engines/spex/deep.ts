// The `deep` preset: a background in the picture's own colour, and accents as near to its colours as can be read.
import { clamp, type Color } from '../../../color/color.js';
import { ratios, readableTones } from '../../../color/readable.js';
import { fromShade, toneOf, type Shade } from '../../../color/shade.js';
import type { ByMode, Theme } from './theme.js';
import { avoidOlive, nearHue, YELLOW } from './tones.js';

/** The background's tone for a dark picture and for a bright one. */
const BACKGROUND_TONES: ByMode<[number, number]> = { dark: [5, 14], light: [92, 95.5] };
const BACKGROUND_CHROMA: ByMode = { dark: 0.055, light: 0.035 };
const BACKGROUND_PER_CHROMA: ByMode = { dark: 0.8, light: 0.5 };
/** Accents reach this far from the first readable tone. */
const BAND_WIDTH: ByMode = { dark: 26, light: 11 };
/** A bright picture's colours are raised by this many tones, which tells it from a dark one of the same hue. */
const BRIGHT_LIFT = 9;
const ACCENT_CHROMA = { least: 0.07, most: 0.24 };
/** The picture's own chroma is raised by this much, because a small patch of colour looks weaker than a large one. */
const CHROMA_GAIN = 1.2;

/** The mean tone of the source, from 0 for a dark one to 1 for a bright one. */
function brightnessOf({ scheme }: Theme): number {
  const parts = scheme.swatches ?? (scheme.seed ? [{ color: scheme.seed, share: 1 }] : []);
  return clamp((parts.reduce((sum, { color, share }) => sum + share * toneOf(color), 0) - 25) / 45, 0, 1);
}

export function deepBackground(theme: Theme): Color {
  const { mode, tuning } = theme;
  const { cast } = theme.mood();
  const [low, high] = BACKGROUND_TONES[mode];
  // A dark yellow or orange background looks like mud, so those hues tint it less.
  const mud = mode === 'dark' ? 0.55 * nearHue(cast.hue, YELLOW - 15, 60) : 0;
  const chroma = Math.min(cast.chroma * BACKGROUND_PER_CHROMA[mode], BACKGROUND_CHROMA[mode]) * (1 - mud) * tuning.tint;
  return fromShade(avoidOlive({ tone: low + (high - low) * brightnessOf(theme), chroma, hue: cast.hue }));
}

/** A colour keeps its own tone where that can be read. A `place` from 0 to 1 asks for one in the band instead. */
export function deepShade(theme: Theme, { tone, chroma, hue }: Shade, place?: number): Shade {
  const { lighter, darker } = readableTones(theme.role('background'), ratios.text);
  const width = BAND_WIDTH[theme.mode];
  const low = theme.mode === 'dark' ? lighter + 0.5 : darker - 0.5 - width;
  // Yellow is only yellow when it is light.
  const least = low + width * 0.9 * nearHue(hue, YELLOW - 4, 35);
  const fitted = clamp(
    place === undefined ? tone + BRIGHT_LIFT * brightnessOf(theme) : low + width * place,
    least,
    low + width,
  );
  // A dark colour has little chroma even when saturated; it needs more to look the same when lightened.
  const lift = clamp((fitted + 16) / (tone + 16), 1, 1.7);
  // Light greens and cyans glare sooner than other hues.
  const most = ACCENT_CHROMA.most - 0.07 * nearHue(hue, 160, 70);
  const wanted = clamp(0.02 + chroma * lift * CHROMA_GAIN, ACCENT_CHROMA.least, most);
  return avoidOlive({ tone: fitted, chroma: wanted * (theme.options.vibrancyStrength ?? 1), hue });
}
