import { blendLayers } from '../../color/blend.js';
import { toHex, type Color } from '../../color/color.js';
import { isGenerated } from '../../palette/is-generated.js';
import { slotNames } from '../../palette/names.js';
import type { Mode, Palette, StatedColors } from '../../palette/types.js';
import type { Field } from '../field.js';
import { checkedName, checkNameField } from '../names.js';
import { modes, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';

const numbered = (prefix: string): string[] => Array.from({ length: 8 }, (_, index) => `${prefix}${index}`);
const [shadeKeys, accentKeys] = [numbered('shade'), numbered('accent')];

/** themer's keys, in the order of the slots `base00` to `base0F`. */
const slotKeys = [...shadeKeys, ...accentKeys];

/** The accents behind terminal colours 1 to 6, and the shades behind 0, 7, 8 and 15. These are not base16's. */
const TERMINAL_ACCENTS = [0, 3, 2, 5, 7, 4];
const TERMINAL_SHADES = { dark: [2, 6, 3, 7], light: [6, 2, 5, 1] };
const BRIGHT_MIX = 0.2;

/** themer spells the colours that it computes in upper case. */
function mix(from: Color, to: Color, amount: number): Color {
  const { r, g, b } = blendLayers(from, to, 'normal', amount);
  return { r, g, b, spelling: toHex({ r, g, b }, 'upper') };
}

function readShades(variant: Field): Color[] {
  if (shadeKeys.slice(1, -1).some((key) => variant.has(key))) return shadeKeys.map((key) => variant.get(key).color());
  const [first, last] = [variant.get('shade0').color(), variant.get('shade7').color()];
  return [first, ...[1, 2, 3, 4, 5, 6].map((step) => mix(first, last, step / 7)), last];
}

function readVariant(variant: Field, mode: Mode): StatedColors {
  const shades = readShades(variant);
  const accents = accentKeys.map((key) => variant.get(key).color());
  const [black, white, brightBlack, brightWhite] = TERMINAL_SHADES[mode].map((index) => shades[index]!);
  const hues = TERMINAL_ACCENTS.map((index) => accents[index]!);
  const bright = hues.map((hue) => mix(hue, shades[mode === 'dark' ? 7 : 0]!, BRIGHT_MIX));
  return {
    roles: { background: shades[0]!, foreground: shades[6]!, cursor: accents[6]! },
    indexed: [black!, ...hues, white!, brightBlack!, ...bright, brightWhite!],
    slots: Object.fromEntries([...shades, ...accents].map((color, index) => [slotNames[index], color])),
  };
}

/** Before version 5, a set was just its variants. */
const variantsOf = (root: Field): Field => (root.has('variants') ? root.get('variants') : root);

/** Every mode that the source gives, unless one was asked for. */
function modesToWrite(palette: Palette): readonly Mode[] {
  const stated = modes.filter((mode) => isGenerated(palette) || palette.scheme.variants?.[mode]);
  return palette.options.theme || stated.length === 0 ? [palette.mode] : stated;
}

export interface ColorSet {
  name: string;
  variants: Partial<Record<Mode, Record<string, string>>>;
}

export function toColorSet(palette: Palette, name: string, hex: (color: Color) => string): ColorSet {
  const variant = (mode: Mode): Record<string, string> =>
    Object.fromEntries(slotKeys.map((key, index) => [key, hex(palette.slot(slotNames[index]!, mode)!)]));
  return { name, variants: Object.fromEntries(modesToWrite(palette).map((mode) => [mode, variant(mode)])) };
}

/** A themer colour set. It is written as the module that themer imports, or as JSON for a `.json` file. */
export const themer: SchemeFormat = {
  holds: 'eight shades and eight accents for each mode, and a name',
  keeps: ['name', 'modes'],

  recognizes: ({ root }) => modes.some((mode) => slotKeys.some((key) => variantsOf(root).get(mode).has(key))),

  read({ root }) {
    const variants = variantsOf(root);
    const stated = modes.filter((mode) => variants.has(mode));
    checkNameField(root.get('name'));
    return {
      format: 'themer',
      mode: stated[0],
      variants: Object.fromEntries(stated.map((mode) => [mode, readVariant(variants.get(mode), mode)])),
      facts: root.texts(['name']),
    };
  },

  write(palette, { name, hex, fileName }) {
    const json = toJson(toColorSet(palette, checkedName(name, palette.scheme.path), hex));
    return fileName?.toLowerCase().endsWith('.json') ? json : `export default ${json.trimEnd()};\n`;
  },
};
