// The record of how a theme was made. It is one comment in the theme, so it travels with it.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import * as v from 'valibot';
import { toHex } from '../../color/color.js';
import { deltaE } from '../../color/lab.js';
import { unicodeEscape } from '../../data/quote.js';
import type { Source } from '../../diagnostics/source.js';
import { routeBelow } from '../../files/folders.js';
import type { Palette, PaletteOptions } from '../../palette/types.js';
import { fingerprint } from '../../util/fingerprint.js';
import { isRecord, tryParseJson } from '../../util/lookup.js';
import { keyOf, type Settings } from '../theme/settings.js';
import { layoutNames, type DesignOptions } from './options.js';
import { packColors, unpackColors } from './packed-colors.js';
import {
  themeColorNames,
  themeColorsIn,
  type ThemeColorName,
  type ThemeColors,
  type ChosenColors,
} from './theme-colors.js';

const VERSION = 1;
const LEAD = '# For "hueport slides update": ';
const RECIPE_LINE = /^[ \t]*# For "hueport slides update": (.*)(?:\r\n?|\n|$)/m;

/** Settings outside the palette that are chosen to suit it. */
export const SUITED_KEYS = ['code.theme_name', 'code.background', 'mermaid.theme', 'd2.theme'];

const recipeSchema = v.object({
  /** An image or scheme file, or a colour. */
  source: v.optional(v.string()),
  palette: v.optional(v.custom<PaletteOptions>(isRecord)),
  layout: v.optional(v.picklist(layoutNames)),
  highContrast: v.optional(v.boolean()),
  extends: v.optional(v.string()),
  flatten: v.optional(v.boolean()),
  /** It uses built-in highlighting, so that it needs nothing installed. */
  standsAlone: v.optional(v.boolean()),
  /** The key under which `slides apply` put it in a deck. */
  as: v.optional(v.picklist(['name', 'path'])),
  authored: v.optional(v.boolean()),
  pinned: v.optional(v.array(v.picklist(themeColorNames))),
  /** The palette that hueport made. An entry that now differs was set by hand. A small theme has none. */
  colors: v.optional(v.pipe(v.string(), v.regex(/^[\w+/]{56}$/))),
  /** The same for `SUITED_KEYS`. */
  suited: v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))),
  /** Of the text as hueport wrote it. Absent once that holds a hand edit. */
  fingerprint: v.optional(v.string()),
});

export type Recipe = v.InferOutput<typeof recipeSchema>;

export const isRecipeLine = (comment: string): boolean => comment.startsWith(LEAD);

const withoutRecipe = (text: string): string => text.replace(RECIPE_LINE, '');

/** Line ends and indentation change when a file travels, and that is no edit. */
export const fingerprintOf = (text: string): string =>
  fingerprint(
    Buffer.from(
      withoutRecipe(text)
        .trim()
        .replace(/\s*[\r\n]\s*/g, '\n'),
    ),
  );

export const isUnedited = (text: string, recipe: Recipe): boolean => recipe.fingerprint === fingerprintOf(text);

export function recipeLine(recipe: Recipe): string {
  const ordered = Object.keys(recipeSchema.entries).map((key) => [key, recipe[key as keyof Recipe] || undefined]);
  const json = JSON.stringify({ version: VERSION, ...Object.fromEntries(ordered) });
  // YAML takes some characters outside ASCII for line breaks.
  return LEAD + json.replace(/[\x7f-\uffff]/g, unicodeEscape);
}

/** `text` with its recipe replaced, or nothing if it has none. */
export const replaceRecipe = (text: string, recipe: Recipe): string | undefined =>
  RECIPE_LINE.test(text)
    ? text.replace(RECIPE_LINE, (line, json: string) => line.replace(LEAD + json, () => recipeLine(recipe)))
    : undefined;

/** The recipe in a stretch of a file, if there is one. */
export function readRecipe(source: Source, start = 0, end = source.text.length): Recipe | undefined {
  const match = RECIPE_LINE.exec(source.text.slice(start, end));
  if (!match) return undefined;
  const data = tryParseJson(match[1]!);
  const version = isRecord(data) ? data.version : undefined;
  const result = v.safeParse(recipeSchema, data);
  if (version === VERSION && result.success) return result.output;
  const isNewer = Number(version) > VERSION;
  throw source.error(
    { start: start + match.index },
    {
      code: 'invalid-recipe',
      message: `The record of how this theme was made is ${isNewer ? 'from a later hueport' : 'damaged'}.`,
      hint: isNewer ? 'Upgrade hueport.' : 'Delete this line. hueport then works out what it can from the theme.',
    },
  );
}

export const packThemeColors = (themeColors: ThemeColors): string =>
  packColors(themeColorNames.map((name) => themeColors[name]));

export function recordedColors({ colors }: Recipe): ThemeColors | undefined {
  if (colors === undefined) return undefined;
  return Object.fromEntries(unpackColors(colors).map((color, index) => [themeColorNames[index], color])) as ThemeColors;
}

/** The entries of a theme's palette that are not what hueport made. */
export function editedColors(settings: Settings, recipe: Recipe): ThemeColorName[] {
  const [now, made] = [themeColorsIn(settings), recordedColors(recipe)];
  return themeColorNames.filter((name) => now[name] && (!made || deltaE(now[name], made[name]) > 0));
}

function sourceOf({ facts, scheme }: Palette): string | undefined {
  if (scheme.format === 'color') return scheme.seed && toHex(scheme.seed);
  const path = scheme.format === 'image' ? facts.wallpaper : scheme.path;
  if (!path) return undefined;
  const route = routeBelow(homedir(), resolve(path));
  return route === undefined ? resolve(path) : `~/${route}`;
}

/** What a recipe says of the source. */
export function sourceRecipe(palette: Palette): Recipe {
  const given = Object.entries({ ...palette.options, cache: undefined }).filter(([, value]) => value !== undefined);
  return { source: sourceOf(palette), palette: given.length > 0 ? Object.fromEntries(given) : undefined };
}

/** What a recipe says of a design. Values that have a place in a file or a flag are the user's. */
export function designRecipe(colors: ChosenColors, design: Settings, { layout, highContrast }: DesignOptions): Recipe {
  const suited = SUITED_KEYS.flatMap((key) => design.get(key) ?? []).filter(({ place }) => !place.source);
  return {
    layout,
    highContrast,
    authored: colors.authored,
    pinned: colors.pinned.length > 0 ? colors.pinned : undefined,
    colors: packThemeColors(colors.themeColors),
    suited: Object.fromEntries(suited.map(({ path, value }) => [keyOf(path), value!])),
  };
}
