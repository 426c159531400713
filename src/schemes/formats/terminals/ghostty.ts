import { isAbsolute, join } from 'node:path';
import type { Source } from '../../../diagnostics/source.js';
import { xdg } from '../../../files/folders.js';
import type { Mode } from '../../../palette/types.js';
import { findDeclarations, type Declaration } from '../../declarations.js';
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
  ...indexedKeys((index) => `palette = ${index}`),
  background: 'background',
  foreground: 'foreground',
  'cursor-color': 'cursor',
  'cursor-text': 'cursor_text',
  'selection-background': 'selection',
  'selection-foreground': 'selection_foreground',
};

const SETTING = /^[ \t]*([\w-]+)[ \t]*=(.*)/gm;

const themeFolders = (): string[] => [
  xdg('config', 'ghostty', 'themes'),
  ...(process.env.GHOSTTY_RESOURCES_DIR ? [join(process.env.GHOSTTY_RESOURCES_DIR, 'themes')] : []),
  '/usr/share/ghostty/themes',
  '/Applications/Ghostty.app/Contents/Resources/ghostty/themes',
];

/** Drops quotes and trailing comments, and makes the index of a `palette` line part of its key. */
function tidy({ name, value, start }: Declaration): Declaration {
  const text = value.replace(/^(\??)"(.*)"$/, '$1$2');
  const [head, index] = (name === 'palette' && /^(\w+)\s*=\s*/.exec(text)) || [''];
  const key = index === undefined ? name : `palette = ${Number(index)}`;
  return { name: key, value: withoutComment(text.slice(head.length)), start: start + head.length };
}

/** A config's settings, then those of the files that it names, as Ghostty orders them. */
function settingsOf(config: Source): [Source, Declaration][] {
  const open = includeOpener(config);
  const settings: [Source, Declaration][] = [];
  const files = [config];
  for (const file of files) {
    for (const setting of findDeclarations(file.text, SETTING).map(tidy)) {
      const included = setting.name === 'config-file' && open(file, setting.value.replace(/^\?/, ''));
      if (included) files.push(included);
      else settings.push([file, setting]);
    }
  }
  return settings;
}

function openTheme(config: Source, setting: string, mode: Mode): Source | undefined {
  const name = new RegExp(`(?:^|,)\\s*${mode}:([^,]*)`).exec(setting)?.[1]!.trim() ?? setting;
  const paths = isAbsolute(name) ? [name] : themeFolders().map((folder) => join(folder, name));
  const open = includeOpener(config);
  return paths.map((path) => open(config, path)).find(Boolean);
}

export const ghostty: SchemeFormat = {
  holds: HOLDS,
  keeps: [],

  recognizes: ({ source: { text } }) =>
    /^[ \t]*palette[ \t]*=[ \t]*"?\d\w*[ \t]*=/im.test(text) ||
    (/^[ \t]*(?:background|theme|config-file)[ \t]*=/im.test(text) && !/^[ \t]*\[/m.test(text)),

  read({ source }) {
    const settings = settingsOf(source);
    const theme = settings.findLast(([, { name }]) => name === 'theme')?.[1].value ?? '';
    const colorsIn = (mode: Mode): ReturnType<typeof statedColors> => {
      const colors: TerminalColors = new Map();
      const file = openTheme(source, theme, mode);
      // The config's own colours replace the theme's, wherever they stand.
      for (const [place, setting] of [...(file ? settingsOf(file) : []), ...settings]) {
        if (setting.value !== '') addDeclared(colors, place, setting, keys);
      }
      return statedColors(source, colors, 'Ghostty');
    };
    if (!/\bdark:/.test(theme)) return { format: 'ghostty', ...colorsIn('dark') };
    return { format: 'ghostty', mode: 'dark', variants: { dark: colorsIn('dark'), light: colorsIn('light') } };
  },

  write: (palette, context) =>
    printedColors(palette, context, keys)
      .map(([key, hex]) => `${key}${key.startsWith('palette') ? '=' : ' = '}${hex}\n`)
      .join(''),
};
