// In a template, a variable overrides the colour of the same name. This gives terminals and hooks the same colours.
import type { Color } from '../color/color.js';
import { parseColor } from '../color/parse.js';
import type { Palette } from '../palette/types.js';
import { isColorName } from '../template/scope.js';

export function withColorVariables(palette: Palette, variables: Record<string, unknown>): Palette {
  const colors = new Map<string, Color>();
  for (const [name, value] of Object.entries(variables)) {
    const color = typeof value === 'string' && isColorName(name) ? parseColor(value) : undefined;
    if (color)
      colors.set(
        name.replace(/^base../, (slot) => `base${slot.slice(4).toUpperCase()}`),
        color,
      );
  }
  if (colors.size === 0) return palette;
  const given = (name: string, mode = palette.mode): Color | undefined =>
    mode === palette.mode ? colors.get(name) : undefined;
  return {
    ...palette,
    role: ((name, mode) => given(name, mode) ?? palette.role(name, mode)) as Palette['role'],
    slot: (name, mode) => given(name, mode) ?? palette.slot(name, mode),
    indexed: (mode) => palette.indexed(mode).map((color, index) => given(`color${index}`, mode) ?? color),
  };
}

/** The same for `--set` and `--vars`, which can also give the palette's `alpha`. */
export function withGivenVariables(palette: Palette, variables: Record<string, unknown>): Palette {
  const colored = withColorVariables(palette, variables);
  if (typeof variables.alpha !== 'string' && typeof variables.alpha !== 'number') return colored;
  const facts = { ...palette.facts, alpha: String(variables.alpha) };
  return { ...colored, facts, scheme: { ...palette.scheme, facts } };
}
