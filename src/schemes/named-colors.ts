import type { Color } from '../color/color.js';
import { ensureContrast, ratios } from '../color/readable.js';
import { indexedNames } from '../color/terminal-names.js';
import { isRoleName, slotNames } from '../palette/names.js';
import { TERMINAL_COLORS } from '../palette/options.js';
import type { StatedColors } from '../palette/types.js';
import { normalizeName } from '../util/name-case.js';
import type { NamedColor } from './shared.js';

/** What people call each of the eight terminal colours, the likeliest name first. */
const terminalNames = [
  ['black', 'background'],
  ['red'],
  ['green'],
  ['yellow'],
  ['blue'],
  ['magenta', 'purple', 'mauve', 'pink'],
  ['cyan', 'aqua', 'teal'],
  ['white', 'foreground'],
];

const roleAliases = { background: ['bg'], foreground: ['fg', 'text'] };

const isComplete = (colors: (Color | undefined)[]): colors is Color[] => colors.every(Boolean);

/** Finds the roles, terminal colours and slots among colours that a person has named freely. */
export function sortNamedColors(colors: readonly NamedColor[]): StatedColors {
  const byName = new Map(colors.map(([name, color]) => [normalizeName(name), color]));
  const find = (names: string[]): Color | undefined => names.map((name) => byName.get(name)).find(Boolean);
  const roles = new Map(
    colors.map(([name, color]) => [isRoleName(name.toLowerCase()) ? name.toLowerCase() : name, color]),
  );
  for (const [role, aliases] of Object.entries(roleAliases)) {
    const color = find([role, ...aliases]);
    if (color) for (const map of [roles, byName]) map.set(role, color);
  }

  const indexed: (Color | undefined)[] = [];
  for (const [index, name] of indexedNames(TERMINAL_COLORS).entries()) {
    const names = terminalNames[index % 8]!;
    const bright = names.flatMap((hue) => [`bright${hue}`, `${hue}bright`, `light${hue}`]);
    indexed.push(find([name, ...(index < 8 ? names : bright)]) ?? indexed[index - 8]);
  }
  // Bright black is for comments, and must not vanish as plain black would.
  const [black, background] = [indexed[0], byName.get('background') ?? indexed[0]];
  if (black && indexed[8] === black) indexed[8] = ensureContrast(black, [background!], ratios.dim);
  const slots = slotNames.map((name) => [name, byName.get(normalizeName(name))]).filter(([, color]) => color);
  return {
    roles: Object.fromEntries([...roles].filter(([name]) => !/^(?:color\d+|base[01][\da-f])$/i.test(name))),
    ...(isComplete(indexed) && { indexed }),
    ...(slots.length > 0 && { slots: Object.fromEntries(slots) }),
  };
}
