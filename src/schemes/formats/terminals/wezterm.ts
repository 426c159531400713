import { indexedNames } from '../../../color/terminal-names.js';
import { parseData } from '../../../data/parse.js';
import { quote } from '../../../data/quote.js';
import { Field } from '../../field.js';
import type { SchemeFormat, SchemeReader } from '../../types.js';
import {
  addDeclared,
  colorPrinter,
  fieldColors,
  HOLDS,
  indexedKeys,
  statedColors,
  terminalSyntax,
  type TerminalColors,
} from './colors.js';
import { luaTables } from './lua-tables.js';

const singleKeys = {
  foreground: 'foreground',
  background: 'background',
  cursor_bg: 'cursor',
  cursor_fg: 'cursor_text',
  selection_bg: 'selection',
  selection_fg: 'selection_foreground',
};

const keys = { ...singleKeys, ...indexedKeys((index) => `${index < 8 ? 'ansi' : 'brights'}.${index % 8}`) };

const luaSyntax = {
  ...terminalSyntax,
  hint: 'hueport does not run Lua. Write the colour as a string, such as "#1e1e2e".',
};

/** `wezterm.lua`, where it spells its colours out. */
export const weztermLua: SchemeReader = {
  recognizes: ({ source: { text } }) => /\bansi\s*=\s*\{|\brequire\W+wezterm\b/i.test(text),

  read({ source }) {
    const tables = luaTables(source.text);
    const table =
      tables.findLast(({ name }) => name === 'colors') ??
      tables.find(({ entries }) => entries.some(({ name }) => name === 'ansi.0'));
    const colors: TerminalColors = new Map();
    for (const entry of table?.entries ?? []) addDeclared(colors, source, entry, keys, luaSyntax);
    return { format: 'wezterm-lua', ...statedColors(source, colors, 'WezTerm') };
  },
};

export const wezterm: SchemeFormat = {
  holds: `${HOLDS}, a name and an author`,
  keeps: ['name', 'author'],

  recognizes: ({ source }) => /^[ \t]*(?:ansi[ \t]*=[ \t]*\[|cursor_bg[ \t]*=.*[^,\s]$)/im.test(source.text),

  async read({ source }) {
    const root = new Field(await parseData(source, 'toml'));
    const stated = statedColors(source, fieldColors(root.get('colors'), keys), 'WezTerm');
    return { format: 'wezterm', ...stated, facts: root.get('metadata').texts(['name', 'author']) };
  },

  write(palette, context) {
    const print = colorPrinter(palette, context);
    const list = (names: string[]): string => `[${names.map((name) => quote(print(name))).join(', ')}]`;
    const { author } = context.facts;
    return [
      '[colors]',
      ...Object.entries({ ...singleKeys, cursor_border: 'cursor' }).map(([key, name]) => `${key} = "${print(name)}"`),
      `ansi = ${list(indexedNames(8))}`,
      `brights = ${list(indexedNames(16).slice(8))}`,
      '',
      '[metadata]',
      `name = ${quote(context.name)}`,
      ...(author === undefined ? [] : [`author = ${quote(author)}`]),
      '',
    ].join('\n');
  },
};
