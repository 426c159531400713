// Chooses accents: the source's own colours made readable, and relatives of them where it has too few.
import { clamp, type Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { hueDistance, hueTurn, labChroma, labDistance, labHue, toLab, type Lab } from '../../color/lab.js';
import { ratios } from '../../color/readable.js';
import { fromShade, toShade, type Shade } from '../../color/shade.js';
import type { Part } from './mood.js';
import type { ByMode, Theme } from './theme.js';
import { ACCENT_TONES, avoidOlive, nearHue, readable, YELLOW } from './tones.js';

export interface Candidate {
  color: Color;
  lab: Lab;
  appeal: number;
}

/** The least ΔE76 between two accents. */
const DISTINCT = 12;
/** From this distance on, being further from the other accents earns nothing more. */
const FAR_APART = 38;
/** Less chroma looks dirty, and more looks neon. */
const ACCENT_CHROMA: ByMode<[number, number]> = { dark: [0.045, 0.15], light: [0.055, 0.17] };

/** What is tried when the source's colours run out: a turn of hue, a place in the band of tones, and relative appeal. */
const RELATIVES = [
  [0, 0, 0.3],
  [0, 1, 0.3],
  [-24, 0.8, 0.2],
  [24, 0.3, 0.2],
  [-24, 0.1, 0.15],
  [24, 0.95, 0.15],
  [-50, 0.45, 0.07],
  [50, 0.6, 0.07],
  [-85, 0.7, 0.02],
  [85, 0.4, 0.02],
  [180, 0.6, 0.02],
] as const;

/** For a source with no colour at all: slate, sand, sage, mauve, teal and rose, as hue, place in the band and chroma. */
const GREY_TINTS = [
  [255, 0.7, 0.022],
  [80, 0.9, 0.035],
  [250, 0.05, 0.045],
  [150, 0.4, 0.04],
  [315, 0.45, 0.045],
  [25, 0.2, 0.05],
  [200, 0.85, 0.05],
  [60, 0.1, 0.06],
] as const;

function toneInBand({ mode }: Theme, place: number): number {
  const [low, high] = ACCENT_TONES[mode];
  return low + (high - low) * clamp(place, 0, 1);
}

/** Moves a colour into the band of accents. Lighter colours stay lighter, and yellows go to the top. */
export function fitShade(theme: Theme, { tone, chroma, hue }: Shade, place = (tone - 25) / 60): Shade {
  const fitted = toneInBand(theme, place + 0.5 * nearHue(hue, YELLOW - 8, 45));
  const [least, most] = ACCENT_CHROMA[theme.mode];
  // A dark colour has little chroma even when saturated; it needs more to look the same when lightened.
  const lift = clamp(Math.sqrt((fitted + 16) / (tone + 16)), 1, 1.5);
  // Light greens and cyans glare sooner than other hues.
  const glare = theme.mode === 'dark' ? 0.025 * nearHue(hue, 165, 70) : 0;
  const wanted = Math.min(least * 0.6 + chroma * lift, most - glare);
  return avoidOlive({ tone: fitted, chroma: Math.max(wanted, least) * theme.tuning.vibrancy, hue });
}

const candidate = (color: Color, appeal: number): Candidate => ({ color, lab: toLab(color), appeal });

function ownColor(theme: Theme, { color, shade }: Part): Color {
  const { kind } = theme.mood();
  const fits = contrast(color, theme.role('background')) >= ratios.text;
  if (kind === 'scheme' || (kind === 'seed' && fits)) return readable(theme, color);
  return readable(theme, fromShade(fitShade(theme, shade)));
}

/** Everything that could be an accent, each already readable on the background. */
export function candidatesOf(theme: Theme): Candidate[] {
  const { parts, kind } = theme.mood();
  const make = (shade: Shade, appeal: number): Candidate => candidate(readable(theme, fromShade(shade)), appeal);
  const [first] = parts;
  if (!first) {
    return GREY_TINTS.map(([hue, place, chroma], rank) =>
      make({ tone: toneInBand(theme, place), chroma: chroma * theme.tuning.vibrancy, hue }, 0.3 ** rank),
    );
  }
  const second = parts.find(({ shade }) => hueDistance(shade.hue, first.shade.hue) > 40);
  const relatives = (second ? [first, second] : [first]).flatMap(({ shade, appeal }) =>
    RELATIVES.map(([turn, place, share]) => {
      // A lone colour has no picture to stay true to, and a scheme's own colours should nearly always win.
      const weight = { picture: share, seed: turn === 0 ? 0.05 : Math.sqrt(share), scheme: share / 10 }[kind];
      return make(fitShade(theme, { ...shade, hue: shade.hue + turn }, place), appeal * weight);
    }),
  );
  return [...parts.map((part) => candidate(ownColor(theme, part), part.appeal)), ...relatives];
}

/** The most appealing candidate that differs enough from the accents already taken. */
export function nextAccent(theme: Theme, taken: readonly Color[]): Color {
  const others = taken.map(toLab);
  const scores = theme.candidates().map(({ lab, appeal }) => {
    const gap = Math.min(FAR_APART, ...others.map((other) => labDistance(lab, other)));
    return gap < DISTINCT ? gap - DISTINCT : appeal * (gap / FAR_APART) ** 2;
  });
  return theme.candidates()[scores.indexOf(Math.max(...scores))]!.color;
}

/** CIELAB chroma from which a swatch counts as colourful. The highest that the picture reaches applies. */
const COLORFUL = [30, 25, 20, 15, 10];
const NOTICEABLE_SHARE = 0.02;
const MAX_HUE_DRIFT = 15;

/** Lightening deep blue at a steady Oklab hue moves its CIELAB hue a long way. This meets the two half-way. */
function holdHue(theme: Theme, color: Color, original: Color): Color {
  const wanted = labHue(toLab(original));
  const shade = toShade(color);
  let held = color;
  for (let turn = 2; turn <= 30; turn += 2) {
    const drift = hueTurn(labHue(toLab(held)), wanted);
    if (Math.abs(drift) <= MAX_HUE_DRIFT) break;
    held = readable(theme, fromShade({ ...shade, hue: shade.hue + Math.sign(drift) * turn }));
  }
  return held;
}

/** The first accent. For a picture it has the hue of one of the most colourful swatches. */
export function leadAccent(theme: Theme): Color {
  const { kind, parts } = theme.mood();
  const swatches = new Set(theme.scheme.swatches?.map(({ color }) => color));
  const areas = parts.filter(({ color, share }) => swatches.has(color) && share >= NOTICEABLE_SHARE);
  for (const least of kind === 'picture' ? COLORFUL : []) {
    const part = areas.find(({ color }) => labChroma(toLab(color)) >= least);
    if (part) return holdHue(theme, ownColor(theme, part), part.color);
  }
  return parts[0] ? ownColor(theme, parts[0]) : nextAccent(theme, []);
}
