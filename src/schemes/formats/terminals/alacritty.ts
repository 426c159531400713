import { ansiNames } from '../../../color/terminal-names.js';
import { parseData } from '../../../data/parse.js';
import type { Source } from '../../../diagnostics/source.js';
import { Field } from '../../field.js';
import type { SchemeFormat, SchemeReader } from '../../types.js';
import { fieldColors, HOLDS, indexedKeys, printedColors, statedColors, type TerminalColors } from './colors.js';
import { includeOpener, type OpenInclude } from './includes.js';

const keys = {
  'primary.background': 'background',
  'primary.foreground': 'foreground',
  'cursor.text': 'cursor_text',
  'cursor.cursor': 'cursor',
  'selection.text': 'selection_foreground',
  'selection.background': 'selection',
  ...indexedKeys((index) => `${index < 8 ? 'normal' : 'bright'}.${ansiNames[index % 8]}`),
};

const parse = async (source: Source, format: 'toml' | 'yaml'): Promise<Field> =>
  new Field(await parseData(source, format, { scalarsAsText: true }));

const importsOf = (root: Field): Field[] => [root, root.get('general')].flatMap((table) => table.get('import').items());

/** A config's own colours replace those that it imports. */
async function colorsOf(root: Field, open: OpenInclude): Promise<TerminalColors> {
  const layers: TerminalColors[] = [];
  for (const path of importsOf(root)) {
    const file = open(root.file.source, path.text() ?? '');
    if (file) layers.push(await colorsOf(await parse(file, /\.ya?ml$/i.test(file.path ?? '') ? 'yaml' : 'toml'), open));
  }
  return new Map([...layers, fieldColors(root.get('colors'), keys)].flatMap((layer) => [...layer]));
}

const readRoot: SchemeReader['read'] = async ({ source, root }) => ({
  format: 'alacritty',
  ...statedColors(source, await colorsOf(root, includeOpener(source)), 'Alacritty'),
});

/** The config of Alacritty before 0.13. */
export const alacrittyYaml: SchemeReader = {
  recognizes: ({ root }) =>
    root.get('colors').get('normal').has('red') ||
    root.get('colors').get('primary').has('background') ||
    importsOf(root).some((path) => /\.ya?ml$/i.test(path.text() ?? '')),
  read: readRoot,
};

export const alacritty: SchemeFormat = {
  holds: HOLDS,
  keeps: [],

  recognizes: ({ source }) =>
    /^[ \t]*(?:\[[ \t]*)?(?:colors\.(?:primary|normal)\b|(?:primary|normal)[ \t]*(?:\.\w+[ \t]*=|=[ \t]*\{)|(?:general\.)?import[ \t]*=[ \t]*\[)/im.test(
      source.text,
    ),

  read: async ({ source }) => readRoot({ source, root: await parse(source, 'toml') }, {}),

  write(palette, context) {
    const tables = new Map<string, string>();
    for (const [path, hex] of printedColors(palette, context, keys)) {
      const [table = '', key] = path.split('.');
      tables.set(table, `${tables.get(table) ?? `[colors.${table}]\n`}${key} = "${hex}"\n`);
    }
    return [...tables.values()].join('\n');
  },
};
