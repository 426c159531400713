import type { Color } from '../../../color/color.js';
import { xtermColor } from '../../../color/xterm.js';
import { statesNothing } from '../../../palette/stated.js';
import type { Palette } from '../../../palette/types.js';
import { extrasFor, mapEntries, toJson } from '../../shared.js';
import type { SchemeFormat, WriteContext } from '../../types.js';
import { keyRoles, roleKeys, type ConsoleKey } from './keys.js';
import { specifierSyntax } from './specifier.js';

interface Kept {
  metadata?: Record<string, unknown>;
  /** Each key's colour as the file spelled it. */
  specifiers?: Record<string, string>;
}

const builtInKeys = Object.keys(keyRoles) as ConsoleKey[];

const byLowerCase = new Map(builtInKeys.map((name) => [`${name}Color`.toLowerCase(), name]));
const builtInKey = (key: string): ConsoleKey | undefined => byLowerCase.get(key.trim().toLowerCase());

/** `TuiPaneItemForeColor` is the role `tui_pane_item_fore`. */
const roleOf = (key: string): string =>
  (builtInKey(key) ?? key.replace(/(?<=.)Color$/i, '')).replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

function writeColors(palette: Palette, { hex }: WriteContext): Record<string, string> {
  const { specifiers } = extrasFor(palette, 'nitrocid') as Kept;
  if (specifiers && !statesNothing(palette.stated())) return specifiers;
  const color = (key: ConsoleKey): Color => palette.role(keyRoles[key]);
  return Object.fromEntries(builtInKeys.map((key) => [`${key}Color`, hex(color(key))]));
}

/** The console themes of Nitrocid and Terminaux. They name parts of an interface, and have no terminal colours. */
export const nitrocid: SchemeFormat = {
  holds: '63 interface colours, a name and a description',
  keeps: ['name', 'description'],

  recognizes: ({ root }) =>
    root.has('NeutralTextColor') || (root.has('Metadata') && root.entries().some(([key]) => builtInKey(key))),

  read({ root }) {
    const metadata = root.get('Metadata');
    if (!metadata.isMap) {
      const hint = 'Add "Metadata": { "Name": "…" } before the colours.';
      throw metadata.error({ code: 'missing-metadata', message: 'This console theme has no Metadata object.', hint });
    }
    const fields = root.entriesBesides(['Metadata']);
    // A custom key must not displace a built-in one that has the same role name.
    const ordered = [...fields.filter(([key]) => !builtInKey(key)), ...fields.filter(([key]) => builtInKey(key))];
    const named = Object.fromEntries(ordered.map(([key, field]) => [roleOf(key), field.color(specifierSyntax)]));
    const aliases = Object.entries(roleKeys).map(([role, key]) => [role, named[roleOf(key)]]);
    const [name, description] = [metadata.get('Name').text(), metadata.get('Description').text()];
    return {
      format: 'nitrocid',
      roles: {
        // A theme takes what it leaves out from the default one, which is silver on black.
        background: xtermColor(0),
        foreground: xtermColor(7),
        ...Object.fromEntries(aliases.filter(([, color]) => color)),
        ...named,
      },
      facts: { ...(name !== undefined && { name }), ...(description !== undefined && { description }) },
      extra: {
        metadata: metadata.rest(['Name', 'Description']),
        specifiers: mapEntries(fields, (field) => field.text()),
      },
    };
  },

  write(palette, context) {
    const { name, facts } = context;
    const { metadata } = extrasFor(palette, 'nitrocid') as Kept;
    return toJson(
      { Metadata: { Name: name, Description: facts.description, ...metadata }, ...writeColors(palette, context) },
      4,
    );
  },
};
