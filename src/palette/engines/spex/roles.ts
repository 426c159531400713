// How each role is derived when the source does not state it.
import { BLACK, type Color } from '../../../color/color.js';
import { ensureContrast, ratios } from '../../../color/readable.js';
import { fromShade, MIDDLE_TONE, toneOf, toShade, withTone } from '../../../color/shade.js';
import { ACCENTS } from '../../adjust/promises.js';
import type { RoleName } from '../../names.js';
import { statedBackground } from '../../stated.js';
import { windowColors } from '../../window-colors.js';
import { highlightOf, leadAccent, nextAccent } from './accents.js';
import { meaningfulColor } from './hues.js';
import { background, container, foreground, offBackground, SURFACE_STEPS } from './surfaces.js';
import type { ByMode, Theme } from './theme.js';
import { avoidOlive, away, readable, towardsText } from './tones.js';

type Rule = (theme: Theme) => Color;

const DEFAULT_ACTIVE_SLOT = 9;
const both = (value: number): ByMode => ({ dark: value, light: value });

const same =
  (name: RoleName): Rule =>
  (theme) =>
    theme.role(name);

/** Another role's hue at a fixed tone. */
const toned =
  (name: RoleName, tone: ByMode, maxChroma: ByMode): Rule =>
  (theme) => {
    const { chroma, hue } = toShade(theme.role(name));
    return fromShade(avoidOlive({ tone: tone[theme.mode], chroma: Math.min(chroma, maxChroma[theme.mode]), hue }));
  };

const legible =
  (rule: Rule, backgrounds: RoleName[], ratio: number = ratios.text): Rule =>
  (theme) =>
    ensureContrast(rule(theme), backgrounds.map(theme.role), ratio);

const accentAfter =
  (...taken: RoleName[]): Rule =>
  (theme) =>
    nextAccent(theme, [...taken.map(theme.role), ...ACCENTS.flatMap((name) => theme.pins.get(name) ?? [])]);

/** Spex's fallbacks: where a source states the first role, it also serves for the one it lacks. */
const statedOr =
  (name: RoleName, rule: Rule): Rule =>
  (theme) =>
    theme.given.roles?.[name] ?? rule(theme);

type Family = 'primary' | 'secondary' | 'tertiary';

function containerRules<N extends Family | 'error'>(
  name: N,
): Record<`on_${N}` | `${N}_container` | `on_${N}_container`, Rule> {
  const onColor: Rule = (theme) => {
    const color = theme.role(name);
    return toneOf(color) > MIDDLE_TONE ? withTone(color, 13, 0.045) : withTone(color, 99, 0.01);
  };
  const filled: Rule = (theme) => {
    const background = toneOf(theme.role('background'));
    // On a coloured background a container needs more depth and colour to show.
    if (theme.options.preset === 'deep')
      return toned(
        name,
        { dark: Math.max(29, background + 19), light: background - 14 },
        { dark: 0.11, light: 0.1 },
      )(theme);
    const tone = { dark: Math.max(29, background + 13), light: Math.min(88, background - 7) };
    return toned(name, tone, { dark: 0.065, light: 0.05 })(theme);
  };
  return {
    [`on_${name}`]: legible(onColor, [name]),
    [`${name}_container`]: filled,
    [`on_${name}_container`]: legible(toned(name, { dark: 91, light: 16 }, { dark: 0.045, light: 0.06 }), [
      `${name}_container`,
    ]),
  } as ReturnType<typeof containerRules<N>>;
}

function fixedRules<N extends Family>(
  name: N,
): Record<`${N}_fixed` | `${N}_fixed_dim` | `on_${N}_fixed` | `on_${N}_fixed_variant`, Rule> {
  const backgrounds: RoleName[] = [`${name}_fixed`, `${name}_fixed_dim`];
  return {
    [`${name}_fixed`]: toned(name, both(90), both(0.055)),
    [`${name}_fixed_dim`]: toned(name, both(80), both(0.09)),
    [`on_${name}_fixed`]: legible(toned(name, both(10), both(0.05)), backgrounds),
    [`on_${name}_fixed_variant`]: legible(toned(name, both(30), both(0.08)), backgrounds),
  } as ReturnType<typeof fixedRules<N>>;
}

