import { BLACK, WHITE, type Color } from './color.js';
import { contrast, luminance } from './contrast.js';
import { fromShade, toneOfLuminance, toShade } from './shade.js';

/** WCAG 2 ratios: AAA text, AA text, and large text or lines. */
export const ratios = { enhanced: 7, text: 4.5, dim: 3 } as const;

/** Tones to add, in turn, when rounding to bytes lands a colour just short of its ratio. */
const NUDGES = [0, 0.15, 0.3, 0.6, 1.2];

export const leastContrast = (color: Color, backgrounds: readonly Color[]): number =>
  Math.min(...backgrounds.map((background) => contrast(color, background)));

/** The tones above and below a background at which a colour has exactly this ratio. They may lie outside 0 to 100. */
export function readableTones(background: Color, ratio: number): { lighter: number; darker: number } {
  const y = luminance(background) + 0.05;
  return { lighter: toneOfLuminance(y * ratio - 0.05), darker: toneOfLuminance(y / ratio - 0.05) };
}

/** A contrast that a colour should have with another. */
export interface Need {
  against: Color;
  ratio: number;
}

/** Moves lightness as little as it takes to meet every need, and keeps the hue. Undefined where no colour can. */
export function meetContrasts(color: Color, needs: readonly Need[]): Color | undefined {
  const meets = (one: Color): boolean => needs.every(({ against, ratio }) => contrast(one, against) >= ratio);
  if (meets(color)) return color;
  const shade = toShade(color);
  const edges = needs
    .map(({ against, ratio }) => readableTones(against, ratio))
    .flatMap(({ lighter, darker }) => [
      { tone: lighter, direction: 1 },
      { tone: darker, direction: -1 },
    ])
    .filter(({ tone }) => tone >= 0 && tone <= 100)
    .sort((x, y) => Math.abs(x.tone - shade.tone) - Math.abs(y.tone - shade.tone));
  for (const { tone, direction } of edges) {
    for (const nudge of NUDGES) {
      const moved = fromShade({ ...shade, tone: tone + direction * nudge });
      if (meets(moved)) return moved;
    }
  }
  return undefined;
}

/**
 * The nearest colour of the same hue that reaches `ratio` on every background. A colour that already does is returned
 * itself. Where no colour can, the result is the better of black and white.
 */
export function ensureContrast(color: Color, backgrounds: readonly Color[], ratio: number): Color {
  const met = meetContrasts(
    color,
    backgrounds.map((against) => ({ against, ratio })),
  );
  return met ?? (leastContrast(WHITE, backgrounds) >= leastContrast(BLACK, backgrounds) ? WHITE : BLACK);
}
