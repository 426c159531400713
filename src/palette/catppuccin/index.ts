// Catppuccin's 26 colours for any palette, so that its ports can follow a wallpaper.
import { isSameColor, type Color } from '../../color/color.js';
import { ensureContrast } from '../../color/readable.js';
import { lazy, own } from '../../util/lookup.js';
import type { ModeColors } from '../mode-colors.js';
import { statedSlot } from '../stated.js';
import type { StatedColors } from '../types.js';
import { derivedAccents, slotAccents } from './accents.js';
import { flavorColors, flavorOf, type CatppuccinColors } from './flavors.js';
import { catppuccinAccents, catppuccinNames, type CatppuccinAccent, type CatppuccinName } from './names.js';
import { neutralBetween } from './neutrals.js';

const isAccent = (name: CatppuccinName): name is CatppuccinAccent =>
  (catppuccinAccents as readonly string[]).includes(name);

/**
 * `stated` is what the source states, before any pin. A role `catppuccin_NAME` in it, or a flavour that it is
 * recognised as, gives exact values.
 */
export function catppuccinColors(theme: ModeColors, stated: StatedColors): CatppuccinColors {
  const flavorName = flavorOf(stated);
  const flavor = flavorName && flavorColors(flavorName);
  const exact = (name: CatppuccinName): Color | undefined => own(stated.roles, `catppuccin_${name}`) ?? flavor?.[name];
  const [background, text] = [theme.role('background'), theme.role('foreground')];
  // A source that names the neutrals may have another background and foreground beside them.
  const beside = own(stated.roles, 'catppuccin_base') && stated.roles;
  const keepsBackground = isSameColor(beside?.background ?? exact('base') ?? background, background);
  const keepsNeutrals = keepsBackground && isSameColor(beside?.foreground ?? exact('text') ?? text, text);
  const derived = lazy(() => derivedAccents(theme));

  function accent(name: CatppuccinAccent): Color {
    const color = exact(name);
    if (!color) return derived()[name];
    // Pins and other options reach an accent through the slot that holds it.
    const slot = Object.keys(slotAccents).find((one) => isSameColor(statedSlot(stated, one), color));
    return slot ? theme.slot(slot) : ensureContrast(color, [background], theme.options.minContrast ?? 1);
  }

  const neutral = (name: CatppuccinName): Color =>
    (keepsNeutrals && exact(name)) || neutralBetween(background, text, name);
  const entries = catppuccinNames.map((name) => [name, isAccent(name) ? accent(name) : neutral(name)]);
  return Object.fromEntries(entries) as CatppuccinColors;
}
