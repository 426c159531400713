// The name `catppuccin` in a template: the 26 colours, and the flavours that ports ask about.
import type { Color } from '../color/color.js';
import { deltaE } from '../color/lab.js';
import {
  flavorColors,
  flavorNames,
  flavorOf,
  type CatppuccinColors,
  type FlavorName,
} from '../palette/catppuccin/flavors.js';
import {
  catppuccinAccents,
  catppuccinNames,
  isCatppuccinName,
  type CatppuccinName,
} from '../palette/catppuccin/names.js';
import type { Mode, Palette } from '../palette/types.js';
import { memoize, own } from '../util/lookup.js';
import { capitalized } from '../util/name-case.js';
import { Table, type ModalColor, type Value } from './values.js';

const titles: Record<FlavorName, { name: string; emoji: string }> = {
  latte: { name: 'Latte', emoji: '🌻' },
  frappe: { name: 'Frappé', emoji: '🪴' },
  macchiato: { name: 'Macchiato', emoji: '🌺' },
  mocha: { name: 'Mocha', emoji: '🌿' },
};

const modeOfFlavor = (flavor: FlavorName): Mode => (flavor === 'latte' ? 'light' : 'dark');

const labelOf = memoize((identifier: CatppuccinName): Table => {
  const order = catppuccinNames.indexOf(identifier);
  const name = capitalized(identifier).replace(/\d/, ' $&');
  return Table.of(Object.entries({ name, identifier, order, accent: order < catppuccinAccents.length }));
});

function colorsTable(colorOf: (name: CatppuccinName) => ModalColor): Table {
  const get = (name: string): Value | undefined =>
    isCatppuccinName(name) ? { ...colorOf(name), label: labelOf(name) } : undefined;
  return new Table(get, () => catppuccinNames);
}

function flavorWith(identifier: FlavorName, mode: Mode, colors: Table): Table {
  const { name, emoji } = titles[identifier];
  const order = flavorNames.indexOf(identifier);
  return Table.of(
    Object.entries({ name, identifier, emoji, order, dark: mode === 'dark', light: mode === 'light', colors }),
  );
}

export const flavorTable = (flavor: FlavorName, colors: CatppuccinColors, mode = modeOfFlavor(flavor)): Table =>
  flavorWith(
    flavor,
    mode,
    colorsTable((name) => colors[name]),
  );

/** A loop over it gives only the colours. */
export const withFacts = (colors: Table, facts: Record<string, () => Value | undefined>): Table =>
  new Table((key) => colors.get(key) ?? own(facts, key)?.(), colors.keys);

function nearestAccent(palette: Palette): string {
  const [colors, primary] = [palette.catppuccin(), palette.role('primary')!];
  const distance = (name: CatppuccinName): number => deltaE(primary, colors[name]);
  return catppuccinAccents.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}

/** The variable `flavor` fixes the flavour's name, for apps that find a theme by it. The colours stay the palette's. */
export function catppuccinTable(palette: Palette, variables: Table): Table {
  const colors = colorsTable((name) => {
    const inMode = (mode: Mode): Color => palette.catppuccin(mode)[name];
    return { ...inMode(palette.mode), inMode };
  });
  const original = (): FlavorName | undefined => flavorOf(palette.stated(palette.mode));
  const current = (): FlavorName =>
    flavorNames.find((name) => name === variables.get('flavor')) ??
    original() ??
    (palette.mode === 'dark' ? 'mocha' : 'latte');
  const flavor = (name: FlavorName): Table => {
    if (name === current()) return flavorWith(name, palette.mode, colors);
    return flavorTable(name, original() ? flavorColors(name) : palette.catppuccin(modeOfFlavor(name)));
  };
  return withFacts(colors, {
    flavor: () => flavor(current()),
    flavors: () => Table.of(flavorNames.map((name) => [name, flavor(name)])),
    accent: () => nearestAccent(palette),
    original: () => original() !== undefined,
  });
}
