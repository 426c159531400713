import { convertLab65ToRgb, convertRgbToLab65 } from 'culori/fn';
import { toByte, type Color } from './color.js';

/** CIELAB under D65. */
export interface Lab {
  readonly l: number;
  readonly a: number;
  readonly b: number;
}

export const toLab = ({ r, g, b }: Color): Lab => convertRgbToLab65({ r: r / 255, g: g / 255, b: b / 255 });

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
