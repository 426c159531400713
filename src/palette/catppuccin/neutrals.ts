import type { Color } from '../../color/color.js';
import { fromLab, toLab } from '../../color/lab.js';
import { fromShade, toneOf, toShade } from '../../color/shade.js';
import { flavorColors } from './flavors.js';
import type { CatppuccinName } from './names.js';

/** A neutral at the place between background and text that it has in Mocha, or in Latte on a light background. */
export function neutralBetween(background: Color, text: Color, name: CatppuccinName): Color {
  if (name === 'base') return background;
  if (name === 'text') return text;
  const model = flavorColors(toneOf(background) < toneOf(text) ? 'mocha' : 'latte');
  const placeOf = (color: Color): number =>
    (toneOf(color) - toneOf(model.base)) / (toneOf(model.text) - toneOf(model.base));
  const [place, span] = [placeOf(model[name]), toneOf(text) - toneOf(background)];
  if (place < 0) {
    // Mantle and crust lie behind a dark background, and share what room there is before black.
    const shade = toShade(background);
    const tone = shade.tone + place * Math.min(span, (shade.tone * 0.75) / -placeOf(model.crust));
    return fromShade({ ...shade, tone, chroma: shade.chroma * (1 + 3 * place) });
  }
  const [from, to] = [toLab(background), toLab(text)];
  const between = (axis: 'l' | 'a' | 'b'): number => from[axis] + (to[axis] - from[axis]) * place;
  return fromLab({ l: between('l'), a: between('a'), b: between('b') });
}
