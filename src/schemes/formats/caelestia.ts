import { basename } from 'node:path';
import type { Color } from '../../color/color.js';
import { isCatppuccinName } from '../../palette/catppuccin/names.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import type { Scheme } from '../../palette/types.js';
import type { HueportError, Problem } from '../../diagnostics/diagnostic.js';
import { snakeCase } from '../../util/name-case.js';
import { badColor, hexSyntax, missingColor } from '../field.js';
import { modeNamed } from '../shared.js';
import type { SchemeReader } from '../types.js';

const roleName = (name: string): string => (isCatppuccinName(name) ? `catppuccin_${name}` : snakeCase(name));

function schemeOf(colors: Map<string, Color>, error: (problem: Problem) => HueportError): Scheme {
  const indexed = Array.from({ length: TERMINAL_COLORS }, (_, index) => {
    const color = colors.get(`term${index}`);
    if (!color) throw error(missingColor(`term${index}`));
    return color;
  });
  const named = [...colors].filter(([name]) => !/^term\d+$/.test(name));
  const roles = Object.fromEntries(named.map(([name, color]) => [roleName(name), color]));
  // These are the colours that Caelestia sends to terminals.
  const implied = Object.entries({ foreground: roles.on_surface, cursor: roles.secondary }).filter(
    ([, color]) => color,
  );
  return { format: 'caelestia', roles: { ...(Object.fromEntries(implied) as typeof roles), ...roles }, indexed };
}

/** One of Caelestia's schemes, `NAME/FLAVOUR/MODE.txt`: lines such as `onSurface e5e1e7`. */
export const caelestia: SchemeReader = {
  recognizes: ({ source: { text } }) => /^[ \t]*term\d+[ \t]+\S/m.test(text) && /^[ \t]*onSurface[ \t]+\S/m.test(text),

  read({ source }) {
    const colors = new Map<string, Color>();
    for (const { 0: line, 1: name = '', 2: value = '', index } of source.text.matchAll(/^[ \t]*(\w+)[ \t]+(\S+)/gm)) {
      const [color, end] = [hexSyntax.parse(value), index + line.length];
      if (!color) throw source.error({ start: end - value.length, end }, badColor(name, value, hexSyntax));
      colors.set(name, color);
    }
    const mode = modeNamed(basename(source.path ?? '', '.txt'));
    return { ...schemeOf(colors, (problem) => source.error({ start: 0 }, problem)), mode };
  },
};

/** The colours in use, `~/.local/state/caelestia/scheme.json`. */
export const caelestiaState: SchemeReader = {
  recognizes: ({ root }) => root.get('colours').has('term0') && root.get('colours').has('onSurface'),

  read({ root }) {
    const section = root.get('colours');
    const colors = new Map(section.entries().map(([name, field]) => [name, field.color()]));
    const scheme = schemeOf(colors, (problem) => section.error(problem));
    return { ...scheme, mode: modeNamed(root.get('mode').text()), facts: root.texts(['name']) };
  },
};