function highlight(theme: Theme): Color {
  const accents = (['primary', 'secondary', 'accent', 'accent2'] as const).map(theme.role);
  return (theme.mood().kind === 'scheme' ? nextAccent : highlightOf)(theme, accents);
}

function sourceColor(theme: Theme): Color {
  const { kind, parts } = theme.mood();
  return theme.scheme.seed ?? (kind === 'picture' ? parts[0]?.color : undefined) ?? theme.role('primary');
}

function windowBorder(name: 'active' | 'inactive'): Rule {
  return ({ indexed, options }) =>
    windowColors(indexed()[options.activeSlot ?? DEFAULT_ACTIVE_SLOT]!, indexed()[0]!, indexed()[7]!)[name];
}

const surfaces: RoleName[] = ['background', 'surface', 'surface_container_highest', 'surface_variant'];
const stepped = (name: keyof typeof SURFACE_STEPS): Rule => {
  return (theme) => container(theme, name);
};
const onlyIn = (dark: Rule, light: Rule): Rule => {
  return (theme) => (theme.mode === 'dark' ? dark : light)(theme);
};

export const roleRules: Record<RoleName, Rule> = {
  background,
  foreground,
  text: same('foreground'),
  cursor: same('foreground'),
  on_background: legible(same('foreground'), ['background']),

  surface: (theme) => statedBackground(theme.given) ?? offBackground(theme, SURFACE_STEPS.surface),
  surface_container_lowest: (theme) => offBackground(theme, both(-2)),
  surface_container_low: stepped('surface_container_low'),
  surface_container: stepped('surface_container'),
  surface_container_high: stepped('surface_container_high'),
  surface_container_highest: stepped('surface_container_highest'),
  surface_variant: stepped('surface_variant'),
  surface_high: same('surface_container_high'),
  surface_dim: onlyIn(same('background'), same('surface_variant')),
  surface_bright: onlyIn(same('surface_variant'), same('background')),
  surface_tint: same('primary'),
  on_surface: legible(same('foreground'), surfaces),
  on_surface_variant: legible((theme) => towardsText(theme, 0.82), surfaces),
  inverse_surface: same('foreground'),
  inverse_on_surface: legible(same('surface_container'), ['inverse_surface']),
  inverse_primary: legible(toned('primary', { dark: 40, light: 78 }, both(0.13)), ['inverse_surface']),
  outline: (theme) => readable(theme, towardsText(theme, 0.56), ratios.dim),
  outline_variant: (theme) => towardsText(theme, theme.mode === 'dark' ? 0.28 : 0.21),
  border: same('outline_variant'),
  selection: (theme) => {
    const tone = toneOf(theme.role('surface_variant')) - 0.3 * away(theme.mode);
    return theme.given.slots?.base02 ?? toned('primary', both(tone), both(0.045))(theme);
  },
  shadow: () => BLACK,
  scrim: () => BLACK,

  primary: statedOr('accent', leadAccent),
  secondary: statedOr('primary', accentAfter('primary')),
  accent: statedOr('tertiary', accentAfter('primary', 'secondary')),
  accent2: statedOr('accent', accentAfter('primary', 'secondary', 'accent')),
  tertiary: same('accent'),
  highlight,
  ...containerRules('primary'),
  ...containerRules('secondary'),
  ...containerRules('tertiary'),
  ...containerRules('error'),
  ...fixedRules('primary'),
  ...fixedRules('secondary'),
  ...fixedRules('tertiary'),

  error: (theme) => meaningfulColor(theme, 'red'),
  success: (theme) => meaningfulColor(theme, 'green'),
  warning: (theme) => meaningfulColor(theme, 'yellow'),
  info: (theme) => meaningfulColor(theme, 'blue'),
  active: windowBorder('active'),
  inactive: windowBorder('inactive'),
  dominant: ({ scheme, role }) => scheme.dominant ?? scheme.seed ?? role('background'),
  source_color: sourceColor,
};
