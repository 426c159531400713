import { parseHex } from '../../color/color.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import type { Field } from '../field.js';
import {
  extrasFor,
  indexedNames,
  mapEntries,
  namedIndexed,
  namedRoles,
  readIndexed,
  specialRoles,
  toJson,
} from '../shared.js';
import type { SchemeFormat } from '../types.js';

export const pywalFacts = ['checksum', 'wallpaper', 'alpha'] as const;

// pywal prints a value as it is stored, so any other spelling of a colour has to stay text.
const isPlainHex = (field: Field): boolean => /^#[\da-f]{6}$/i.test(field.text() ?? '');

/** pywal's `colors.json` and its themes. wpgtk and wallust read the same files. */
export const pywal: SchemeFormat = {
  holds: '16 terminal colours, the background, foreground and cursor, and the wallpaper',
  keeps: pywalFacts,

  recognizes: ({ root }) => root.get('special').isMap || root.get('colors').has('color0'),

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
    const named = isOwn ? Object.entries(palette.stated().roles ?? {}) : [];
    const special = mapEntries([...namedRoles(palette, specialRoles), ...named], (color) => hex(color));
    const indexed = isOwn && palette.indexed().length > TERMINAL_COLORS ? palette.indexed() : terminalColors();
    const { checksum, wallpaper, alpha } = facts;
    const document = {
      checksum,
      wallpaper,
      alpha,
      special: { ...special, ...(isOwn && palette.scheme.variables) },
      colors: mapEntries(namedIndexed(indexed), (color) => hex(color)),
      ...extrasFor(palette, 'pywal'),
    };
    return toJson(document, 4);
  },
};
