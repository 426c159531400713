import { clamp, type Color } from '../../../color/color.js';
import { ensureContrast, ratios, readableTones } from '../../../color/readable.js';
import { fromShade, toneOf, toShade, withTone } from '../../../color/shade.js';
import { statedBackground, statedForeground } from '../../stated.js';
import { deepBackground } from './deep.js';
import type { ByMode, Theme } from './theme.js';
import { avoidOlive, away, BACKGROUND_TONE, nearHue, neutral, TEXT_TONE, YELLOW } from './tones.js';

const MOST_TINT: ByMode = { dark: 0.022, light: 0.01 };
const TINT_PER_CHROMA: ByMode = { dark: 0.4, light: 0.22 };
const TEXT_CHROMA: ByMode = { dark: 0.016, light: 0.028 };

/** Tones from the background to each surface. */
export const SURFACE_STEPS = {
  surface: { dark: 3.5, light: 2.5 },
  surface_container_low: { dark: 5.5, light: 4 },
  surface_container: { dark: 8, light: 5.5 },
  surface_container_high: { dark: 12, light: 8 },
  surface_container_highest: { dark: 16, light: 10.5 },
  surface_variant: { dark: 19, light: 12 },
} satisfies Record<string, ByMode>;

export function background(theme: Theme): Color {
  const stated = statedBackground(theme.given);
  if (stated) return stated;
  const { mode, tuning, pins } = theme;
  // Only the surface is pinned, so the background lies its usual step behind that.
  if (pins.background)
    return withTone(pins.background, toneOf(pins.background) - SURFACE_STEPS.surface[mode] * away(mode));
  if (theme.options.preset === 'deep') return deepBackground(theme);
  const { cast } = theme.mood();
  // A dark yellow or orange background looks like mud, so those hues tint it less.
  const mud = mode === 'dark' ? 0.5 * nearHue(cast.hue, YELLOW - 25, 85) : 0;
  const chroma = Math.min(cast.chroma * TINT_PER_CHROMA[mode], MOST_TINT[mode]) * (1 - mud) * tuning.tint;
  return fromShade(avoidOlive({ tone: BACKGROUND_TONE[mode], chroma, hue: cast.hue }));
}

export function foreground(theme: Theme): Color {
  const stated = statedForeground(theme.given) ?? theme.pins.text;
  if (stated) return stated;
  const background = theme.role('background');
  const { chroma, hue } = toShade(background);
  const tinted = Math.min(chroma * (theme.mode === 'dark' ? 0.8 : 2.2), TEXT_CHROMA[theme.mode]);
  return ensureContrast(fromShade({ tone: TEXT_TONE[theme.mode], chroma: tinted, hue }), [background], ratios.enhanced);
}

/** Tones between the background and the furthest surface that the text can still be read on. */
function headroom(theme: Theme, from: number): number {
  const { lighter, darker } = readableTones(theme.role('foreground'), ratios.text);
  // The margin covers rounding to bytes.
  return (theme.mode === 'dark' ? darker - from : from - lighter) - 0.5;
}

/** Where text has little contrast to spare the steps shrink, but never to nothing. */
const LEAST_SCALE = 0.25;

/** A container, which steps on from `surface` however far a scheme has put that from its background. */
export function container(theme: Theme, name: keyof typeof SURFACE_STEPS): Color {
  const { mode } = theme;
  const surface = theme.role('surface');
  const [start, background] = [toneOf(surface), toneOf(theme.role('background'))];
  const taken = clamp((start - background) * away(mode), 0, SURFACE_STEPS.surface[mode]);
  const scale = clamp(headroom(theme, start) / (SURFACE_STEPS.surface_variant[mode] - taken), LEAST_SCALE, 1);
  const step = (SURFACE_STEPS[name][mode] - taken) * scale;
  const { chroma, hue } = toShade(surface);
  const deeper = chroma + Math.min(chroma, 0.012) * step * (mode === 'dark' ? 0.03 : 0.1);
  return fromShade({ tone: start + step * away(mode), chroma: deeper, hue });
}

/** The background moved by a number of tones: positive is towards the text. */
export const offBackground = (theme: Theme, steps: ByMode): Color =>
  neutral(
    theme,
    toneOf(theme.role('background')) + steps[theme.mode] * away(theme.mode),
    steps[theme.mode] > 0 ? 1.15 : 0.85,
  );
