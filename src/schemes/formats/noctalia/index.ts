import type { Color } from '../../../color/color.js';
import { ansiNames } from '../../../color/terminal-names.js';
import type { Mode, StatedColors } from '../../../palette/types.js';
import { snakeCase } from '../../../util/name-case.js';
import type { Field } from '../../field.js';
import { mapEntries, modes } from '../../shared.js';
import type { SchemeReader } from '../../types.js';
import { chooseMode } from '../../../palette/stated.js';
import { expandRoles, schemeKeys, type SchemeColors } from './roles.js';

const terminalKeys = ['foreground', 'background', 'cursor', 'cursorText', 'selectionFg', 'selectionBg'];

/** Its templates name each terminal colour as a role, and their loops list them. */
function terminalColors(terminal: Field): StatedColors {
  const special = terminal.colors([], terminalKeys);
  const named = Object.entries(special).map(([key, color]): [string, Color] => [`terminal_${snakeCase(key)}`, color]);
  const indexed = ['normal', 'bright'].flatMap((group) =>
    ansiNames.map((hue): [string, Color] => [`terminal_${group}_${hue}`, terminal.get(group).get(hue).color()]),
  );
  const { foreground, cursor, selectionBg: selection } = special;
  const ours = Object.entries({ foreground, cursor, selection }).filter(
    (entry): entry is [string, Color] => entry[1] !== undefined,
  );
  return { roles: Object.fromEntries([...named, ...indexed, ...ours]), indexed: indexed.map(([, color]) => color) };
}

function statedIn(section: Field, mode: Mode): StatedColors {
  const roles = expandRoles(section.colors(schemeKeys, ['mShadow']) as SchemeColors, mode);
  if (!section.has('terminal')) return { roles };
  const terminal = terminalColors(section.get('terminal'));
  return { ...terminal, roles: { ...roles, ...terminal.roles } };
}

/** A colour scheme of Noctalia with `dark` and `light`, or its `colors.json`, which has one mode. */
export const noctalia: SchemeReader = {
  recognizes: ({ root }) => [root, ...modes.map((mode) => root.get(mode))].some((section) => section.has('mPrimary')),

  read({ root }) {
    if (root.has('mPrimary')) {
      const mode = chooseMode({ format: 'noctalia', roles: { background: root.get('mSurface').color() } }, undefined);
      return { format: 'noctalia', mode, ...statedIn(root, mode) };
    }
    const sections = modes.filter((mode) => root.has(mode)).map((mode) => [mode, mode] as const);
    return { format: 'noctalia', variants: mapEntries(sections, (mode) => statedIn(root.get(mode), mode)) };
  },
};
