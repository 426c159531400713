// A whole theme from a palette: layout, then colours, then the user's changes.
import { toHex } from '../../color/color.js';
import { asError, UsageError } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { readText } from '../../files/read.js';
import type { Palette } from '../../palette/types.js';
import { checkPalette, undefinedEntries } from '../check/references.js';
import { refuseErrors } from '../check/report.js';
import { finding, type Finding } from '../finding.js';
import { bestBuiltinHighlighting } from '../highlighting/contrast.js';
import { presetPath } from '../presets.js';
import { bareHex, definitionOf, namedColors, normalColor, paint, referenceTo, referredName } from '../theme/colors.js';
import { escapeFooter } from '../theme/footer-template.js';
import { readLayer } from '../theme/layer.js';
import { footerSides } from '../theme/schema.js';
import {
  keyOf,
  paletteIn,
  put,
  statedIn,
  textAt,
  toData,
  type Setting,
  type Settings,
  type ThemeData,
} from '../theme/settings.js';
import { countOf } from '../yaml/scalars.js';
import { entryOf, nodeOf, parseYaml, type Node } from '../yaml/tree.js';
import { overlay, readAssignment, readOverride } from './changes.js';
import { diagramSettings } from './diagrams.js';
import { logoName } from './logo.js';
import { footerStyles, layoutNames, neededContrast, type DesignOptions } from './options.js';
import { designRecipe, sourceRecipe, type Recipe } from './recipe.js';
import { paletteKey, themeColorNames, themeColorsIn, chooseThemeColors, type ThemeColors } from './theme-colors.js';

export interface DesignContext {
  /** The theme's name, after which its logo is named. */
  name?: string;
  /** The name of the theme's own highlighting. Without one, the built-in one that reads best is chosen. */
  highlighting?: string;
  /** A theme whose palette stays available, and whose layout is used unless the options name one. */
  base?: Settings;
  /** Settings that come after the layout, and before the options' own changes. */
  kept?: readonly Setting[];
}

/** Presenterm leaves a blank row below a footer's image, so this gives a logo three rows. */
const LOGO_FOOTER_ROWS = 4;

const preset = (...parts: string[]): Node => parseYaml(readText(presetPath(...parts)));

export const presetSettings = (name: string): Settings => readLayer(preset(name), name).settings;

function layoutLayers({ layout }: DesignOptions, { base }: DesignContext): Node[] {
  if (layout !== undefined && !layoutNames.includes(layout))
    throw new UsageError(`There is no layout "${layout}".`, chooseFrom(layoutNames));
  if (layout !== undefined || !base)
    return [preset('layout.yaml'), preset('colors.yaml'), preset('layouts', `${layout ?? layoutNames[0]}.yaml`)];
  const shape = [...base.values()].filter(({ isColor, path }) => !isColor && path[0] !== 'palette');
  return [nodeOf(toData(shape)), preset('colors.yaml')];
}

const hasContent = (content: Node | undefined): boolean =>
  content !== undefined && (content.kind !== 'scalar' || content.text !== '');

/** The logo takes the place of an earlier one, or else the first side without text. */
function logoLayer({ footer = {} }: DesignOptions, image: string, lower: Node | undefined): ThemeData {
  const sides = footerSides.filter((side) => footer[side] === undefined);
  const contentAt = (side: string): Node | undefined => entryOf(lower, side)?.value;
  const side =
    sides.find((one) => contentAt(one)?.kind === 'mapping') ??
    sides.find((one) => !hasContent(contentAt(one))) ??
    sides.at(-1);
  if (!side) throw new UsageError('The footer has no side left for the logo.', 'Leave out one of its three texts.');
  const height = contentAt('height');
  return {
    [side]: { image },
    ...((!height || (countOf(height) ?? 0) < LOGO_FOOTER_ROWS) && { height: LOGO_FOOTER_ROWS }),
  };
}

function footerLayer(options: DesignOptions, name: string, theme: Node): ThemeData {
  const { footer = {}, logo } = options;
  const texts = footerSides.flatMap((side) => (footer[side] === undefined ? [] : [[side, escapeFooter(footer[side])]]));
  const isTemplate = texts.length > 0 || logo !== undefined;
  if (isTemplate && (footer.style ?? 'template') !== 'template') {
    const what = texts.length > 0 ? 'text' : 'logo';
    throw new UsageError(
      `A footer of the style "${footer.style}" has no ${what}.`,
      `Leave out the style, or the ${what}.`,
    );
  }
  const style = isTemplate ? 'template' : footer.style && footerStyles[footer.style];
  if (!style) return {};
  const lower = entryOf(theme, 'footer')?.value;
  const hasText = footerSides.some((side) => entryOf(lower, side));
  return {
    footer: {
      style,
      ...(style === 'template' && !hasText && { right: '{current_slide} / {total_slides} ' }),
      ...(style === 'progress_bar' && !entryOf(lower, 'character') && { character: '▂' }),
      ...Object.fromEntries(texts),
      ...(logo && logoLayer(options, logoName(name, logo), lower)),
    },
  };
}

/** Whether the options change anything on top of the layout and the colours. */
export const hasChanges = ({ footer = {}, logo, overrides = [], set = {} }: DesignOptions): boolean =>
  [...Object.values(footer), logo, ...overrides, ...Object.keys(set)].some((value) => value !== undefined);

