// Omarchy's keys.
import { indexedNames } from '../../color/terminal-names.js';
import { lazy } from '../../util/lookup.js';

export interface Key {
  /** Our name for it. */
  ours: string;
  /** A theme's own value comes first, and `ours` only stands in for it. */
  isStandIn?: boolean;
  /** The first version that has it. */
  since: 3 | 4;
}

const hues = Object.entries({ red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, purple: 5, cyan: 6 });

const standIns = {
  muted: 'color8',
  bright_foreground: 'color15',
  light_foreground: 'base06',
  dark_foreground: 'base04',
  lighter_background: 'base01',
  dark_background: 'base10',
  darker_background: 'base11',
  orange: 'base09',
  brown: 'base0F',
};

type Entry = [string, Key];

export const omarchyKeys = lazy(
  (): ReadonlyMap<string, Key> =>
    new Map([
      ['accent', { ours: 'primary', since: 3 }],
      ['selection_background', { ours: 'selection', isStandIn: true, since: 3 }],
      ['selection_foreground', { ours: 'foreground', isStandIn: true, since: 3 }],
      ...['background', 'foreground', 'cursor', ...indexedNames()].map((name): Entry => [
        name,
        { ours: name, since: 3 },
      ]),
      ['selection', { ours: 'selection', since: 4 }],
      ['mode', { ours: 'mode', since: 4 }],
      ['theme_type', { ours: 'mode', since: 4 }],
      ...hues.map(([hue, index]): Entry => [hue, { ours: `color${index}`, since: 4 }]),
      ...hues.map(([hue, index]): Entry => [`bright_${hue}`, { ours: `color${index + 8}`, since: 4 }]),
      ...Object.entries(standIns).map(([name, ours]): Entry => [name, { ours, isStandIn: true, since: 4 }]),
    ]),
);

/** Version 4 overwrites these keys with others, whatever the theme says. */
export const overwrittenIn4: Record<string, string> = {
  color0: 'background',
  color7: 'foreground',
  cursor: 'bright_foreground',
};
