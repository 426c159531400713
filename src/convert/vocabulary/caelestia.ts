// Caelestia's names. Material's are in camel case.
import type { Expr } from '../../../grammars/canonical/tree.js';
import { indexedNames } from '../../color/terminal-names.js';
import { catppuccinNames, isCatppuccinName } from '../../palette/catppuccin/names.js';
import { isMaterialRole, materialRoles, tonalPaletteNames } from '../../palette/names.js';
import { index, path } from '../../template/expressions.js';
import { lazy } from '../../util/lookup.js';
import { camelCase, snakeCase } from '../../util/name-case.js';
import { statedOr } from './canonical.js';

/** KDE's colours for text, with the role that stands in for each. */
const kde = { klink: 'info', kvisited: 'tertiary', knegative: 'error', kneutral: 'warning', kpositive: 'success' };

const KEY_TONE = 50;

type Entry = [name: string, color: Expr];

const further = (name: string, standIn: Expr): Entry => [name, statedOr(snakeCase(name), standIn)];

export const caelestiaColors = lazy(
  (): ReadonlyMap<string, Expr> =>
    new Map([
      ...materialRoles.filter((role) => role !== 'source_color').map((role): Entry => [camelCase(role), path(role)]),
      ...indexedNames().map((name, number): Entry => [`term${number}`, path(name)]),
      ...catppuccinNames.map((name): Entry => [name, path('catppuccin', name)]),
      ['success', path('success')],
      further('onSuccess', path('background')),
      further('successContainer', index(path('ramps', 'success'), 2)),
      further('onSuccessContainer', index(path('ramps', 'success'), 10)),
      ...Object.entries(kde).flatMap(([name, role]) =>
        [name, `${name}Selection`].map((one) => further(one, path(role))),
      ),
      ...['primary', 'secondary', 'tertiary', 'error'].map((role) => further(`${role}Dim`, path(role))),
      ...tonalPaletteNames.flatMap((name) =>
        [`${name}_paletteKeyColor`, `${camelCase(name)}PaletteKeyColor`].map((spelling) =>
          further(spelling, index(path('palettes', name), KEY_TONE)),
        ),
      ),
    ]),
);

/** Whose name it is too: Material's, which mcugen has, or Catppuccin's, which Whiskers has. */
export function sharedWith(name: string): 'material' | 'catppuccin' | 'hueport' | undefined {
  if (isMaterialRole(snakeCase(name))) return 'material';
  if (name === 'success') return 'hueport';
  return isCatppuccinName(name) ? 'catppuccin' : undefined;
}

export const caelestiaFormats = [
  ...['hex', 'hexalpha', 'rgb', 'rgbalpha', 'hsl'],
  ...['red', 'green', 'blue', 'hue', 'saturation', 'lightness'],
];
