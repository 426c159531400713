import { ansiNames } from '../../../color/terminal-names.js';
import { capitalized } from '../../../util/name-case.js';
import { chooseTheme } from '../../choose-theme.js';
import type { Field } from '../../field.js';
import { toJson } from '../../shared.js';
import type { SchemeFormat } from '../../types.js';
import { fieldColors, indexedKeys, printedColors, statedColors } from './colors.js';

function colorKey(index: number): string {
  const hue = ansiNames[index % 8]!.replace('magenta', 'purple');
  return index < 8 ? hue : `bright${capitalized(hue)}`;
}

const keys = {
  background: 'background',
  foreground: 'foreground',
  cursorColor: 'cursor',
  selectionBackground: 'selection',
  ...indexedKeys(colorKey),
};

const isScheme = (field: Field): boolean => field.has('brightBlack') && field.has('black');

/** One scheme, a list of them, or a whole `settings.json`. */
const schemesIn = (root: Field): Field[] => [root, ...root.items(), ...root.get('schemes').items()].filter(isScheme);

/** The scheme that `settings.json` opens a terminal with. */
function schemeInUse(root: Field): string | undefined {
  const profiles = root.get('profiles');
  const wanted = root.get('defaultProfile').text();
  const isDefault = (profile: Field): boolean => ['guid', 'name'].some((key) => profile.get(key).text() === wanted);
  const candidates = [...profiles.items(), ...profiles.get('list').items()].filter(isDefault);
  const settings = [...candidates, profiles.get('defaults')].map((profile) => profile.get('colorScheme'));
  return settings.map((setting) => setting.text() ?? setting.get('dark').text()).find(Boolean);
}

export const windowsTerminal: SchemeFormat = {
  holds: '16 terminal colours, the background, foreground, cursor and selection, and a name',
  keeps: ['name'],
  holdsSeveral: true,

  recognizes: ({ root }) => schemesIn(root).length > 0,

  read({ source, root }, options) {
    const schemes = new Map(schemesIn(root).map((scheme) => [scheme.get('name').text() ?? '', scheme]));
    const inUse = schemeInUse(root);
    const [, scheme] = chooseTheme(schemes, options.name ?? (schemes.has(inUse ?? '') ? inUse : undefined), root);
    // Some ports keep the usual name for purple.
    const colors = fieldColors(scheme, { magenta: 'color5', brightMagenta: 'color13', ...keys });
    const stated = statedColors(source, colors, 'Windows Terminal');
    return { format: 'windows-terminal', ...stated, facts: scheme.texts(['name']) };
  },

  write: (palette, context) =>
    toJson({ name: context.name, ...Object.fromEntries(printedColors(palette, context, keys)) }),
};
