import type { Color } from '../color/color.js';
import { lazy, memoize, own } from '../util/lookup.js';
import { adjustedColors } from './adjust/index.js';
import type { Adjustable } from './adjust/types.js';
import { customRoles } from './engines/material/custom.js';
import { matugenImageSlots, matugenSlots } from './engines/material/matugen-base16.js';
import { followsPin } from './engines/material/pinned.js';
import { materialScheme, type MaterialScheme } from './engines/material/scheme.js';
import { candidatesOf } from './engines/spex/accents.js';
import { moodOf } from './engines/spex/mood.js';
import { roleRules } from './engines/spex/roles.js';
import { deriveSlot } from './engines/spex/slots.js';
import { indexedColors } from './engines/spex/terminal.js';
import type { Theme } from './engines/spex/theme.js';
import { readable } from './engines/spex/tones.js';
import { isMaterialRole, isRoleName, type RoleName } from './names.js';
import { chosenType, tuningOf, usesMaterial } from './options.js';
import type { ModePins } from './pins/mode-pins.js';
import { colorIndex } from './pins/read.js';
import { statesNothing } from './stated.js';
import type { Mode, PaletteOptions, Scheme, StatedColors } from './types.js';

export interface ModeColors extends Theme, Adjustable {
  custom: Map<string, () => Color>;
  /** Present with the Material engine. */
  material?: () => MaterialScheme;
}

/** What one mode's colours are built round. */
export interface ModeBasis {
  mode: Mode;
  /** What the source states for this mode. */
  stated: StatedColors;
  /** The same, or else what is carried over from the other mode. */
  given: StatedColors;
  pins: ModePins;
}

const MATERIAL_ACCENTS: RoleName[] = ['primary', 'secondary', 'tertiary', 'error'];

/** One mode's colours. A role is the first of: pinned, custom, given, Material's (with that engine), derived. */
export function modeColors(scheme: Scheme, options: PaletteOptions, basis: ModeBasis): ModeColors {
  const { mode, stated, given, pins } = basis;
  // The seed must not depend on a custom colour or a Material role, because they depend on it.
  const plain = lazy(() => modeColors(scheme, { ...options, engine: 'spex', customColors: {} }, basis));
  const seed = lazy(() => pins.get('source_color') ?? scheme.seed ?? plain().role('source_color'));
  const typed = { ...options, type: chosenType(options.type, scheme.matugen) };
  const material = usesMaterial(options) ? lazy(() => materialScheme(seed(), mode, typed)) : undefined;
  const custom = customRoles(typed, mode, seed);
  const fromSeedAlone = statesNothing(given);
  const matugen = lazy(() => {
    if (!material || !fromSeedAlone) return undefined;
    if (options.matugenImage && scheme.matugen) return matugenImageSlots(scheme.matugen.clusters, mode);
    return options.materialSpec === 'matugen' && !scheme.swatches ? matugenSlots(seed(), mode) : undefined;
  });

  function derive(name: RoleName): Color {
    if (!material) return roleRules[name](theme);
    if (name === 'source_color') return seed();
    if (name === 'accent') return theme.role('tertiary');
    // Material's surface is its background.
    if (fromSeedAlone && pins.background && (name === 'surface' || name === 'background')) return pins.background;
    if (followsPin(name, pins)) return roleRules[name](theme);
    if (fromSeedAlone && isMaterialRole(name)) return material().role(name);
    if (fromSeedAlone && name === 'foreground') return theme.role('on_surface');
    // Material's backgrounds and text would clash with a scheme's own, so only its accents join those.
    return MATERIAL_ACCENTS.includes(name) ? readable(theme, material().role(name)) : roleRules[name](theme);
  }

  const plainIndexed = lazy(() => indexedColors(theme));
  const unadjusted = memoize((name: string): Color => {
    if (isRoleName(name)) return custom.get(name)?.() ?? own(given.roles, name) ?? derive(name);
    const index = colorIndex(name);
    if (index !== undefined) return plainIndexed()[index]!;
    // Matugen's greys run between a background and text of its own.
    const isStale = /^base0[0-7]$/.test(name) && (pins.background ?? pins.text);
    return own(given.slots, name) ?? (isStale ? undefined : own(matugen(), name)) ?? deriveSlot(theme, name);
  });
  const isAdjusted = pins.list.length > 0 || options.minContrast || options.colorBlindSafe;
  const adjusted = lazy(() => memoize(adjustedColors(theme, unadjusted)));
  const color = isAdjusted ? (name: string): Color => adjusted()(name) : unadjusted;
  const statedColors = lazy(
    () =>
      new Set([
        ...Object.values({ ...stated.roles, ...stated.slots }),
        ...(stated.indexed ?? []),
        ...pins.list.map((pin) => pin.color),
      ]),
  );

  const theme: ModeColors = {
    mode,
    scheme,
    options,
    given,
    pins,
    custom,
    material,
    tuning: tuningOf(options),
    mood: lazy(() => moodOf(theme)),
    candidates: lazy(() => candidatesOf(theme)),
    color,
    isStated: (one) => statedColors().has(one),
    role: color,
    indexed: lazy(() => (isAdjusted ? plainIndexed().map((_, index) => color(`color${index}`)) : plainIndexed())),
    slot: color,
  };
  return theme;
}
