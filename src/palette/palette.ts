import { luminance } from '../color/contrast.js';
import { isRoleName } from './names.js';
import type { Mode, Palette, PaletteOptions, Scheme, StatedColors } from './types.js';
import { windowColors } from './window-colors.js';

/** Completes a scheme: stated colours are kept exactly, and the rest are derived on first use. */
export function createPalette(scheme: Scheme, options: PaletteOptions = {}): Palette {
  const ground = scheme.roles?.background;
  const mode: Mode = scheme.mode ?? (ground && luminance(ground) > 0.18 ? 'light' : 'dark');
  const stated = (wanted: Mode = mode): StatedColors => scheme.variants?.[wanted] ?? scheme;
  const role = (name: string, wanted?: Mode): unknown => {
    const { roles = {}, indexed = [] } = stated(wanted);
    if (Object.hasOwn(roles, name)) return roles[name];
    if ((name !== 'active' && name !== 'inactive') || indexed.length < 16) return undefined;
    return windowColors(indexed[options.activeSlot ?? 9]!, indexed[0]!, indexed[7]!)[name];
  };
  return {
    mode,
    scheme,
    options,
    facts: scheme.facts ?? {},
    swatches: scheme.swatches ?? [],
    stated,
    role: role as Palette['role'],
    customRoleNames: () => Object.keys(stated().roles ?? {}).filter((name) => !isRoleName(name)),
    indexed: (wanted) => stated(wanted).indexed ?? [],
    slot: (name, wanted) => stated(wanted).slots?.[name],
    tone: (name, tone) => scheme.tones?.[name]?.[tone],
    rampNames: () => [],
    ramp: () => undefined,
  };
}
