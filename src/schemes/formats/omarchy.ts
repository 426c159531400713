import { dirname, join } from 'node:path';
import { BLACK, parseHex, WHITE, type Color } from '../../color/color.js';
import { mixHalfUp as mix } from '../../color/mix.js';
import { ansiNames } from '../../color/terminal-names.js';
import { quote } from '../../data/quote.js';
import type { Source } from '../../diagnostics/source.js';
import { isFile } from '../../files/walk.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import type { Mode, Palette } from '../../palette/types.js';
import { findDeclarations, isIndexedName, type Declaration } from '../declarations.js';
import { badColor, hexSyntax, missingColor } from '../field.js';
import { modeNamed, namedIndexed, type NamedColor } from '../shared.js';
import type { SchemeFormat } from '../types.js';

const hues = ansiNames.slice(1, -1);

/** Omarchy 4's names for `color0` to `color15`. */
const terminalNames = ['background', ...hues, 'foreground', 'muted', ...hues.map((hue) => `bright_${hue}`)].concat(
  'bright_foreground',
);

const BRIGHT_MIX = 0.2;

/** Omarchy reads the file line by line, and not as TOML. */
const SETTING = /^[ \t]*["']?(\w+)["']?[ \t]*=[ \t]*["']?([^"'\n]*)/gm;

function colorsOf(source: Source, settings: Declaration[]): Map<string, Color> {
  const colors = new Map<string, Color>();
  for (const { name, value, start } of settings) {
    const mustBeColor = isIndexedName(name) || terminalNames.includes(name) || name === 'accent';
    const color = mustBeColor ? hexSyntax.parse(value) : /^#[\da-f]{6}$/i.test(value) && parseHex(value);
    if (color) colors.set(name, color);
    else if (mustBeColor) throw source.error({ start, end: start + value.length }, badColor(name, value, hexSyntax));
  }
  return colors;
}

/** Fills the gaps as Omarchy 4 does. */
function terminalColors(source: Source, colors: Map<string, Color>): Color[] {
  const indexed: Color[] = [];
  for (const [index, name] of terminalNames.entries()) {
    const spellings = [`color${index}`, name, name.replace('magenta', 'purple')];
    const stated = [...spellings, ...(name === 'muted' ? ['dark_foreground'] : [])].find((key) => colors.has(key));
    if (stated) indexed.push(colors.get(stated)!);
    else if (index < TERMINAL_COLORS / 2) throw source.error({ start: 0 }, missingColor(name));
    else if (name === 'muted' || name === 'bright_foreground') indexed.push(colors.get('foreground') ?? indexed[7]!);
    else indexed.push(mix(indexed[index - TERMINAL_COLORS / 2]!, WHITE, BRIGHT_MIX));
  }
  return indexed;
}

/** The keys that Omarchy 4 derives where a theme lacks them. Its templates may name any of them. */
function derivedKeys(colors: Map<string, Color>, indexed: Color[]): Record<string, Color> {
  const [background, foreground] = [colors.get('background') ?? indexed[0]!, colors.get('foreground') ?? indexed[7]!];
  const brightest = colors.get('bright_foreground') ?? indexed[15]!;
  const selection = colors.get('selection_background') ?? colors.get('color8') ?? background;
  const orange = colors.get('orange') ?? indexed[3]!;
  return {
    background,
    foreground,
    cursor: brightest,
    selection,
    selection_foreground: brightest,
    light_foreground: foreground,
    dark_foreground: colors.get('color8') ?? foreground,
    lighter_background: background,
    dark_background: mix(background, BLACK, 0.25),
    darker_background: mix(background, BLACK, 0.5),
    orange,
    brown: mix(orange, BLACK, 0.5),
  };
}

function modeOf(source: Source, settings: Declaration[]): Mode | undefined {
  const stated = ['mode', 'theme_type'].map((key) => settings.findLast(({ name }) => name === key)?.value);
  const isMarkedLight = source.path !== undefined && isFile(join(dirname(source.path), 'light.mode'));
  return stated.map(modeNamed).find(Boolean) ?? (isMarkedLight ? 'light' : undefined);
}

/** Every key of Omarchy 4, then those that only Omarchy 3 reads. */
function themeColors(palette: Palette): NamedColor[] {
  const indexed = palette.indexed().slice(0, TERMINAL_COLORS);
  const [background, foreground] = [palette.role('background'), palette.role('foreground')];
  const shade = palette.mode === 'dark' ? 0.25 : 0.05;
  return [
    ['accent', palette.role('primary')],
    ['selection', palette.role('selection')],
    ['background', background],
    ['dark_background', mix(background, BLACK, shade)],
    ['darker_background', mix(background, BLACK, shade * 2)],
    ['lighter_background', palette.slot('base01')!],
    ['foreground', foreground],
    ['dark_foreground', palette.slot('base04')!],
    ['light_foreground', palette.slot('base06')!],
    ...terminalNames.map((name, index): NamedColor => [name, indexed[index]!]).filter((_, i) => i !== 0 && i !== 7),
    ['orange', palette.slot('base09')!],
    ['brown', palette.slot('base0F')!],
    ['cursor', palette.role('cursor')],
    ['selection_background', palette.role('selection')],
    ['selection_foreground', palette.role('selection_foreground') ?? foreground],
    ...namedIndexed(indexed),
  ];
}

/** The `colors.toml` of a theme for Omarchy 3 or 4. What is written works in both. */
export const omarchy: SchemeFormat = {
  holds: '16 terminal colours, an accent, the cursor, the selection and shades of the background and foreground',
  keeps: [],

  // A shell script has the same names, but no spaces round the equals sign.
  recognizes: ({ source: { text } }) =>
    /^[ \t]*(?:accent|color1|red)[ \t]+=[ \t]*["']/im.test(text) &&
    /^[ \t]*(?:accent|muted|bright_red)[ \t]*=/im.test(text) &&
    !/^[ \t]*\[colors/im.test(text),

  read({ source }) {
    const settings = findDeclarations(source.text, SETTING);
    const colors = colorsOf(source, settings);
    const indexed = terminalColors(source, colors);
    const implied = { ...derivedKeys(colors, indexed), primary: colors.get('accent') };
    const roles = [...Object.entries(implied), ...colors].filter(([name, color]) => color && !isIndexedName(name));
    const others = settings.filter(({ name }) => !colors.has(name) && name !== 'mode' && name !== 'theme_type');
    return {
      format: 'omarchy',
      mode: modeOf(source, settings),
      roles: Object.fromEntries(roles) as Record<string, Color>,
      indexed,
      variables: Object.fromEntries(others.map(({ name, value }) => [name, value])),
    };
  },

  write(palette, { hex }) {
    const isOwn = palette.scheme.format === 'omarchy';
    const stated = Object.entries((isOwn && palette.stated().roles) || {}).filter(([name]) => name !== 'primary');
    const colors = new Map([...themeColors(palette), ...stated]);
    const entries = [
      ['mode', palette.mode],
      ...[...colors].map(([name, color]) => [name, hex(color)]),
      ...Object.entries((isOwn && palette.scheme.variables) || {}),
    ];
    return entries.map(([name, value]) => `${name} = ${quote(value)}\n`).join('');
  },
};
