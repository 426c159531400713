// The palette's names, by what each can stand for. In every list, the plainer names come first.
import { toneOf, toShade } from '../../../color/shade.js';
import { flavorColors } from '../../../palette/catppuccin/flavors.js';
import { catppuccinAccents, catppuccinNeutrals } from '../../../palette/catppuccin/names.js';
import { lazy, memoize } from '../../../util/lookup.js';
import { named } from './formula.js';

const catppuccin = (name: string): string => `catppuccin.${name}`;

/** The greys between background and text, and a little beyond both. */
export const neutralNames = [
  ...['surface', 'surface_container_low', 'surface_container', 'surface_container_high', 'surface_container_highest'],
  ...['surface_variant', 'outline_variant', 'outline', 'on_surface_variant', 'surface_container_lowest'],
  ...['base01', 'base02', 'base03', 'base04', 'base06', 'base07', 'base10', 'base11', 'color8', 'color15', 'color7'],
  ...['on_surface', 'text', 'on_background', 'color0', 'base00', 'base05', 'surface_high', 'border'],
  ...catppuccinNeutrals.filter((name) => name !== 'base' && name !== 'text').map(catppuccin),
];

/** Where a grey lies in the palettes that hueport makes: 0 at the background, and 1 at the text. */
export const placeOfName = memoize((name: string): number => {
  const [own, background, text] = [name, 'background', 'foreground'].map((one) => toneOf(named(one).trials[0]!));
  return (own! - background!) / (text! - background!);
});

/** Oklab hues. */
export const hues = { red: 25, orange: 58, yellow: 97, green: 142, cyan: 195, blue: 256, magenta: 318 };

/** Words that say which hue a colour stands for, however far it is from that. */
export const hueWords: Record<string, number> = {
  ...hues,
  aqua: hues.cyan,
  teal: hues.cyan,
  purple: hues.magenta,
  violet: hues.magenta,
};

export interface AccentName {
  name: string;
  hue: number;
  /** In degrees of hue. Keeps the less fitting names for when the others are taken. */
  penalty: number;
}

const inOrder = (names: string[], order: (keyof typeof hues)[], penalty: number): AccentName[] =>
  names.map((name, index) => ({ name, hue: hues[order[index]!], penalty }));

const ANSI: (keyof typeof hues)[] = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];

/** Slots come before terminal colours, because `color1` is red only with `order = "ansi"`. */
export const accentNames = lazy((): AccentName[] => [
  ...inOrder(
    ['base08', 'base09', 'base0A', 'base0B', 'base0C', 'base0D', 'base0E'],
    ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'magenta'],
    0,
  ),
  ...inOrder(['base12', 'base14', 'base13', 'base16', 'base17', 'base15'], ANSI, 12),
  ...inOrder(['color1', 'color2', 'color3', 'color4', 'color5', 'color6'], ANSI, 14),
  ...inOrder(['color9', 'color10', 'color11', 'color12', 'color13', 'color14'], ANSI, 16),
  ...inOrder(['error', 'success', 'warning', 'info'], ANSI, 18),
  ...inOrder(['base0F'], ['orange'], 20),
  ...catppuccinAccents.map((name) => {
    const { hue, chroma } = toShade(flavorColors('mocha')[name]);
    // Rosewater and flamingo are nearly grey.
    return { name: catppuccin(name), hue, penalty: chroma < 0.05 ? 28 : 15 };
  }),
]);

/** Accents that take their hue from the wallpaper. */
export const leadNames = ['primary', 'secondary', 'accent', 'accent2', 'highlight', 'tertiary', 'surface_tint'];

/** Text that can be read on any accent. */
export const onAccentNames = ['on_primary', 'on_secondary', 'on_tertiary', 'on_error', 'inverse_on_surface'];

/** Coloured backgrounds that the main text can be read on. */
export const containerNames = ['primary_container', 'secondary_container', 'tertiary_container', 'inverse_primary'];
