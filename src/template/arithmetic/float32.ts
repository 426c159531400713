// The filters that compute in 32-bit floats, as wallust's do.
import { hexByte, toByte, toHex, type Color, type HexCase } from '../../color/color.js';
import { changeHsv, fromUnit, raise, toUnit } from '../../color/float32.js';
import type { Triple } from '../../color/hls.js';

const f = Math.fround;

const channelsOf = ({ r, g, b }: Color): Triple => [toUnit(r), toUnit(g), toUnit(b)];

function colorOf(channels: number[], alpha: number | undefined): Color {
  const [r, g, b] = channels.map(fromUnit) as Triple;
  return { r, g, b, alpha };
}

export const tint32 = (color: Color, share: number): Color =>
  colorOf(
    channelsOf(color).map((unit) => raise(unit, share)),
    color.alpha,
  );

/** The result has an opacity only where `other` has one. */
export function mix32(color: Color, other: Color, share: number): Color {
  const between = (from: number, to: number): number => f(f(f(1 - share) * from) + f(f(share) * to));
  const opacity = ({ alpha = 1 }: Color): number => toUnit(alpha * 255);
  const theirs = channelsOf(other);
  return colorOf(
    channelsOf(color).map((unit, index) => between(unit, theirs[index]!)),
    other.alpha === undefined ? undefined : fromUnit(between(opacity(color), opacity(other))) / 255,
  );
}

/** HSV has no opacity, so a colour that had one comes back opaque. */
export const intensify32 = (color: Color, share: number): Color =>
  colorOf(changeHsv(channelsOf(color), 0, share), color.alpha === undefined ? undefined : 1);

/** A colour prints six digits, so one with an opacity becomes the text of all eight. */
export function withOpacityShown(color: Color, hexCase: HexCase): Color | string {
  if (color.alpha === undefined) return color;
  const text = toHex(color) + hexByte(toByte(color.alpha * 255));
  return hexCase === 'upper' ? text.toUpperCase() : text;
}
