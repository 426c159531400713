// Gives a theme that hueport made new colours or options. It serves a theme file and a deck's override alike.
import { isSameColor, toHex } from '../../color/color.js';
import { UsageError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import type { Palette } from '../../palette/types.js';
import { changeDesign, designFor, designTheme, hasChanges, type Design, type DesignContext } from '../create/design.js';
import { movedBackground } from '../create/files.js';
import { footerImages } from '../create/logo.js';
import { SET_FLAG, type DesignOptions } from '../create/options.js';
import { modeOfPage } from '../create/page-colors.js';
import { designRecipe, recordedColors, SUITED_KEYS, type Recipe } from '../create/recipe.js';
import { paletteKey, themeColorNames, themeColorsIn, pinnedColors } from '../create/theme-colors.js';
import type { Finding } from '../finding.js';
import type { OutputFile } from '../library.js';
import { isPaletteColor } from '../theme/colors.js';
import { layerOf } from '../theme/layer.js';
import { merge } from '../theme/merge.js';
import { keyOf, put, settingsOf, textAt, type Setting, type Settings } from '../theme/settings.js';
import { changedKeys, keepEdits, withKeys } from './merge-edits.js';

/** A layer of settings that hueport once wrote, and the way in which it writes that kind of layer. */
export interface MadeLayer {
  /** What the text states now. */
  settings: Settings;
  recipe: Recipe;
  /** Keys that count as edited whatever their value. */
  marked?: readonly string[];
  /** The theme that it lies on. */
  lower?: Settings;
  context: DesignContext & { name: string };
  /** Where its images go. */
  folder: string;
  /** The settings to state for a design. */
  write(design: Settings): Settings;
}

export interface ReviseOptions extends DesignOptions {
  /** The palette is the desktop's, so its options are not the theme's own to remember. */
  follows?: boolean;
}

export interface Revision {
  /** What the text is to state. */
  settings: Settings;
  /** The same, merged with the theme below. */
  design: Settings;
  recipe: Recipe;
  images: OutputFile[];
  notes: Finding[];
}

function mergedWith({ lower }: MadeLayer, settings: Settings): Settings {
  const layer = layerOf(settings.values(), 'hueport');
  return lower ? merge(lower, layer).settings : layer.settings;
}

/** The layer as hueport made it, before any flag or hand changed it. */
function originalOf(made: MadeLayer): Settings {
  const { recipe } = made;
  const themeColors = recordedColors(recipe);
  if (!themeColors) return new Map();
  const design = designTheme(
    themeColors,
    { layout: recipe.layout },
    { ...made.context, highlighting: made.context.name },
  );
  for (const key of SUITED_KEYS) put(design, key, recipe.suited?.[key] ?? design.get(key)!.value!);
  return made.write(design);
}

/** The keys that the user added, changed or removed. */
export function editedKeys(made: MadeLayer, settings = made.settings): string[] {
  const { recipe, marked = [] } = made;
  const chosen = SUITED_KEYS.filter((key) => settings.has(key) && recipe.suited?.[key] === undefined);
  return [...new Set([...changedKeys(originalOf(made), settings), ...chosen, ...marked])];
}

/** The layer with the options' footer, logo, overrides and values. */
function withChanges(made: MadeLayer, settings: Settings, options: DesignOptions): Omit<Revision, 'recipe' | 'notes'> {
  const merged = mergedWith(made, settings);
  if (!hasChanges(options)) return { settings, design: merged, images: [] };
  const design = changeDesign(merged, options, made.context.name);
  const images = footerImages(design, made.folder, made.context.name, options);
  const changed = made.write(design);
  return { settings: withKeys(settings, changed, changedKeys(made.write(merged), changed)), design, images };
}

/** A new pin replaces a hand edit of the same entry. */
function withoutRepinned({ settings, recipe }: MadeLayer, palette: Palette): Settings {
  const [before, now] = [pinnedColors(recipe.palette ?? {}, palette.mode), pinnedColors(palette.options, palette.mode)];
  const isNew = themeColorNames.filter((name) => now[name] && !isSameColor(before[name], now[name]));
  return withKeys(settings, new Map(), isNew.map(paletteKey));
}

function redesign(made: MadeLayer, kept: Setting[], palette: Palette | undefined, options: ReviseOptions): Design {
  const { recipe } = made;
  const context = { ...made.context, kept };
  const choices = {
    layout: options.layout ?? recipe.layout,
    highContrast: options.highContrast ?? recipe.highContrast,
  };
  if (palette) {
    const design = designFor(palette, choices, context);
    return { ...design, recipe: { ...recipe, ...design.recipe, ...(options.follows && { palette: recipe.palette }) } };
  }
  const themeColors = recordedColors(recipe)!;
  const settings = designTheme({ ...themeColors, ...themeColorsIn(settingsOf(kept)) }, choices, context);
  const { suited } = designRecipe({ themeColors, authored: false, pinned: [] }, settings, choices);
  return { settings, recipe: { ...recipe, layout: choices.layout, suited } };
}

/** Mermaid's background cannot refer to the palette, so one that equals an entry is moved along with it. */
function followMermaidBackground(settings: Settings, recipe: Recipe): void {
  const [before, now] = [recordedColors(recipe), themeColorsIn(settings)];
  const name = before && themeColorNames.find((one) => toHex(before[one]) === textAt(settings, 'mermaid.background'));
  if (name && now[name]) put(settings, 'mermaid.background', toHex(now[name]));
}

function keptColorsNote(edits: readonly Setting[], palette: Palette, design: Settings): Finding[] {
  const names = themeColorNames.filter((name) => edits.some(({ path }) => keyOf(path) === paletteKey(name)));
  if (names.length === 0) return [];
  const page = themeColorsIn(design).background;
  const mode = page && modeOfPage(page) !== palette.mode ? ` So the page stays ${modeOfPage(page)}.` : '';
  const message = `Kept your own ${names.map(paletteKey).join(', ')}.${mode}`;
  return [
    { code: 'edit-kept', severity: 'info', message, hint: 'Delete the line to let an entry follow the source again.' },
  ];
}

/** Puts back the palette entries that were removed, since the rest of the theme refers to them. */
const withWholePalette = (made: MadeLayer, settings: Settings): Settings =>
  new Map([...[...originalOf(made)].filter(([, { path }]) => isPaletteColor(path)), ...settings]);

/** Gives a setting a source location, which is how a design recognises the user's own values. */
const asTheUsers = (setting: Setting): Setting =>
  setting.place.source ? setting : { ...setting, place: { source: new Source('', SET_FLAG), start: 0, end: 0 } };

/** Without a palette the colours stay as they are. */
export function revise(made: MadeLayer, palette: Palette | undefined, options: ReviseOptions): Revision {
  const stated = palette && !options.follows ? withoutRepinned(made, palette) : made.settings;
  if (!palette && made.recipe.colors === undefined) {
    if (options.layout) throw new UsageError('This theme has no colours of its own to lay out.', 'Give a SOURCE too.');
    return { ...withChanges(made, stated, options), recipe: made.recipe, notes: [] };
  }
  // The changes go in first, so that the new colours adapt to them, and again last, so that they beat the layout.
  const edited = withChanges(made, withWholePalette(made, stated), options).settings;
  const keys = editedKeys(made, edited);
  const edits = keys.flatMap((key) => edited.get(key) ?? []);
  const bearsOnColors = ({ path, isColor }: Setting): boolean =>
    path[0] !== 'footer' && (isColor === true || SUITED_KEYS.includes(keyOf(path)));
  const next = redesign(made, edits.filter(bearsOnColors).map(asTheUsers), palette, options);
  const merged = keepEdits(edited, keys, made.write(next.settings));
  followMermaidBackground(merged, made.recipe);
  const revised = withChanges(made, merged, options);
  const older = edits.filter(({ path, value }) => made.settings.get(keyOf(path))?.value === value);
  const notes =
    palette && !options.follows
      ? [...movedBackground(palette, next), ...keptColorsNote(older, palette, revised.design)]
      : [];
  return { ...revised, recipe: next.recipe, notes };
}
