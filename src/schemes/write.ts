import { toHex, type Color } from '../color/color.js';
import type { Diagnostic } from '../io/diagnostic.js';
import type { Facts, Palette } from '../palette/types.js';
import { schemeFormats, type SchemeFormatName } from './formats/index.js';
import { TERMINAL_COLORS } from './shared.js';

export type WriteSchemeOptions = Pick<Facts, 'name' | 'author' | 'slug'>;

export interface WrittenScheme {
  text: string;
  /** What the format cannot hold. */
  warnings: Diagnostic[];
}

/** The text of a palette in a scheme format. */
export function writeScheme(
  palette: Palette,
  format: SchemeFormatName,
  options: WriteSchemeOptions = {},
): WrittenScheme {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const facts = { ...palette.facts, ...Object.fromEntries(given) };
  const hex = (color: Color, hexCase?: 'upper' | 'lower'): string => toHex(color, hexCase ?? 'keep');
  const terminalColors = (): Color[] => {
    const indexed = palette.indexed();
    return Array.from({ length: TERMINAL_COLORS }, (_, index) => indexed[index % indexed.length]!);
  };
  return { text: schemeFormats[format].write(palette, { facts, hex, terminalColors }), warnings: [] };
}
