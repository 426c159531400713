import { fromInteger, toInteger, type Color } from './color.js';
import { labDistance, toLab, type Lab } from './lab.js';

const SYSTEM_COLORS = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0, 0x808080, 0xff0000, 0x00ff00,
  0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];
const CUBE_START = 16;
const GREY_START = 232;

/** Entry 0 to 255 of the xterm table: 16 system colours, a 6×6×6 cube, and 24 greys. */
export function xtermColor(index: number): Color {
  if (index < CUBE_START) return fromInteger(SYSTEM_COLORS[index]!);
  if (index >= GREY_START) return fromInteger((8 + 10 * (index - GREY_START)) * 0x010101);
  const level = (place: number): number => {
    const step = Math.floor((index - CUBE_START) / place) % 6;
    return step === 0 ? 0 : 55 + 40 * step;
  };
  return { r: level(36), g: level(6), b: level(1) };
}

const SIZE = 256;
const wholeTable = <T>(convert: (color: Color) => T): T[] =>
  Array.from({ length: SIZE }, (_, index) => convert(xtermColor(index)));

let values: number[] | undefined;
let labs: Lab[] | undefined;

/** The first entry that equals the colour. */
export function exactXterm(color: Color): number | undefined {
  const index = (values ??= wholeTable(toInteger)).indexOf(toInteger(color));
  return index < 0 ? undefined : index;
}

/** The nearest entry by ΔE76. The system colours are left out by default, because every terminal theme changes them. */
export function nearestXterm(color: Color, first = CUBE_START, last = SIZE - 1): number {
  const lab = toLab(color);
  const distances = (labs ??= wholeTable(toLab)).slice(first, last + 1).map((entry) => labDistance(lab, entry));
  return first + distances.indexOf(Math.min(...distances));
}

export type ColorDepth = '16' | '256' | 'truecolor';

/** The least that a terminal must support to show all these colours exactly. */
export function requiredDepth(colors: readonly Color[]): ColorDepth {
  const indices = colors.map((color) => ((color.alpha ?? 1) < 1 ? undefined : exactXterm(color)));
  if (indices.includes(undefined)) return 'truecolor';
  return indices.every((index) => index! < CUBE_START) ? '16' : '256';
}
