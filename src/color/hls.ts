// HSL in the operation order of Python's colorsys. pywal and wpgtk truncate its results, so the last bit counts.

export type Triple = [number, number, number];

const frac = (value: number): number => {
  const rest = value % 1;
  return rest < 0 ? rest + 1 : rest;
};

/** Hue, lightness and saturation; each from 0 to 1 when the channels are. */
export function rgbToHls(r: number, g: number, b: number): Triple {
  const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)];
  const [sum, range] = [max + min, max - min];
  const lightness = sum / 2;
  if (range === 0) return [0, lightness, 0];
  const saturation = lightness <= 0.5 ? range / sum : range / (2 - max - min);
  const [rc, gc, bc] = [(max - r) / range, (max - g) / range, (max - b) / range];
  let hue = 4 + gc - rc;
  if (r === max) hue = bc - gc;
  else if (g === max) hue = 2 + rc - bc;
  return [frac(hue / 6), lightness, saturation];
}

export function hlsToRgb(hue: number, lightness: number, saturation: number): Triple {
  if (saturation === 0) return [lightness, lightness, lightness];
  const q = lightness <= 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
  const p = 2 * lightness - q;
  const channel = (turn: number): number => {
    const t = frac(turn);
    if (t < 1 / 6) return p + (q - p) * t * 6;
    if (t < 0.5) return q;
    return t < 2 / 3 ? p + (q - p) * (2 / 3 - t) * 6 : p;
  };
  return [channel(hue + 1 / 3), channel(hue), channel(hue - 1 / 3)];
}
