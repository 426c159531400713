import { TERMINAL_COLORS } from '../../palette/options.js';
import { missingColor } from '../field.js';
import { extrasFor, toJson } from '../shared.js';
import type { SchemeFormat } from '../types.js';
import { pywalFacts } from './pywal.js';

const factKeys = ['name', 'author', ...pywalFacts] as const;

/** The format has no cursor, and pywal takes this entry for it. */
const CURSOR_ENTRY = 9;

export const terminalSexy: SchemeFormat = {
  holds: '16 terminal colours, the background and foreground, a name and an author',
  keeps: ['name', 'author'],

  recognizes: ({ root }) => root.get('color').isList,

  read({ root }) {
    const list = root.get('color');
    const indexed = list.items().map((item) => item.color());
    if (indexed.length < TERMINAL_COLORS) throw list.error(missingColor(`color${indexed.length}`));
    return {
      format: 'terminal-sexy',
      roles: { ...root.colors(['background', 'foreground']), cursor: indexed[CURSOR_ENTRY]! },
      indexed,
      facts: root.texts(factKeys),
      extra: root.rest(['name', 'author', 'color', 'background', 'foreground']),
    };
  },

  write: (palette, { name, facts, hex, terminalColors }) =>
    toJson({
      name,
      author: facts.author ?? '',
      color: terminalColors().map((color) => hex(color)),
      foreground: hex(palette.role('foreground')),
      background: hex(palette.role('background')),
      ...extrasFor(palette, 'terminal-sexy'),
    }),
};
