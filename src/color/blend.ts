import { toByte, type Color } from './color.js';

const multiply = (base: number, top: number): number => base * top;
const screen = (base: number, top: number): number => base + top - base * top;

function softLight(base: number, top: number): number {
  if (top <= 0.5) return base - (1 - 2 * top) * base * (1 - base);
  const lifted = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return base + (2 * top - 1) * (lifted - base);
}

// https://www.w3.org/TR/compositing-1/#blendingseparable, on channels from 0 to 1.
const blendModes = {
  normal: (_base, top) => top,
  multiply,
  screen,
  overlay: (base, top) => (base <= 0.5 ? multiply(top, 2 * base) : screen(top, 2 * base - 1)),
  'soft-light': softLight,
} satisfies Record<string, (base: number, top: number) => number>;

export type BlendMode = keyof typeof blendModes;

/** Lays `top` over `base`. `amount`, from 0 to 1, is the top layer's opacity. */
export function blendLayers(base: Color, top: Color, mode: BlendMode, amount = 1): Color {
  const channel = (name: 'r' | 'g' | 'b'): number => {
    const blended = blendModes[mode](base[name] / 255, top[name] / 255) * 255;
    return toByte(base[name] + (blended - base[name]) * amount);
  };
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha: base.alpha };
}