function withChanges(theme: Node, options: DesignOptions, context: DesignContext): Settings {
  const root = [
    nodeOf(footerLayer(options, context.name ?? 'slides', theme)),
    ...(options.overrides ?? []).map(readOverride),
    ...Object.entries(options.set ?? {}).map(([key, value]) => readAssignment(key, value)),
  ].reduce((lower, upper) => overlay(lower, upper), theme);

  const { settings, findings, extends: link } = readLayer(root, 'hueport');
  for (const { path, value, place } of context.kept ?? []) {
    const setting = settings.get(keyOf(path));
    if (setting?.value === value && !setting.place.source) setting.place = place;
  }
  const fault = { code: 'extends-in-override', message: 'A change cannot set "extends".', hint: 'Use --extends.' };
  // In the user's own changes, what presenterm would ignore is a mistake too.
  const faults = findings.filter(({ severity }) => severity !== 'info').map(asError);
  const references = [...checkPalette(settings), ...spellOutMermaidBackground(settings)];
  refuseErrors([...faults, ...references, ...(link ? [finding('error', link.place, fault)] : [])]);
  return settings;
}

/** Presenterm hands this value to mermaid as it stands, so it has to be a CSS colour. */
function spellOutMermaidBackground(settings: Settings): Finding[] {
  const setting = settings.get('mermaid.background');
  const value = setting && normalColor(String(setting.value));
  if (!setting || !value || namedColors.has(value)) return [];
  const color = paint(definitionOf(settings, { ...setting, value })?.value);
  if (color) setting.value = toHex(color);
  return color
    ? []
    : undefinedEntries(settings, [{ path: ['palette', 'colors', referredName(value)!], place: setting.place }]);
}

const FOOTER_COLOR = 'footer.colors.foreground';

const footerColorFor = (settings: Settings): string =>
  referenceTo(textAt(settings, 'footer.style') === 'template' ? 'muted' : 'primary');

function colorFooter(settings: Settings): void {
  if ((textAt(settings, 'footer.style') ?? 'empty') === 'empty' || settings.has(FOOTER_COLOR)) return;
  put(settings, FOOTER_COLOR, footerColorFor(settings), { isColor: true });
}

/** A finished theme with the options' footer, logo, overrides and values. */
export function changeDesign(theme: Settings, options: DesignOptions, name: string): Settings {
  const stated = statedIn(theme);
  const settings = withChanges(nodeOf(toData(stated)), options, { name });
  const hasNewStyle = textAt(settings, 'footer.style') !== textAt(theme, 'footer.style');
  if (hasNewStyle && settings.has(paletteKey('muted')) && settings.has(paletteKey('primary'))) {
    if (textAt(settings, FOOTER_COLOR) === footerColorFor(theme)) settings.delete(FOOTER_COLOR);
    colorFooter(settings);
  }
  return settings;
}

export function designTheme(themeColors: ThemeColors, options: DesignOptions, context: DesignContext = {}): Settings {
  const ours = [
    nodeOf(toData(context.base ? paletteIn(context.base) : [])),
    nodeOf({
      palette: { colors: Object.fromEntries(themeColorNames.map((name) => [name, bareHex(themeColors[name])])) },
    }),
    ...layoutLayers(options, context),
    nodeOf({ ...diagramSettings(themeColors), code: { theme_name: context.highlighting ?? '', background: true } }),
    nodeOf(toData(context.kept ?? [])),
  ].reduce((lower, upper) => overlay(lower, upper));
  const settings = withChanges(ours, options, context);
  colorFooter(settings);
  if (textAt(settings, 'code.theme_name')) return settings;
  const panel = settings.get('code.background');
  const wanted = panel?.place.source ? panel.value === true : undefined;
  const { name, hasPanel } = bestBuiltinHighlighting(settings, neededContrast(options), wanted);
  put(settings, 'code.theme_name', name);
  if (wanted === undefined) put(settings, 'code.background', hasPanel);
  return settings;
}

export interface Design {
  settings: Settings;
  recipe: Recipe;
}

/** The theme for a palette. A palette entry that the user sets acts like a pin: the others adapt to it. */
export function designFor(palette: Palette, options: DesignOptions, context: DesignContext): Design {
  const { highContrast } = options;
  const plain = chooseThemeColors(palette, { highContrast });
  let settings = designTheme(plain.themeColors, options, context);
  let { themeColors } = plain;
  const final = themeColorsIn(settings);
  const changed = themeColorNames.filter((name) => final[name] && bareHex(final[name]) !== bareHex(themeColors[name]));
  if (changed.length > 0) {
    const pick = (from: Partial<ThemeColors>): Partial<ThemeColors> =>
      Object.fromEntries(changed.map((name) => [name, from[name]]));
    const grown = chooseThemeColors(palette, { highContrast, fixed: pick(final) }).themeColors;
    settings = designTheme(grown, options, context);
    // The recipe records hueport's own colours for those entries, so that an update sees them as the user's edits.
    themeColors = { ...grown, ...pick(themeColors) };
  }
  return {
    settings,
    recipe: { ...sourceRecipe(palette), ...designRecipe({ ...plain, themeColors }, settings, options) },
  };
}
