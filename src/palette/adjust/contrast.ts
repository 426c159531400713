// Keeps the promises of contrast where pins disturb them, and raises them for `--min-contrast`.
import { BLACK, WHITE, type Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { ensureContrast, meetContrasts, type Need } from '../../color/readable.js';
import { contrastPromises } from './promises.js';
import type { Adjustable } from './types.js';

/** What a colour needs on the backgrounds behind it. Only `--min-contrast` asks anything of a stated colour. */
function needsAsText(palette: Adjustable, name: string, isStated: boolean): Need[] {
  const { pins, options, color } = palette;
  return contrastPromises().flatMap(({ text, background, ratio, isSurface }) => {
    if (text !== name) return [];
    // Material's roles and Matugen's slots promise less than ours, and an unrelated pin must leave them alone.
    const isDisturbed =
      pins.get(background) ?? (!isSurface && (pins.background ?? (options.colorBlindSafe && background === 'error')));
    const least = Math.max(isDisturbed && !isStated ? ratio : 0, (!isSurface && options.minContrast) || 0);
    return least > 0 ? [{ against: color(background), ratio: least }] : [];
  });
}

/** What a derived background needs under the colours that cannot make way for it. */
function needsAsBackground({ pins, color, mode }: Adjustable, name: string): Need[] {
  const needs = contrastPromises().flatMap(({ text, background, ratio, isSurface }) => {
    if (background !== name) return [];
    const followsText = isSurface && text === 'foreground' && (pins.background ?? pins.text);
    const against = pins.get(text) ?? (followsText && color(text));
    return against ? [{ against, ratio }] : [];
  });
  // The background may go deeper for a pin, but never over to the other mode.
  const isReachable = ({ against, ratio }: Need): boolean =>
    contrast(against, mode === 'dark' ? BLACK : WHITE) >= ratio;
  return name === 'background' || name.startsWith('surface') ? needs.filter(isReachable) : needs;
}

/** The nearest colour that meets as many of the needs as it can, the earlier ones first. */
export function keepContrast(palette: Adjustable, name: string, color: Color): Color {
  const isStated = palette.isStated(color);
  const asText = needsAsText(palette, name, isStated);
  const needs = [...asText, ...(isStated ? [] : needsAsBackground(palette, name))];
  for (let count = needs.length; count > 0; count--) {
    const met = meetContrasts(color, needs.slice(0, count));
    if (met) return met;
  }
  return asText[0] ? ensureContrast(color, [asText[0].against], asText[0].ratio) : color;
}
