// From pixels to a terminal's colours.
import type { Mode } from '../../types.js';
import type { TerminalColors } from '../types.js';
import { finish } from './adjust.js';
import { chooseColors } from './choose.js';
import type { Pixels } from './pixels.js';
import { complement, darken, saturate } from './rgb.js';
import type { Style, Variant, WallustSettings } from './settings.js';
import { styles } from './styles.js';

export interface WallustResult extends TerminalColors {
  /** Whether the image has so few colours that wallust would have given up. */
  tooFew: boolean;
}

export function wallustPalette(pixels: Pixels, mode: Mode | undefined, settings: WallustSettings): WallustResult {
  const [, named, variant, sixteen] = /^(.*(?:dark|light))(\D+)?(16)?$/.exec(settings.palette ?? 'dark')!;
  const style = styles[mode && !named!.endsWith(mode) ? styles[named as Style].opposite : (named as Style)];
  const chosen = chooseColors(pixels, settings, style.darkFirst);
  const { color0, color7, color8, color15, accents, ...special } = style.layOut(chosen, variant as Variant | undefined);
  const bright = variant === 'comp' ? accents.map((color) => complement(saturate(color, 0.3))) : accents;
  const normal = sixteen ? bright.map((color) => darken(color, 0.25)) : bright;
  const indexed = [color0, ...normal, color7, color8, ...bright, color15];
  return { ...finish({ ...special, indexed }, settings), tooFew: chosen.tooFew };
}
