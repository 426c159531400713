import type { Source } from '../../../diagnostics/source.js';
import { findDeclarations } from '../../declarations.js';
import type { SchemeFormat } from '../../types.js';
import {
  addDeclared,
  HOLDS,
  indexedKeys,
  printedColors,
  statedColors,
  withoutComment,
  type TerminalColors,
} from './colors.js';
import { includeOpener } from './includes.js';

const keys = {
  background: 'background',
  foreground: 'foreground',
  cursor: 'cursor',
  cursor_text_color: 'cursor_text',
  selection_background: 'selection',
  selection_foreground: 'selection_foreground',
  ...indexedKeys((index) => `color${index}`),
};

const SETTING = /^[ \t]*(\w+)[ \t]+(\S.*)/gm;

export const kitty: SchemeFormat = {
  holds: HOLDS,
  keeps: [],

  recognizes: ({ source }) =>
    /^[ \t]*(?:(?:color\d+|background|foreground)[ \t]+(?:#\w|rgb:)|include[ \t]+\S+\.conf\b|font_family[ \t]+\w)/im.test(
      source.text,
    ),

  read({ source }) {
    const colors: TerminalColors = new Map();
    const open = includeOpener(source);
    const visit = (file: Source): void => {
      for (const setting of findDeclarations(file.text, SETTING)) {
        const included = setting.name === 'include' && open(file, setting.value);
        if (included) visit(included);
        else addDeclared(colors, file, { ...setting, value: withoutComment(setting.value) }, keys);
      }
    };
    visit(source);
    return { format: 'kitty', ...statedColors(source, colors, 'kitty') };
  },

  write: (palette, context) =>
    printedColors(palette, context, keys)
      .map(([key, hex]) => `${key} ${hex}\n`)
      .join(''),
};
