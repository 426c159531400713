import type { Color } from './color.js';

/** A channel's light, from 0 to 1. */
export function linear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** From 0 to 1. https://www.w3.org/TR/WCAG22/#dfn-relative-luminance */
export const luminance = ({ r, g, b }: Color): number => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);

/** The WCAG 2 ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const [x, y] = [luminance(a), luminance(b)];
  return (Math.max(x, y) + 0.05) / (Math.min(x, y) + 0.05);
}

/** Rounded down, so that a ratio never looks as if it passed when it did not. */
export const floorRatio = (ratio: number, decimals = 2): number =>
  Math.floor(ratio * 10 ** decimals + 1e-9) / 10 ** decimals;

/** The contrast of two colours, rounded down. */
export const shownRatio = (color: Color, background: Color, decimals = 1): number =>
  floorRatio(contrast(color, background), decimals);
