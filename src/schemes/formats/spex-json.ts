import { spexRoles } from '../../palette/names.js';
import { missingColor } from '../field.js';
import { extrasFor, listedColors, mapEntries, namedRoles, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';

/** Spex's `spex.json`. */
export const spexJson: SchemeFormat = {
  holds: "Spex's eight roles and the indexed colours",
  keeps: [],

  recognizes: ({ root }) => root.get('colors').isList || (root.has('accent2') && root.has('highlight')),

  read({ root }) {
    const list = root.get('colors');
    const indexed = list.items().map((item) => item.color());
    if (indexed.length === 0) throw list.error(missingColor('color0'));
    return { format: 'json', roles: root.colors(spexRoles), indexed, extra: root.rest([...spexRoles, 'colors']) };
  },

  write: (palette, { hex }) =>
    toJson({
      ...mapEntries(namedRoles(palette, spexRoles), (color) => hex(color, 'upper')),
      colors: listedColors(palette).map((color) => hex(color, 'upper')),
      ...extrasFor(palette, 'json'),
    }),
};
