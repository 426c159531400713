import { indexedNames } from '../../color/terminal-names.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import { extrasFor, mapEntries, namedIndexed, namedRoles, readIndexed, specialRoles, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';

/** wallust's own flat JSON, which is also its cache. */
export const wallust: SchemeFormat = {
  holds: '16 terminal colours, the background, foreground and cursor',
  keeps: [],

  recognizes: ({ root }) => indexedNames(TERMINAL_COLORS).some((name) => root.get(name).text()),

  read({ root }) {
    const indexed = readIndexed(root);
    return {
      format: 'wallust',
      // wallust itself drew the cursor in the foreground colour before its files had a key for it.
      roles: { cursor: root.get('foreground').color(), ...root.colors(['background', 'foreground'], ['cursor']) },
      indexed,
      extra: root.rest([...specialRoles, ...indexedNames(indexed.length)]),
    };
  },

  write(palette, { hex, terminalColors }) {
    const colors = [...namedRoles(palette, specialRoles), ...namedIndexed(terminalColors())];
    return toJson({ ...mapEntries(colors, (color) => hex(color)), ...extrasFor(palette, 'wallust') });
  },
};
