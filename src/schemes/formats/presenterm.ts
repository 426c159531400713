import { toHex, type Color } from '../../color/color.js';
import type { RoleName } from '../../palette/names.js';
import { chooseMode } from '../../palette/stated.js';
import { themeSchema } from '../../slides/theme/schema.js';
import { own } from '../../util/lookup.js';
import { sortNamedColors } from '../named-colors.js';
import type { NamedColor } from '../shared.js';
import type { SchemeReader } from '../types.js';

const PALETTE = 'palette.colors.';

const headings = [1, 2, 3, 4, 5, 6].map((level) => `headings.h${level}.colors.foreground`);

/** Where a theme shows its accents, the most prominent first. */
const accentKeys = ['slide_title.colors.foreground', 'intro_slide.title.colors.foreground', ...headings];
const accentRoles: RoleName[] = ['primary', 'secondary', 'accent', 'accent2'];

/** The settings that may give a role, the likeliest first. */
const roleKeys = {
  error: ['alert.styles.caution.color', 'execution_output.status.failure.foreground'],
  warning: ['alert.styles.warning.color'],
  success: ['alert.styles.tip.color', 'execution_output.status.success.foreground'],
  info: ['alert.styles.note.color', 'execution_output.status.running.foreground'],
} satisfies Partial<Record<RoleName, string[]>>;

function inferredRoles(colors: Map<string, Color>): NamedColor[] {
  const present = (keys: string[]): Color[] => keys.flatMap((key) => colors.get(key) ?? []);
  const text = colors.get('default.colors.foreground');
  const distinct = new Map(present(accentKeys).map((color) => [toHex(color), color]));
  if (text) distinct.delete(toHex(text));
  const accents = [...distinct.values()].slice(0, accentRoles.length);
  return [
    ...accents.map((color, index): NamedColor => [accentRoles[index]!, color]),
    ...Object.entries(roleKeys).flatMap(([role, keys]) =>
      present(keys)
        .slice(0, 1)
        .map((color): NamedColor => [role, color]),
    ),
  ];
}

/** A presenterm slide theme. A name in its palette comes before an inferred role, and the page's colours before both. */
export const presenterm: SchemeReader = {
  recognizes: ({ root }) =>
    root.entries().some(([key, field]) => {
      if (key.toLowerCase() === 'palette') return field.get('colors').isMap;
      return key.toLowerCase() === 'extends' || (field.isMap && own(themeSchema.fields, key.toLowerCase()));
    }),

  async read({ source, root }) {
    const colors = (await import('../../slides/resolve.js')).readThemeColors(source);
    const page = ['background', 'foreground'].flatMap((role): NamedColor[] => {
      const color = colors.get(`default.colors.${role}`);
      return color ? [[role, color]] : [];
    });
    const named = [...colors].filter(([key]) => key.startsWith(PALETTE));
    const all = [
      ...inferredRoles(colors),
      ...named.map(([key, color]): NamedColor => [key.slice(PALETTE.length), color]),
      ...page,
    ];
    if (all.length === 0) {
      const hint = 'Set default.colors, or name a theme to build on with "extends".';
      throw root.error({ code: 'missing-color', message: 'This presenterm theme has no colours to take.', hint });
    }
    // A theme that leaves the page to the terminal still tells its mode by the background of its code.
    const background = page.length === 0 ? colors.get('code.tokens.background') : undefined;
    const mode = background && chooseMode({ format: 'presenterm', roles: { background } }, undefined);
    return { format: 'presenterm', mode, ...sortNamedColors(all) };
  },
};
