import type { Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { deltaE } from '../../color/lab.js';
import { ratios, readableTones } from '../../color/readable.js';
import { fromShade, toShade } from '../../color/shade.js';
import type { Adjustable } from './types.js';

export interface Variant {
  color: Color;
  /** How much is lost by taking it: its ΔE76 from the original, and more for a change of hue. */
  cost: number;
}

const TONE_STEPS = [0, 4, -4, 9, -9, 15, -15, 22, -22, 30, -30];
const CHROMA_FACTORS = [1, 1.5, 0.6];
/** A colour that has to change its look needs some chroma to do it with. */
const LEAST_CHROMA = 0.05;
const COST_PER_DEGREE = 0.15;
/** Beyond these tones a colour is black or white, whatever its hue. */
const TONES = { low: 10, high: 95 };
/** How far rounding to bytes can move a tone. */
const ROUNDING = 0.5;

/** Near black or white a colour is taken for plain text, which is a loss of its own. */
const likeText = (tone: number): number => 2 * Math.max(0, 29 - tone, tone - 85);

/** A colour and its neighbours at these turns of hue, cheapest first. Each is as readable as it has to be. */
export function variantsOf(palette: Adjustable, color: Color, turns: readonly number[]): Variant[] {
  const background = palette.color('background');
  const least = Math.min(contrast(color, background), Math.max(ratios.text, palette.options.minContrast ?? 0));
  const { tone, chroma, hue } = toShade(color);
  const { lighter, darker } = readableTones(background, least);
  const isUsable = (one: number): boolean =>
    one >= TONES.low && one <= TONES.high && (one > lighter - ROUNDING || one < darker + ROUNDING);
  const tones = TONE_STEPS.map((step) => tone + step).filter(isUsable);
  const neighbours = turns.flatMap((turn) =>
    tones.flatMap((newTone) =>
      CHROMA_FACTORS.map((factor) => {
        const moved = fromShade({ tone: newTone, chroma: Math.max(chroma, LEAST_CHROMA) * factor, hue: hue + turn });
        return { color: moved, cost: deltaE(moved, color) + Math.abs(turn) * COST_PER_DEGREE + likeText(newTone) };
      }),
    ),
  );
  const readable = neighbours.filter((variant) => contrast(variant.color, background) >= least);
  return [{ color, cost: 0 }, ...readable.sort((x, y) => x.cost - y.cost)];
}
