import type { Source } from '../../../diagnostics/source.js';
import type { Mode, StatedColors } from '../../../palette/types.js';
import { findDeclarations } from '../../declarations.js';
import type { SchemeFormat } from '../../types.js';
import {
  addDeclared,
  colorPrinter,
  HOLDS,
  indexedKeys,
  statedColors,
  withoutComment,
  type TerminalColors,
} from './colors.js';
import { includeOpener } from './includes.js';

const keys = {
  foreground: 'foreground',
  background: 'background',
  'selection-foreground': 'selection_foreground',
  'selection-background': 'selection',
  ...indexedKeys((index) => (index < 8 ? `regular${index}` : `bright${index - 8}`)),
};

/** The two halves of foot's cursor setting. */
const cursorKeys = { text: 'cursor_text', cursor: 'cursor' };

/** foot has two themes. Before 1.26 they were numbered, and the cursor had a section of its own. */
const sections = new Map<string, Mode>([
  ['[colors]', 'dark'],
  ['[cursor]', 'dark'],
  ['[colors-dark]', 'dark'],
  ['[colors2]', 'light'],
  ['[colors-light]', 'light'],
]);

/** A section's header is read as a name without a value. */
const LINE = /^[ \t]*(\[[\w-]+\]|[\w-]+(?=[ \t]*=))[ \t]*=?(.*)/gm;

function readThemes(config: Source): { themes: Record<Mode, TerminalColors>; initial: Mode } {
  const themes: Record<Mode, TerminalColors> = { dark: new Map(), light: new Map() };
  let initial: Mode = 'dark';
  const open = includeOpener(config);
  const visit = (file: Source): void => {
    let section = '[main]';
    for (const { name, value: written, start } of findDeclarations(file.text, LINE)) {
      const value = withoutComment(written).replace(/^"(.*)"$/, '$1');
      if (name.startsWith('[')) section = name;
      if (name === 'initial-color-theme') initial = /^(?:light|2)$/i.test(value) ? 'light' : 'dark';
      const included = name === 'include' && open(file, value);
      if (included) visit(included);
      const mode = sections.get(section);
      if (!mode) continue;
      if (name === (section === '[cursor]' ? 'color' : 'cursor')) {
        const [text = '', cursor = ''] = value.split(/\s+/);
        addDeclared(themes[mode], file, { name: 'text', value: text, start }, cursorKeys);
        addDeclared(themes[mode], file, { name: 'cursor', value: cursor, start }, cursorKeys);
      } else addDeclared(themes[mode], file, { name, value, start }, keys);
    }
  };
  visit(config);
  return { themes, initial };
}

export const foot: SchemeFormat = {
  holds: HOLDS,
  keeps: [],

  recognizes: ({ source: { text } }) =>
    /^[ \t]*(?:regular[0-7][ \t]*=|\[colors(?:-dark|-light|2)\]|include[ \t]*=[ \t]*[~/])/im.test(text) ||
    (/^[ \t]*\[colors\]/im.test(text) && /^[ \t]*(?:back|fore)ground[ \t]*=[ \t]*[\da-f]{6}\b/im.test(text)),

  read({ source }) {
    const { themes, initial } = readThemes(source);
    const stated = (mode: Mode): StatedColors => statedColors(source, themes[mode], 'foot');
    // Many light themes stand in the first section, so a single theme's background decides its mode.
    if (themes.light.size === 0) return { format: 'foot', ...stated('dark') };
    if (themes.dark.size === 0) return { format: 'foot', ...stated('light') };
    return { format: 'foot', mode: initial, variants: { dark: stated('dark'), light: stated('light') } };
  },

  write(palette, context) {
    const print = colorPrinter(palette, context);
    const digits = (name: string): string => print(name).slice(1);
    const lines = Object.entries(keys).map(([key, name]) => `${key}=${digits(name)}\n`);
    // foot starts with this section, whatever its colours are.
    return `[colors-dark]\ncursor=${digits('cursor_text')} ${digits('cursor')}\n${lines.join('')}`;
  },
};
