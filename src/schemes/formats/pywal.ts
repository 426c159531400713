import { parseHex } from '../../color/color.js';
import { indexedNames } from '../../color/terminal-names.js';
import type { Field } from '../field.js';
import { extrasFor, mapEntries, namedIndexed, readIndexed, rolesToWrite, specialRoles, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';

export const pywalFacts = ['checksum', 'wallpaper', 'alpha'] as const;

const OPAQUE = '100';

// pywal prints a value as it is stored, so a colour of more or fewer digits has to stay text.
const isPlainHex = ({ value }: Field): boolean => typeof value === 'string' && /^#?[\da-f]{6}$/i.test(value.trim());

/** pywal's `colors.json` and its themes. wpgtk and wallust read the same files. */
export const pywal: SchemeFormat = {
  holds: '16 terminal colours, the background, foreground and cursor, and the wallpaper',
  keeps: pywalFacts,

  recognizes: ({ root }) => root.get('special').isMap || root.get('colors').get('color0').text() !== undefined,

  read({ root }) {
    const [special, colors] = [root.get('special'), root.get('colors')];
    const indexed = readIndexed(colors);
    const others = [...special.entriesBesides(specialRoles), ...colors.entriesBesides(indexedNames(indexed.length))];
    const named = others.filter(([, field]) => isPlainHex(field));
    const variables = others.filter(([, field]) => !isPlainHex(field));
    return {
      format: 'pywal',
      roles: {
        ...mapEntries(named, (field) => parseHex(field.text()!)!),
        ...special.colors(['background', 'foreground'], ['cursor']),
      },
      indexed,
      facts: root.texts(pywalFacts),
      variables: mapEntries(variables, (field) => field.value),
      extra: root.rest(['special', 'colors', ...pywalFacts]),
    };
  },

  write(palette, { facts, hex, terminalColors }) {
    const isOwn = palette.scheme.format === 'pywal';
    const special = mapEntries(rolesToWrite(palette, 'pywal', specialRoles), (color) => hex(color));
    const document = {
      checksum: facts.checksum,
      wallpaper: facts.wallpaper,
      alpha: isOwn ? facts.alpha : (facts.alpha ?? OPAQUE),
      special: { ...special, ...(isOwn && palette.scheme.variables) },
      colors: mapEntries(namedIndexed(terminalColors()), (color) => hex(color)),
      ...extrasFor(palette, 'pywal'),
    };
    return toJson(document, 4);
  },
};
