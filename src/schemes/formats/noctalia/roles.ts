// Material's roles as Noctalia works them out from the thirteen colours of a scheme, which its templates then print.
import { fromUnitHsl, toUnitHsl } from '../../../color/chroma-hsl.js';
import { BLACK, type Color } from '../../../color/color.js';
import { contrast, luminance } from '../../../color/contrast.js';
import { ratios } from '../../../color/readable.js';
import type { Mode } from '../../../palette/types.js';

export const schemeKeys = [
  ...(['mPrimary', 'mOnPrimary', 'mSecondary', 'mOnSecondary', 'mTertiary', 'mOnTertiary'] as const),
  ...(['mError', 'mOnError', 'mSurface', 'mOnSurface', 'mSurfaceVariant', 'mOnSurfaceVariant', 'mOutline'] as const),
];

export type SchemeColors = Record<(typeof schemeKeys)[number], Color> & { mShadow?: Color };

type Roles = Record<string, Color>;

const { min, max } = Math;

/** Below this luminance, white has more contrast with a background than black has. */
const DARK_BACKGROUND = 0.179;
const HALVINGS = 20;

/** The nearest lightness with enough contrast, by bisection. Where there is none, the colour stays. */
function withContrast(color: Color, background: Color, least: number): Color {
  if (contrast(color, background) >= least) return color;
  const hsl = toUnitHsl(color);
  let [weak, strong, best] = [hsl.lightness, luminance(background) < DARK_BACKGROUND ? 1 : 0, color];
  for (let count = 0; count < HALVINGS; count++) {
    const lightness = (weak + strong) / 2;
    const tried = fromUnitHsl({ ...hsl, lightness });
    if (contrast(tried, background) >= least) [strong, best] = [lightness, tried];
    else weak = lightness;
  }
  return best;
}

const withHueOf = (color: Color, saturation: number, lightness: number): Color =>
  fromUnitHsl({ hue: toUnitHsl(color).hue, saturation, lightness });

/** Moves lightness by a step, as far as a limit. */
function stepped(color: Color, step: number, limit: number): Color {
  const { saturation, lightness } = toUnitHsl(color);
  return withHueOf(color, saturation, (step > 0 ? min : max)(lightness + step, limit));
}

function accentRoles(name: string, color: Color, onColor: Color, isDark: boolean): Roles {
  const { saturation: s, lightness: l } = toUnitHsl(color);
  const text = (saturation: number, lightness: number, background: Color): Color =>
    withContrast(withHueOf(color, saturation, lightness), background, ratios.text);
  const container = isDark
    ? withHueOf(color, min(s + 0.15, 1), max(l - 0.35, 0.15))
    : withHueOf(color, max(s - 0.2, 0.3), min(l + 0.35, 0.85));
  const roles = {
    [name]: color,
    [`on_${name}`]: onColor,
    [`${name}_container`]: container,
    [`on_${name}_container`]: text(s, isDark ? 0.9 : 0.15, container),
  };
  if (name === 'error') return roles;
  const fixed = withHueOf(color, max(s, 0.7), isDark ? 0.85 : 0.4);
  const dim = withHueOf(color, max(s, 0.65), isDark ? 0.75 : 0.3);
  return {
    ...roles,
    [`${name}_fixed`]: fixed,
    [`${name}_fixed_dim`]: dim,
    [`on_${name}_fixed`]: text(0.15, isDark ? 0.15 : 0.9, fixed),
    [`on_${name}_fixed_variant`]: text(0.15, isDark ? 0.2 : 0.85, dim),
  };
}

function surfaceRoles(surface: Color, variant: Color, isDark: boolean): Roles {
  const between = (share: number): Color => {
    const channel = (key: 'r' | 'g' | 'b'): number => Math.trunc(surface[key] + (variant[key] - surface[key]) * share);
    return { r: channel('r'), g: channel('g'), b: channel('b') };
  };
  return {
    surface,
    background: surface,
    surface_variant: variant,
    surface_container_lowest: between(0.2),
    surface_container_low: between(0.5),
    surface_container: variant,
    surface_container_high: isDark ? stepped(variant, 0.04, 0.4) : stepped(variant, -0.04, 0.6),
    surface_container_highest: isDark ? stepped(variant, 0.08, 0.45) : stepped(variant, -0.08, 0.55),
    surface_dim: isDark ? stepped(surface, -0.04, 0.02) : stepped(variant, -0.12, 0.5),
    surface_bright: isDark ? stepped(variant, 0.12, 0.5) : stepped(surface, 0.03, 0.98),
    inverse_surface: withHueOf(surface, 0.08, isDark ? 0.9 : 0.15),
    inverse_on_surface: withHueOf(surface, 0.05, isDark ? 0.15 : 0.9),
  };
}

export function expandRoles(colors: SchemeColors, mode: Mode): Roles {
  const isDark = mode === 'dark';
  const { mPrimary, mSurface, mOnSurface } = colors;
  const outline = withContrast(colors.mOutline, mSurface, ratios.dim);
  return {
    ...accentRoles('primary', mPrimary, colors.mOnPrimary, isDark),
    ...accentRoles('secondary', colors.mSecondary, colors.mOnSecondary, isDark),
    ...accentRoles('tertiary', colors.mTertiary, colors.mOnTertiary, isDark),
    ...accentRoles('error', colors.mError, colors.mOnError, isDark),
    ...surfaceRoles(mSurface, colors.mSurfaceVariant, isDark),
    on_surface: mOnSurface,
    on_background: mOnSurface,
    on_surface_variant: colors.mOnSurfaceVariant,
    outline,
    outline_variant: isDark ? stepped(outline, -0.15, 0.1) : stepped(outline, 0.15, 0.9),
    shadow: colors.mShadow ?? mSurface,
    scrim: BLACK,
    inverse_primary: withHueOf(mPrimary, max(toUnitHsl(mPrimary).saturation * 0.8, 0.5), isDark ? 0.4 : 0.7),
  };
}
