// What the terminals' formats share: each is a table from its own keys to the names here.
import { parseHex, type Color } from '../../../color/color.js';
import { parseColor } from '../../../color/parse.js';
import { indexedNames } from '../../../color/terminal-names.js';
import type { Source } from '../../../diagnostics/source.js';
import { TERMINAL_COLORS } from '../../../palette/options.js';
import { createPalette } from '../../../palette/palette.js';
import type { Palette, StatedColors } from '../../../palette/types.js';
import { isIndexedName, type Declaration } from '../../declarations.js';
import { badColor, type ColorSyntax, type Field } from '../../field.js';
import type { WriteContext } from '../../types.js';
import { parseXColor } from '../../x-color.js';

/** Colours by hueport's names: `color0` to `color15`, `background`, `foreground` and those of `MARKERS`. */
export type TerminalColors = Map<string, Color>;

/** A format's own keys, each with hueport's name for it. */
export type KeyTable = Record<string, string>;

/** These may hold a word such as `none` or `CellForeground`, which means that there is no fixed colour. */
const MARKERS = ['cursor', 'cursor_text', 'selection', 'selection_foreground'];

export const HOLDS = '16 terminal colours, the background, foreground, cursor and selection';

export const terminalSyntax: ColorSyntax = {
  parse(text) {
    if (/^[a-z]+\(/i.test(text)) return parseColor(text);
    return /^#?[\da-f]{8}$/i.test(text) ? parseHex(text) : parseXColor(text.replace(/^0x/i, ''));
  },
  hint: 'Write six hex digits, such as "#1e1e2e".',
};

export const indexedKeys = (keyOf: (index: number) => string): KeyTable =>
  Object.fromEntries(indexedNames(TERMINAL_COLORS).map((name, index) => [keyOf(index), name]));

/** A setting's value, up to any comment after it. */
export const withoutComment = (value: string): string => value.replace(/\s#.*/, '').trim();

const isKeyword = (name: string, text = ''): boolean =>
  MARKERS.includes(name) && /^(?:[a-z][a-z_-]*)?$/i.test(text) && !terminalSyntax.parse(text);

/** Takes the colours among a config's settings. A later one replaces an earlier one. */
export function addDeclared(
  colors: TerminalColors,
  source: Source,
  { name: key, value, start }: Declaration,
  keys: KeyTable,
  syntax = terminalSyntax,
): void {
  if (!Object.hasOwn(keys, key)) return;
  const name = keys[key]!;
  if (isKeyword(name, value)) return void colors.delete(name);
  const color = syntax.parse(value);
  if (!color) throw source.error({ start, end: start + value.length }, badColor(key, value, syntax));
  colors.set(name, color);
}

/** The same for parsed data. A key is a path, with dots between its parts. */
export function fieldColors(root: Field, keys: KeyTable): TerminalColors {
  const step = (field: Field, part: string): Field => (field.isList && field.items()[Number(part)]) || field.get(part);
  const fields = Object.entries(keys).map(([key, name]) => [name, key.split('.').reduce(step, root)] as const);
  const present = fields.filter(([name, field]) => field.exists && !isKeyword(name, field.text()));
  return new Map(present.map(([name, field]) => [name, field.color(terminalSyntax)]));
}

const NORMAL_COLORS = TERMINAL_COLORS / 2;

/** A config may set any few of the colours. A missing one is its bright or normal twin, or else is derived. */
export function statedColors(source: Source, colors: TerminalColors, terminal: string): StatedColors {
  if (colors.size === 0) {
    const hint =
      'If it chooses a theme by name, use that name or its file: "hueport fetch iterm2" brings most of them.';
    throw source.error(
      { start: 0 },
      { code: 'missing-color', message: `This ${terminal} config sets no colours.`, hint },
    );
  }
  const roles = Object.fromEntries([...colors].filter(([name]) => !isIndexedName(name)));
  const given = indexedNames(TERMINAL_COLORS).map(
    (name, index) => colors.get(name) ?? colors.get(`color${(index + NORMAL_COLORS) % TERMINAL_COLORS}`),
  );
  if (!given.some(Boolean)) return { roles };
  if (given.every((color) => color !== undefined) && colors.has('color8')) return { roles, indexed: given };
  // Bright black is for comments, and would vanish as a copy of black.
  given[NORMAL_COLORS] = colors.get('color8');
  const derived = createPalette({ format: terminal, roles }, { order: 'ansi' }).indexed();
  return { roles, indexed: given.map((color, index) => color ?? derived[index]!) };
}

/** Returns a function that prints the palette's colour for one of hueport's names. */
export function colorPrinter(palette: Palette, { hex, terminalColors }: WriteContext): (name: string) => string {
  const indexed = terminalColors();
  const fallbacks: Record<string, Color> = {
    cursor_text: palette.role('background'),
    selection_foreground: palette.role('foreground'),
  };
  return (name) =>
    hex(isIndexedName(name) ? indexed[Number(name.slice(5))]! : (palette.role(name) ?? fallbacks[name]!));
}

/** Each of a format's keys with its `#rrggbb`. */
export function printedColors(palette: Palette, context: WriteContext, keys: KeyTable): [key: string, hex: string][] {
  const print = colorPrinter(palette, context);
  return Object.entries(keys).map(([key, name]) => [key, print(name)]);
}
