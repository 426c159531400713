import { convertLab65ToRgb } from 'culori/fn';
import { toByte, type Color } from './color.js';
import { linear } from './contrast.js';

/** CIELAB under D65. */
export interface Lab {
  readonly l: number;
  readonly a: number;
  readonly b: number;
}

const compress = (value: number): number =>
  value > 216 / 24389 ? Math.cbrt(value) : ((24389 / 27) * value + 16) / 116;

/**
 * Written out, because an image needs it thousands of times before the compiler has warmed up. The rows are sRGB's
 * matrix over the D65 white. https://www.w3.org/TR/css-color-4/#color-conversion-code
 */
export function toLab(color: Color): Lab {
  const r = linear(color.r);
  const g = linear(color.g);
  const b = linear(color.b);
  const x = compress(0.43388735 * r + 0.37622401 * g + 0.18988864 * b);
  const y = compress(0.21263901 * r + 0.71516868 * g + 0.07219231 * b);
  const z = compress(0.01775004 * r + 0.10944762 * g + 0.87280234 * b);
  return { l: 116 * y - 16, a: 500 * (x - y), b: 200 * (y - z) };
}

/** A colour outside sRGB is clipped. */
export function fromLab(lab: Lab): Color {
  const { r, g, b } = convertLab65ToRgb(lab);
  return { r: toByte(r * 255), g: toByte(g * 255), b: toByte(b * 255) };
}

export const labChroma = ({ a, b }: Lab): number => Math.hypot(a, b);

export const labHue = ({ a, b }: Pick<Lab, 'a' | 'b'>): number => wrapHue((Math.atan2(b, a) * 180) / Math.PI);

export const labDistance = (x: Lab, y: Lab): number => Math.hypot(x.l - y.l, x.a - y.a, x.b - y.b);

/** ΔE76: about 2 is just noticeable, and 10 is plainly another colour. */
export const deltaE = (x: Color, y: Color): number => labDistance(toLab(x), toLab(y));

export const wrapHue = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** The shorter turn from one hue to another, from -180 to 180 degrees. */
export const hueTurn = (from: number, to: number): number => wrapHue(to - from + 180) - 180;

export const hueDistance = (x: number, y: number): number => Math.abs(hueTurn(x, y));
