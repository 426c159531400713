import type { Color } from '../color/color.js';
import { MIDDLE_TONE, toneOf } from '../color/shade.js';
import { own } from '../util/lookup.js';
import { modeOfPins, modePins } from './pins/mode-pins.js';
import { readPins } from './pins/read.js';
import { base24Fallbacks, terminalSlots } from './terminal-mapping.js';
import type { Mode, PaletteOptions, Pins, Scheme, StatedColors } from './types.js';

/** `auto` leans to dark: a picture must be plainly bright to get a light palette. */
const LIGHT_PICTURE = 60;

/** Spex sorts by another measure of luminance, so its colours may step back by a few tones. */
const ORDER_SLACK = 6;

export const otherMode = (mode: Mode): Mode => (mode === 'dark' ? 'light' : 'dark');

/** Whether colours run from one end of the luminance scale to the other, as Spex's do. Their places mean nothing. */
export function isLuminanceOrder(colors: readonly Color[] = []): boolean {
  if (colors.length <= 8) return false;
  const tones = colors.map(toneOf);
  const steps = tones.slice(1).map((tone, index) => tone - tones[index]!);
  const direction = Math.sign(tones.at(-1)! - tones[0]!);
  return steps.every((step) => step * direction > -ORDER_SLACK);
}

/** A slot as stated, as base16's stand-in for it, or as the terminal colour that means the same. */
export function statedSlot({ slots, indexed }: StatedColors, name: string): Color | undefined {
  const direct = own(slots, name) ?? own(slots, own(base24Fallbacks, name) ?? name);
  const placed = direct ? undefined : indexed?.[terminalSlots.indexOf(name)];
  return placed && !isLuminanceOrder(indexed) ? placed : direct;
}

export const statedBackground = ({ roles, slots, indexed }: StatedColors): Color | undefined =>
  roles?.background ?? slots?.base00 ?? roles?.surface ?? (indexed && indexed.length >= 8 ? indexed[0] : undefined);

export const statedForeground = (stated: StatedColors): Color | undefined =>
  stated.roles?.foreground ??
  stated.roles?.text ??
  stated.roles?.on_surface ??
  stated.roles?.on_background ??
  statedSlot(stated, 'base05');

/** The mode of a scheme's own colours, where anything tells. */
function ownMode(scheme: Scheme): Mode | undefined {
  if (scheme.mode) return scheme.mode;
  const [background, text] = [statedBackground(scheme), statedForeground(scheme)];
  if (background) return toneOf(background) > MIDDLE_TONE ? 'light' : 'dark';
  if (text) return toneOf(text) > MIDDLE_TONE ? 'dark' : 'light';
  return (['dark', 'light'] as const).find((mode) => scheme.variants?.[mode]);
}

function automaticMode({ swatches, seed, matugen }: Scheme): Mode {
  const parts = swatches ?? (seed ? [{ color: seed, share: 1 }] : []);
  const tone = matugen?.tone ?? parts.reduce((sum, { color, share }) => sum + toneOf(color) * share, 0);
  return tone > LIGHT_PICTURE ? 'light' : 'dark';
}

/** Whether a source has colours for a mode, and so a background of its own. */
export const hasOwnMode = (scheme: Scheme): boolean => ownMode(scheme) !== undefined;

export function chooseMode(scheme: Scheme, theme: PaletteOptions['theme'], pins?: Pins): Mode {
  if (theme === 'dark' || theme === 'light') return theme;
  const pinned = modeOfPins(modePins(readPins(pins), undefined), hasOwnMode(scheme));
  return pinned ?? ownMode(scheme) ?? (theme === 'auto' ? automaticMode(scheme) : 'dark');
}

/** What a scheme states for one mode. Colours that belong to neither are taken as those of the palette's mode. */
export function statedColors(scheme: Scheme, mode: Mode, paletteMode: Mode): StatedColors {
  const base: StatedColors = (ownMode(scheme) ?? paletteMode) === mode ? scheme : {};
  const variant = scheme.variants?.[mode];
  return {
    roles: base.roles && variant?.roles ? { ...base.roles, ...variant.roles } : (variant?.roles ?? base.roles),
    slots: base.slots && variant?.slots ? { ...base.slots, ...variant.slots } : (variant?.slots ?? base.slots),
    indexed: variant?.indexed ?? base.indexed,
  };
}

export const statesNothing = ({ roles = {}, slots = {}, indexed = [] }: StatedColors): boolean =>
  Object.keys(roles).length + Object.keys(slots).length + indexed.length === 0;
