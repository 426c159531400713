import type { RoleName } from '../../names.js';
import type { ModePins } from '../../pins/mode-pins.js';

const TEXT_ROLES = ['foreground', 'on_surface', 'on_background', 'inverse_surface'];
const BACKGROUND_ROLES = /^(?:background|surface(?!_tint)|outline|on_surface|on_background|inverse_(?:on_)?surface)/;

/** Whether Material's value of a role was made to go with a colour that is now pinned, and so has to be derived anew. */
export function followsPin(name: RoleName, pins: ModePins): boolean {
  if (pins.list.length === 0) return false;
  if (pins.background && (BACKGROUND_ROLES.test(name) || name === 'foreground')) return true;
  if (pins.text && TEXT_ROLES.includes(name)) return true;
  const family = name === 'surface_tint' ? 'primary' : /primary|secondary|tertiary|error/.exec(name)?.[0];
  return family !== undefined && pins.get(family) !== undefined;
}
