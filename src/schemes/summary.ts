import { toHex } from '../color/color.js';
import type { Facts, Mode, Palette } from '../palette/types.js';
import type { InstalledScheme } from './library.js';

/** One row of a list of schemes, as plain data with colours as `#rrggbb`. */
export interface SchemeSummary extends InstalledScheme {
  mode: Mode;
  facts: Facts;
  background: string;
  foreground: string;
  indexed: string[];
}

export const summarizeScheme = (scheme: InstalledScheme, palette: Palette): SchemeSummary => ({
  ...scheme,
  mode: palette.mode,
  facts: palette.facts,
  background: toHex(palette.role('background')),
  foreground: toHex(palette.role('foreground')),
  indexed: palette.indexed().map((color) => toHex(color)),
});
