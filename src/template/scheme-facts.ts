import { parse } from 'node:path';
import { toHex } from '../color/color.js';
import type { Mode, Palette } from '../palette/types.js';
import type { Globals } from './scope.js';
import { Table, type Value } from './values.js';

/** A fact, or what stands in for it where the source has none. */
export const fact = (globals: Globals, stated: string | undefined, fallback: string): string | undefined =>
  stated ?? (globals.statedOnly ? undefined : fallback);

/** Base16 builders take the marks off these letters, and drop every other letter outside ASCII. */
const ACCENTED = /[áàâäãåçčéèêëíìîïñńóòôöõřśšúùûüýÿżź]/g;
const RESPELLED: Record<string, string> = { æ: 'ae', đ: 'd', ħ: 'h', ł: 'l', ø: 'o', œ: 'oe', ß: 'ss', þ: 'th' };

const slugify = (name: string): string =>
  name
    .toLowerCase()
    .replace(ACCENTED, (letter) => letter.normalize('NFD'))
    .replace(/[^a-z0-9 _-]/g, (character) => RESPELLED[character] ?? '')
    .split(/[ _-]/)
    .filter(Boolean)
    .join('-');

function fileStem({ scheme, facts }: Palette): string | undefined {
  const file = scheme.path ?? facts.wallpaper;
  return file && parse(file).name;
}

const nameOf = (palette: Palette): string =>
  palette.facts.name ?? fileStem(palette) ?? (palette.scheme.seed ? toHex(palette.scheme.seed).slice(1) : 'Untitled');

/** What base16 builders call a palette's files. */
export const slugOf = (palette: Palette): string => slugify(palette.facts.slug ?? nameOf(palette));

/** A current scheme file that names no variant is dark to every builder, whatever its colours. */
export function variantOf({ scheme, facts, mode }: Palette): Mode {
  const isCurrent = scheme.format === 'base16' || scheme.format === 'base24';
  return isCurrent && facts.variant === undefined && mode === scheme.mode ? 'dark' : mode;
}

/** A named theme's own variables, or for any other source the user's. */
function ownVariables({ palette, variables }: Globals): Table {
  const { scheme, facts } = palette;
  if (!scheme.variables) return variables;
  // The reader of named themes adds `name`, which is not one of the theme's own.
  const own = Object.entries(scheme.variables).filter(([key, value]) => key !== 'name' || value !== facts.name);
  return Table.of(own.map(([key]) => [key, variables.get(key)]));
}

type Reader = (palette: Palette, globals: Globals) => Value | undefined;

const readers = new Map(
  Object.entries<Reader>({
    name: (palette, globals) => fact(globals, palette.facts.name, nameOf(palette)),
    author: ({ facts }, globals) => fact(globals, facts.author, ''),
    description: ({ facts }, globals) => fact(globals, facts.description, ''),
    slug: (palette, globals) => (globals.statedOnly && !palette.facts.slug ? undefined : slugOf(palette)),
    file: (palette, globals) => fact(globals, fileStem(palette), slugOf(palette)),
    system: ({ facts }, globals) => fact(globals, facts.system, 'base16'),
    variant: (palette, globals) => (globals.statedOnly && !palette.facts.variant ? undefined : variantOf(palette)),
    // False only for a base16 scheme file, for which builders print nothing in place of `base10` and up.
    base24: ({ facts }) => facts.system !== 'base16',
    alpha: ({ facts }, globals) => fact(globals, facts.alpha, '100'),
    variables: (_, globals) => ownVariables(globals),
  }),
);

export function schemeFacts(globals: Globals): Table {
  const get = (key: string): Value | undefined => readers.get(key)?.(globals.palette, globals);
  return new Table(get, () => [...readers.keys()].filter((key) => get(key) !== undefined));
}
